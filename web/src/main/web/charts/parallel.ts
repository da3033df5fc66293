import type { ParallelSeriesOption } from 'echarts';
import type { Point } from '../api/bodies';
import type { Objective } from '../api/problem';
import { nameOf, OBJECTIVES, scoreOf } from '../wording/objectives';
import { AXIS, COLOURS, sample, type Drawing, type Plot } from './plot';

/** Lines are dear to draw, and more than this only merge into a blot. Narrower ranges bring the rest into view. */
export const MOST_LINES = 400;
const MOST_LINES_OUTSIDE = 150;

/** Parallel coordinates, with the best of every axis at the top. */
export function parallel(plot: Plot): Drawing {
  const { objectives, extents, ranges, inside } = plot;
  const lines = (
    id: string,
    points: Point[],
    color: string,
    opacity: number,
    z: number,
    width = 1,
  ): ParallelSeriesOption => ({
    id,
    type: 'parallel',
    z,
    lineStyle: { color, opacity, width },
    // The filters decide what is dimmed, since they know more than the axes do.
    activeOpacity: opacity,
    inactiveOpacity: opacity,
    emphasis: { disabled: true },
    silent: id !== 'inside',
    progressive: 0,
    data: points.map((point) => [...objectives.map((objective) => scoreOf(point.objectives, objective)), point.id]),
  });
  const extent = (objective: Objective) => extents[objective] ?? [0, 0];
  return () => {
    const shown = sample(inside, MOST_LINES);
    return {
      option: {
        parallel: { left: 52, right: 56, top: 36, bottom: 16 },
        parallelAxis: objectives.map((objective, dim) => ({
          id: objective,
          dim,
          name: nameOf(objective),
          nameTextStyle: AXIS.nameTextStyle,
          nameLocation: OBJECTIVES[objective].higherIsBetter ? 'end' : 'start',
          inverse: !OBJECTIVES[objective].higherIsBetter,
          min: extent(objective)[0],
          max: extent(objective)[1],
          minInterval: 1,
          realtime: false,
          areaSelectStyle: { width: 14 },
          axisLine: { lineStyle: { color: COLOURS.muted } },
          axisLabel: { margin: 10, color: COLOURS.ink, textBorderColor: '#fff', textBorderWidth: 3, hideOverlap: true },
        })),
        series: [
          lines('outside', sample(plot.outside, MOST_LINES_OUTSIDE), COLOURS.outside, 0.5, 2),
          lines('inside', shown, COLOURS.found, Math.min(0.9, 4 / Math.sqrt(shown.length)), 3),
          lines('selected', plot.selected ? [plot.selected] : [], COLOURS.accent, 1, 4, 3),
        ],
      },
      ranges: objectives.map((objective) => {
        const [range, [least, most]] = [ranges[objective], extent(objective)];
        return [objective, range ? [[Math.max(least, range[0]), Math.min(most, range[1])]] : []];
      }),
    };
  };
}
