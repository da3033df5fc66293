import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Defence, Seat } from '../api/problem';
import type { Roster } from '../problem/roster';
import { Component } from '../shell/component';
import { noMatch, paged, scroller, searchBox } from '../shell/controls';
import { matches } from '../wording/search';
import './defence-editor';
import { pinOf } from './defence-editor';
import type { Save } from './problem-editor';

const CANDIDATES_NAMED = 3;

/** Each defence, and who may hold its seats. */
@customElement('viva-defence-list')
export class DefenceList extends Component {
  @property({ attribute: false }) roster!: Roster;
  @property({ attribute: false }) save!: Save;
  @state() private search = '';
  @state() private page = 0;
  @state() private editing?: Defence;

  override render() {
    const found = this.roster.problem.defences.filter(({ id, student, title, committee }) =>
      matches(this.search, [id, student, title, ...committee.map((seat) => this.eligible(seat))]),
    );
    const { shown, pager } = paged(found, 15, this.page, (page) => (this.page = page));
    const table = html`<table class="list">
      <thead>
        <tr>
          <th scope="col">Defence</th>
          <th scope="col">Seats</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${shown.map((defence) => this.row(defence))}
      </tbody>
    </table>`;
    return html`<div class="stack">
      <div class="spread">
        <h2>Each defence</h2>
        ${searchBox('Find a defence', this.search, (text) => (this.search = text))}
      </div>
      ${found.length > 0 ? scroller('Defences', table) : noMatch(this.search)} ${pager}
      ${
        this.editing
          ? html`<viva-defence-editor
              .roster=${this.roster}
              .save=${this.save}
              .defence=${this.editing}
              @dismiss=${() => (this.editing = undefined)}
            ></viva-defence-editor>`
          : nothing
      }
    </div>`;
  }

  private row(defence: Defence) {
    const name = this.roster.defenceName(defence.id);
    const pin = pinOf(defence);
    return html`<tr>
      <th scope="row">
        ${name} ${pin ? html`<span class="badge">Pinned to ${pin}</span>` : nothing}
        <div class="muted small">${defence.title}</div>
      </th>
      <td>
        <ul class="chips">
          ${defence.committee.map((seat) => html`<li><span class="muted">${seat.role}</span> ${this.eligible(seat)}</li>`)}
        </ul>
      </td>
      <td class="end">
        <button class="quiet" aria-label="Change ${name}" @click=${() => (this.editing = defence)}>Change</button>
      </td>
    </tr>`;
  }

  private eligible({ candidates = [], group }: Seat): string {
    const people =
      candidates.length > CANDIDATES_NAMED
        ? [`one of ${candidates.length}`]
        : candidates.map((id) => this.roster.memberName(id));
    return [...people, ...(group ? [`any of ${group}`] : [])].join(' or ') || 'nobody';
  }
}
