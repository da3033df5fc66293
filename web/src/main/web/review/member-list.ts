import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Member } from '../api/problem';
import type { Roster } from '../problem/roster';
import { Component } from '../shell/component';
import { noMatch, paged, scroller, searchBox } from '../shell/controls';
import { shortDay } from '../wording/dates';
import { matches } from '../wording/search';
import { heatMap, presenceLegend, presenceStrip } from './heat-map';
import './member-editor';
import type { Save } from './problem-editor';

/** Everyone's availability together, and then each member's. */
@customElement('viva-member-list')
export class MemberList extends Component {
  @property({ attribute: false }) roster!: Roster;
  @property({ attribute: false }) save!: Save;
  @state() private search = '';
  @state() private page = 0;
  @state() private editing?: Member;

  override render() {
    const { roster } = this;
    const found = roster.members.filter((member) =>
      matches(this.search, [member.id, member.name, ...(member.groups ?? [])]),
    );
    const { shown, pager } = paged(found, 15, this.page, (page) => (this.page = page));
    return html`<div class="stack">
      <h2>How many members are free</h2>
      ${guard([roster], () => heatMap(roster))}
      <div class="spread">
        <h2>Each member</h2>
        <div class="row">
          ${presenceLegend()} ${searchBox('Find a member', this.search, (text) => (this.search = text))}
        </div>
      </div>
      ${found.length > 0 ? scroller('Members', this.table(shown)) : noMatch(this.search)} ${pager}
      ${
        this.editing
          ? html`<viva-member-editor
              .roster=${roster}
              .save=${this.save}
              .member=${this.editing}
              @dismiss=${() => (this.editing = undefined)}
            ></viva-member-editor>`
          : nothing
      }
    </div>`;
  }

  private table(members: Member[]) {
    const { roster } = this;
    const { days } = roster.calendar;
    const label = (date: string) => (days.length > 7 ? String(Number(date.slice(8))) : shortDay(date));
    return html`<table class="list members">
      <thead>
        <tr>
          <th scope="col">Member</th>
          <th scope="col"><div class="strip-days">${days.map((day) => html`<span>${label(day.date)}</span>`)}</div></th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${members.map(
          (member) =>
            html`<tr>
              <th scope="row">
                ${roster.memberName(member.id)} <span class="muted small">${member.groups?.join(', ')}</span>
              </th>
              <td>${presenceStrip(roster, member)}</td>
              <td class="end">
                <button
                  class="quiet"
                  aria-label="Change ${roster.memberName(member.id)}"
                  @click=${() => (this.editing = member)}
                >
                  Change
                </button>
              </td>
            </tr>`,
        )}
      </tbody>
    </table>`;
  }
}
