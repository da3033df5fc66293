import type { Point } from '../api/bodies';
import type { Objective } from '../api/problem';
import { OBJECTIVES, scoreOf } from '../wording/objectives';

export type Range = [low: number, high: number];
export type Extents = Partial<Record<Objective, Range>>;

/** The lowest and highest score of each objective. */
export function extentsOf(objectives: Objective[], points: Point[]): Extents {
  const extent = (objective: Objective) =>
    points.reduce<Range>(
      ([low, high], point) => [
        Math.min(low, scoreOf(point.objectives, objective)),
        Math.max(high, scoreOf(point.objectives, objective)),
      ],
      [Infinity, -Infinity],
    );
  return Object.fromEntries(objectives.map((objective) => [objective, extent(objective)]));
}

/** From 0, for the worst score of the front, to 1 for the best. */
export function standing(extents: Extents, point: Point, objective: Objective): number {
  const [low, high] = extents[objective] ?? [0, 0];
  if (high <= low) return 1;
  const share = Math.min(1, Math.max(0, (scoreOf(point.objectives, objective) - low) / (high - low)));
  return OBJECTIVES[objective].higherIsBetter ? share : 1 - share;
}

export function isWithin(ranges: Extents, point: Point): boolean {
  return Object.entries(ranges).every(([objective, [low, high]]) => {
    const score = scoreOf(point.objectives, objective as Objective);
    return low <= score && score <= high;
  });
}
