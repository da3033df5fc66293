import type { Placement, RunInfo } from '../api/bodies';
import { optionsOf, problems, runs } from '../api/client';
import type { Defence, Problem } from '../api/problem';
import type { OpenedRun } from './opened';

const SUFFIX = ' (with pins)';

/**
 * Starts a run in which the given defences keep their time, room and committee. Pinning a seat overwrites who was
 * eligible for it, so the pins go into a copy of the problem.
 */
export async function solveAround({ run, roster }: OpenedRun, pinned: Placement[]): Promise<RunInfo> {
  const { revision = 0 } = await problems.get(run.problemId);
  const copy = await problems.create({ ...withPins(roster.problem, pinned), revision: revision + 1 });
  return runs.start(copy.id, optionsOf(run));
}

function withPins(problem: Problem, pinned: Placement[]): Problem {
  const pin = (defence: Defence): Defence => {
    const placement = pinned.find((one) => one.defence === defence.id);
    if (!placement) return defence;
    const committee = placement.committee.map(({ role, member }) => ({ role, candidates: [member] }));
    return { ...defence, start: placement.start, room: placement.room, committee };
  };
  const name = problem.name.endsWith(SUFFIX) ? problem.name : problem.name + SUFFIX;
  return { ...problem, name, defences: problem.defences.map(pin) };
}
