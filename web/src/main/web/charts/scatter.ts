import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import type { Point } from '../api/bodies';
import type { Objective } from '../api/problem';
import { number } from '../wording/numbers';
import { directionOf, nameOf, scoreOf } from '../wording/objectives';
import { AXIS, COLOURS, type Drawing, type Plot } from './plot';

/** The layers of a scatter plot, from back to front, with each point where `place` puts it. */
export function marks(
  plot: Plot,
  place: (point: Point) => [number, number],
  panel = 0,
  size = 8,
): ScatterSeriesOption[] {
  const layer = (id: string, points: (Point | undefined)[], style: ScatterSeriesOption): ScatterSeriesOption => ({
    id: `${id}-${panel}`,
    type: 'scatter',
    xAxisIndex: panel,
    yAxisIndex: panel,
    // One path for all points, rather than an object each.
    large: true,
    largeThreshold: 100,
    progressive: 0,
    symbolSize: size,
    data: points.flatMap((point) => (point ? [[...place(point), point.id]] : [])),
    ...style,
  });
  return [
    layer('outside', plot.outside, { itemStyle: { color: COLOURS.outside }, silent: true, z: 2 }),
    layer(
      'found',
      plot.inside.filter((point) => !point.proven),
      { itemStyle: { color: COLOURS.found, opacity: 0.7 }, z: 3 },
    ),
    layer(
      'proven',
      plot.inside.filter((point) => point.proven),
      { itemStyle: { color: COLOURS.proven }, symbol: 'diamond', z: 4 },
    ),
    layer('recommended', [plot.recommended], {
      itemStyle: { color: COLOURS.accent, borderColor: '#fff', borderWidth: 1.5, opacity: 1 },
      symbol: 'triangle',
      symbolSize: size + 8,
      z: 5,
    }),
    layer('selected', [plot.selected], {
      itemStyle: { color: 'transparent', borderColor: COLOURS.accent, borderWidth: 3, opacity: 1 },
      symbolSize: size + 18,
      silent: true,
      z: 6,
    }),
  ];
}

/** Drawn on the canvas: a tooltip in HTML would need inline styles. */
export function scoresTooltip(plot: Plot): EChartsOption['tooltip'] {
  return {
    renderMode: 'richText',
    confine: true,
    formatter: (hovered) => {
      const id = (hovered as { value: unknown[] }).value.at(-1);
      const scores = [plot.recommended, ...plot.inside].find((point) => point?.id === id)?.objectives ?? {};
      return plot.objectives
        .map((objective) => `${nameOf(objective)}: ${number(scoreOf(scores, objective))}`)
        .join('\n');
    },
  };
}

const at =
  (x: Objective, y: Objective) =>
  (point: Point): [number, number] => [scoreOf(point.objectives, x), scoreOf(point.objectives, y)];

function axis(name: string, nameGap: number, gridIndex = 0, splitNumber = 5) {
  return { ...AXIS, type: 'value', scale: true, minInterval: 1, name, nameGap, gridIndex, splitNumber } as const;
}

export function scatter(plot: Plot, x: Objective, y: Objective): Drawing {
  const title = (objective: Objective) => `${nameOf(objective)} (${directionOf(objective)})`;
  return () => ({
    option: {
      grid: { left: 64, right: 20, top: 16, bottom: 48 },
      xAxis: axis(title(x), 30),
      yAxis: axis(title(y), 46),
      tooltip: scoresTooltip(plot),
      series: marks(plot, at(x, y)),
    },
  });
}

export function pairsOf(objectives: Objective[]): [Objective, Objective][] {
  return objectives.flatMap((x, n) => objectives.slice(n + 1).map((y): [Objective, Objective] => [x, y]));
}

/** A small scatter plot for every pair of objectives. */
export function pairs(plot: Plot, columns: number): Drawing {
  const all = pairsOf(plot.objectives);
  const [width, height] = [100 / columns, 100 / Math.ceil(all.length / columns)];
  return () => ({
    option: {
      grid: all.map((_, n) => ({
        left: `${((n % columns) + 0.24) * width}%`,
        top: `${(Math.floor(n / columns) + 0.05) * height}%`,
        width: `${0.7 * width}%`,
        height: `${0.72 * height}%`,
      })),
      xAxis: all.map(([x], n) => axis(nameOf(x), 26, n, 3)),
      yAxis: all.map(([, y], n) => axis(nameOf(y), 42, n, 3)),
      tooltip: scoresTooltip(plot),
      series: all.flatMap(([x, y], n) => marks(plot, at(x, y), n, 5)),
    },
  });
}
