import type { Edit, Options, Placement, Scores, Solution } from '../api/bodies';
import type { Roster } from '../problem/roster';
import { dayAndTime } from '../wording/dates';
import { effect, verdict } from '../wording/objectives';

/** The valid edits of one placed defence. */
export interface Choices {
  solution: Solution;
  placement: Placement;
  options: Options;
}

/** What an edit would do to the scores. */
export function outcome(roster: Roster, { solution }: Choices, after: Scores) {
  const { objectives } = roster.problem;
  return {
    words: effect(objectives, solution.objectives, after),
    verdict: verdict(objectives, solution.objectives, after),
  };
}

/** "Moved Ana to Tue 8 Jun, 10:00, Room 2", given the solutions before and after. */
export function describeEdit(roster: Roster, edit: Edit, before: Solution, after: Solution): string {
  const [was, is] = [before, after].map(({ schedule }) => schedule.find(({ defence }) => defence === edit.defence));
  const name = roster.defenceName(edit.defence);
  const replaced = was?.committee[edit.seat ?? -1]?.member;
  const done =
    edit.member && replaced
      ? `${roster.memberName(edit.member)} replaces ${roster.memberName(replaced)} for ${name}`
      : `${was ? 'Moved' : 'Placed'} ${name}${is ? `: now ${dayAndTime(is.start)}, ${is.room}` : ''}`;
  return `${done}. Effect: ${effect(roster.problem.objectives, before.objectives, after.objectives)}.`;
}
