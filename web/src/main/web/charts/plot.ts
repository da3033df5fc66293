import type { EChartsOption } from 'echarts';
import type { Point } from '../api/bodies';
import type { Objective } from '../api/problem';
import type { Extents } from '../choose/extents';

/** A front, as the filters and the selection divide it. */
export interface Plot {
  objectives: Objective[];
  extents: Extents;
  ranges: Extents;
  inside: Point[];
  outside: Point[];
  recommended?: Point;
  selected?: Point;
}

/** A chart, worked out only when it is about to be drawn. A datum that ends in a solution's id can be picked. */
export type Drawing = () => { option: EChartsOption; ranges?: [Objective, number[][]][] };

/** Blue and orange, which stay apart under every common colour blindness. Shapes differ too. */
export const COLOURS = {
  found: '#6ba3d0',
  proven: '#123c5e',
  outside: '#d9dce0',
  accent: '#d97706',
  ink: '#1c2733',
  muted: '#566270',
  line: '#e6e4dd',
};

export const AXIS = {
  nameLocation: 'middle',
  nameTextStyle: { color: COLOURS.ink },
  axisLabel: { color: COLOURS.muted, hideOverlap: true },
  axisLine: { onZero: false, lineStyle: { color: '#b9bec5' } },
  splitLine: { lineStyle: { color: COLOURS.line } },
} as const;

/** At most so many of the points, evenly spread over the list. */
export function sample<T>(points: T[], most: number): T[] {
  const step = Math.max(1, points.length / most);
  return points.filter((_, n) => n % step < 1);
}
