import { html, svg } from 'lit';
import type { Member } from '../api/problem';
import type { CalendarDay, Presence, Slot } from '../problem/calendar';
import { timeAt } from '../problem/clock';
import type { Roster } from '../problem/roster';
import { scroller } from '../shell/controls';
import { shortDay } from '../wording/dates';

const SHADES = 5;
/** With more columns than this, only one an hour shows its time. */
const TIMES_NAMED = 20;

/** How many members are free in each slot, by day and time. */
export function heatMap(roster: Roster) {
  const { calendar } = roster;
  const presences = roster.members.map((member) => roster.presence(member));
  const free = calendar.slots.map(({ index }) => presences.filter((presence) => presence[index] !== 'away').length);
  const open = free.filter((members, index) => members > 0 && !calendar.closed[index]);
  const [least, most] = [Math.min(...open), Math.max(...open)];
  const shade = (members: number) => members && Math.ceil((SHADES * (members - least + 1)) / (most - least + 1));
  const cell = (slot?: Slot) => {
    if (!slot || calendar.closed[slot.index])
      return html`<td class="closed"><span class="visually-hidden">closed</span></td>`;
    const here = free[slot.index] ?? 0;
    return html`<td class="shade-${shade(here)}">${here}</td>`;
  };
  return scroller(
    'Members free, by day and time',
    html`<table class="slots heat-map">
      ${timesRow(calendar.times)}
      <tbody>
        ${calendar.days.map(
          (day) =>
            html`<tr>
              <th scope="row">${shortDay(day.date)}</th>
              ${calendar.aligned(day).map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>`,
  );
}

export function timesRow(times: number[]) {
  return html`<thead>
    <tr>
      <td></td>
      ${times.map((time) => html`<th scope="col"><span class=${times.length > TIMES_NAMED && time % 60 !== (times[0] ?? 0) % 60 ? 'visually-hidden' : ''}>${timeAt(time)}</span></th>`)}
    </tr>
  </thead>`;
}

/** One member's days, side by side. Avoided times are half as high, so that colour is not the only sign. */
export function presenceStrip(roster: Roster, member: Member) {
  const { days, slots, closed } = roster.calendar;
  const presence = roster.presence(member);
  const bars = (day: CalendarDay, n: number, kind: Presence) => {
    const width = 0.94 / day.slots.length;
    const height = kind === 'free' ? 1 : 0.5;
    return day.slots
      .map(({ index }, at) =>
        presence[index] === kind && !closed[index] ? `M${n + at * width} 1h${width}v${-height}h${-width}z` : '',
      )
      .join('');
  };
  const path = (kind: Presence) => days.map((day, n) => bars(day, n, kind)).join('');
  const open = slots.filter(({ index }) => !closed[index]);
  const free = open.filter(({ index }) => presence[index] !== 'away');
  return html`<svg
    class="strip"
    viewBox="0 0 ${days.length} 1"
    preserveAspectRatio="none"
    role="img"
    aria-label="Free in ${free.length} of ${open.length} slots"
  >
    ${svg`<path class="away" d=${days.map((_, n) => `M${n} 0h.94v1h-.94z`).join('')}></path>
      <path class="free" d=${path('free')}></path><path class="avoid" d=${path('avoid')}></path>`}
  </svg>`;
}

export const PRESENCES: [Presence, string][] = [
  ['free', 'Free'],
  ['avoid', 'Would rather not'],
  ['away', 'Away'],
];

export function presenceLegend(kinds = PRESENCES) {
  return html`<ul class="legend">
    ${kinds.map(([kind, name]) => html`<li><span class="swatch ${kind}"></span>${name}</li>`)}
  </ul>`;
}
