import type { RunInfo, Solution } from '../api/bodies';
import { runs, solutions, type SolutionRef } from '../api/client';
import type { Described } from '../choose/facts';
import { Roster } from '../problem/roster';

/** A run, and the problem as it stood when the run began. */
export interface OpenedRun {
  run: RunInfo;
  roster: Roster;
}

export interface OpenedSolution extends Described {
  point: Solution;
}

export async function openRun(runId: string): Promise<OpenedRun> {
  const [run, problem] = await Promise.all([runs.get(runId), runs.problem(runId)]);
  return { run, roster: new Roster(problem) };
}

export async function openSolution(ref: SolutionRef): Promise<OpenedSolution> {
  // One after the other: once opened, a solution stays even if it leaves the front.
  const point = await solutions.get(ref);
  return { point, summary: await solutions.summary(ref) };
}
