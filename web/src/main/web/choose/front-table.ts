import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Point } from '../api/bodies';
import type { Objective } from '../api/problem';
import type { Plot } from '../charts/plot';
import { Component } from '../shell/component';
import { paged, scroller } from '../shell/controls';
import { links } from '../shell/routes';
import { number } from '../wording/numbers';
import { gain, nameOf, OBJECTIVES, scoreOf, shortId } from '../wording/objectives';
import { compareBox, provenBadge } from './facts';

/** The solutions within the ranges, sortable by any objective. Emits `pick`. */
@customElement('viva-front-table')
export class FrontTable extends Component {
  @property() runId!: string;
  @property({ attribute: false }) plot!: Plot;
  @property({ attribute: false }) ticked!: string[];
  @state() private sortedBy?: Objective;
  @state() private bestFirst = true;
  @state() private page = 0;

  private get order(): Objective {
    return this.sortedBy ?? this.plot.objectives[0] ?? 'workload';
  }

  private sort(objective: Objective) {
    this.bestFirst = objective !== this.order || !this.bestFirst;
    this.sortedBy = objective;
    this.page = 0;
  }

  override render() {
    const { inside, objectives } = this.plot;
    if (inside.length === 0)
      return html`<p class="empty">No schedule is within all these ranges. Widen one of them.</p>`;
    // Ties go by the other objectives, so that the rows show one being traded for the next.
    const order = [this.order, ...objectives];
    const better = (a: Point, b: Point) =>
      order.reduce((found, objective) => found || gain(objective, a.objectives, b.objectives), 0);
    const sorted = inside.toSorted((a, b) => better(a, b) * (this.bestFirst ? 1 : -1));
    const { shown, pager } = paged(sorted, 10, this.page, (page) => (this.page = page));
    const table = html`<table class="list">
      <thead>
        <tr>
          <th scope="col">Schedule</th>
          ${objectives.map((objective) => this.header(objective))}
          <th scope="col">Compare</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${shown.map((point) => this.row(point))}
      </tbody>
    </table>`;
    return html`${scroller('Schedules', table)}${pager}`;
  }

  private header(objective: Objective) {
    const ascending = this.bestFirst !== Boolean(OBJECTIVES[objective].higherIsBetter);
    const direction = ascending ? 'ascending' : 'descending';
    return html`<th scope="col" class="end" aria-sort=${objective === this.order ? direction : nothing}>
      <button class="sort" @click=${() => this.sort(objective)}>${nameOf(objective)}</button>
    </th>`;
  }

  private row(point: Point) {
    const selected = point.id === this.plot.selected?.id;
    const name = shortId(point.id);
    return html`<tr class=${selected ? 'selected' : ''}>
      <th scope="row">
        <button class="quiet id" aria-pressed=${selected} @click=${() => this.emit('pick', point.id)}>${name}</button>
        ${provenBadge(point)}
      </th>
      ${this.plot.objectives.map((objective) => html`<td class="end">${number(scoreOf(point.objectives, objective))}</td>`)}
      <td>${compareBox(point.id, this.ticked, '')}</td>
      <td class="end">
        <a href=${links.solution({ runId: this.runId, solutionId: point.id })} aria-label="Open ${name}">Open</a>
      </td>
    </tr>`;
  }
}
