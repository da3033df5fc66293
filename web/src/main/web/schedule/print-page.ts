import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Placement, Solution } from '../api/bodies';
import { solutions, type SolutionRef } from '../api/client';
import { byDate, loadsOf } from '../problem/loads';
import type { Roster } from '../problem/roster';
import { Component } from '../shell/component';
import { switcher } from '../shell/controls';
import { loadedPage } from '../shell/feedback';
import { Query } from '../shell/query';
import { links } from '../shell/routes';
import { longDay, shortDay } from '../wording/dates';
import { openRun } from './opened';

/** A schedule laid out for paper. It leaves out scores and reasons, which are not for the notice board. */
@customElement('viva-print-page')
export class PrintPage extends Component {
  @property({ attribute: false }) ref!: SolutionRef;
  @state() private by: 'day' | 'member' = 'day';
  private readonly opened = new Query(
    this,
    () => this.ref,
    () => Promise.all([openRun(this.ref.runId), solutions.get(this.ref)]),
  );

  override render() {
    return loadedPage(this.opened, ([{ roster }, solution]) => {
      const { name, timeZone } = roster.problem;
      document.title = name;
      return html`
        <div class="spread screen-only">
          <a href=${links.solution(this.ref)}>Back to the schedule</a>
          <div class="row">
            ${switcher(
              'Order',
              [
                ['day', 'By day'],
                ['member', 'By member'],
              ],
              this.by,
              (by) => (this.by = by),
            )}
            <button class="primary" @click=${() => window.print()}>Print</button>
          </div>
        </div>
        <article class="panel sheet">
          <h1>${name}</h1>
          <p class="muted">Times are in ${timeZone}.</p>
          ${this.sections(roster, solution).map(([title, placements]) => this.section(roster, title, placements))}
          ${
            solution.unscheduled.length > 0
              ? html`<h2>Not yet scheduled</h2>
                  <p>${solution.unscheduled.map((id) => roster.defenceName(id)).join(', ')}</p>`
              : nothing
          }
        </article>
      `;
    });
  }

  private sections(roster: Roster, { schedule }: Solution): [string, Placement[]][] {
    if (this.by === 'day') return [...byDate(schedule)].map(([date, placements]) => [longDay(date), placements]);
    return loadsOf(roster, schedule)
      .filter((load) => load.committees > 0)
      .map(({ member, placements }) => [roster.memberName(member.id), placements]);
  }

  private section(roster: Roster, title: string, placements: Placement[]) {
    const row = (placement: Placement) =>
      html`<tr>
        <td>
          ${this.by === 'member' ? html`<div>${shortDay(placement.start)}</div>` : nothing}${roster.hours(placement)}
        </td>
        <td>${placement.room}</td>
        <td>
          <strong>${roster.defenceName(placement.defence)}</strong>
          <div>${roster.defence(placement.defence)?.title}</div>
        </td>
        <td>
          ${placement.committee.map(({ role, member }) => html`<div>${roster.memberName(member)} <span class="muted">${role}</span></div>`)}
        </td>
      </tr>`;
    return html`<h2>${title}</h2>
      <table class="list">
        <thead>
          <tr>
            ${['Time', 'Room', 'Defence', 'Committee'].map((name) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${placements.map(row)}
        </tbody>
      </table>`;
  }
}
