import { html } from 'lit';
import type { Changes } from '../api/bodies';
import type { Roster } from '../problem/roster';

/** What differs from the schedule that was re-planned, and who must hear of it. */
export function changesPanel(roster: Roster, { moved, added, tellMembers, tellStudents }: Changes) {
  const all = [...moved, ...added];
  if (all.length === 0)
    return html`<p class="notice good">Nothing differs from the earlier schedule, so nobody needs to be told.</p>`;
  const people = (title: string, names: string[]) =>
    html`<h3>${title}</h3>
      ${
        names.length > 0
          ? html`<ul class="chips">
              ${names.map((name) => html`<li>${name}</li>`)}
            </ul>`
          : html`<p class="muted">None.</p>`
      }`;
  return html`<div class="halves">
    <section class="panel stack">
      <h2>What changed</h2>
      <ul class="lines">
        ${all.map(({ message }) => html`<li>${message}</li>`)}
      </ul>
    </section>
    <section class="panel stack">
      <h2>Who must be told</h2>
      ${people(
        'Members',
        tellMembers.map((id) => roster.memberName(id)),
      )}
      ${people(
        'Students',
        tellStudents.map((id) => roster.defenceName(id)),
      )}
    </section>
  </div>`;
}
