import type { Placement } from '../api/bodies';
import type { Member } from '../api/problem';
import { dateOf } from '../wording/dates';
import { alphabetically } from '../wording/search';
import type { Roster } from './roster';

/** What a schedule asks of one member. */
export interface Load {
  member: Member;
  /** In time order. */
  placements: Placement[];
  committees: number;
  days: number;
  avoidedSeats: number;
  idleMinutes: number;
}

export function inTimeOrder(schedule: Placement[]): Placement[] {
  return schedule.toSorted((a, b) => alphabetically(a.start, b.start) || alphabetically(a.room, b.room));
}

export function groupBy<T>(items: T[], keysOf: (item: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

export const byDate = (schedule: Placement[]) => groupBy(inTimeOrder(schedule), ({ start }) => [dateOf(start)]);

/** One for each member, in the roster's order. */
export function loadsOf(roster: Roster, schedule: Placement[]): Load[] {
  const held = groupBy(inTimeOrder(schedule), ({ committee }) => committee.map((seat) => seat.member));
  return roster.members.map((member) => {
    const placements = held.get(member.id) ?? [];
    const days = [...byDate(placements).values()];
    const avoided = (placement: Placement) =>
      roster.calendar.slotsIn(roster.span(placement)).some(({ index }) => roster.presence(member)[index] === 'avoid');
    return {
      member,
      placements,
      committees: placements.length,
      days: days.length,
      avoidedSeats: member.avoid ? placements.filter(avoided).length : 0,
      idleMinutes: days.reduce((sum, day) => sum + idleSlots(roster, day), 0) * roster.problem.slotMinutes,
    };
  });
}

function idleSlots(roster: Roster, day: Placement[]): number {
  const { calendar } = roster;
  const spans = day.map((placement) => roster.span(placement));
  const between = spans.flatMap((span, n) => calendar.slotsIn({ from: span.to, to: spans[n + 1]?.from ?? span.to }));
  return between.filter(({ index }) => !calendar.closed[index]).length;
}
