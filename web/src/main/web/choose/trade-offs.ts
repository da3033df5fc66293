import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Point } from '../api/bodies';
import { solutions } from '../api/client';
import type { Objective } from '../api/problem';
import { isMissing } from '../api/request';
import type { Plot } from '../charts/plot';
import { Component, field } from '../shell/component';
import { loaded } from '../shell/feedback';
import { Query } from '../shell/query';
import { links } from '../shell/routes';
import { recall, remember } from '../shell/session';
import { count, number } from '../wording/numbers';
import { shortId } from '../wording/objectives';
import { extentsOf, isWithin, type Extents, type Range } from './extents';
import { compareBox, facts, provenBadge, provenNote, scores, type Described } from './facts';
import './front-charts';
import './front-table';
import { rangeFilter } from './range-filter';

/** The whole front: filters, charts and a table, which share one selection. */
@customElement('viva-trade-offs')
export class TradeOffs extends Component {
  @property() runId!: string;
  @property({ attribute: false }) objectives!: Objective[];
  @property({ attribute: false }) points!: Point[];
  @property({ attribute: false }) ticked!: string[];
  @property() recommended?: string;
  @property({ type: Boolean }) final = false;
  @state() private ranges: Extents = {};
  @state() private provenOnly = false;
  @state() private picked?: Point;
  private plot!: Plot;

  private readonly described = new Query(
    this,
    () => this.plot.selected?.id,
    async (): Promise<Described> => {
      const point = this.plot.selected as Point;
      return { point, summary: await solutions.summary({ runId: this.runId, solutionId: point.id }) };
    },
  );

  /** Someone who opens a schedule and comes back finds their ranges and selection as they left them. */
  override connectedCallback() {
    super.connectedCallback();
    Object.assign(this, recall(`viva.filters.${this.runId}`, {}));
  }

  override willUpdate(changed: PropertyValues) {
    if (!['points', 'recommended', 'ranges', 'provenOnly', 'picked'].some((name) => changed.has(name))) return;
    const { objectives, points, ranges, provenOnly, picked } = this;
    remember(`viva.filters.${this.runId}`, { ranges, provenOnly, picked });
    const passes = (point: Point) => isWithin(ranges, point) && (point.proven || !provenOnly);
    const recommended = points.find((point) => point.id === this.recommended);
    this.plot = {
      objectives,
      extents: extentsOf(objectives, points),
      ranges,
      inside: points.filter(passes),
      outside: points.filter((point) => !passes(point)),
      recommended,
      selected: picked ?? recommended,
    };
  }

  private limit(objective: Objective, range?: Range) {
    const others = Object.entries(this.ranges).filter(([key]) => key !== objective);
    this.ranges = Object.fromEntries(range ? [...others, [objective, range]] : others);
  }

  private clear() {
    this.ranges = {};
    this.provenOnly = false;
  }

  override render() {
    const { inside, outside } = this.plot;
    return html`<section
      class="stack"
      @pick=${({ detail: id }: CustomEvent<string>) => (this.picked = this.points.find((point) => point.id === id))}
      @limit=${({ detail }: CustomEvent<[Objective, Range?]>) => this.limit(...detail)}
    >
      <div>
        <h2 class="section-title">All ${count(this.points.length, 'schedule')}</h2>
        <p class="muted">
          None beats another on everything: each gains something and gives something up. Narrow the ranges to what you
          can accept, then pick one.
        </p>
      </div>
      <div class="panel stack">
        <div class="ranges">
          ${this.objectives.map((objective) => rangeFilter(objective, this.plot.extents[objective] ?? [0, 0], this.ranges[objective], (range) => this.limit(objective, range)))}
        </div>
        <div class="spread">
          <strong role=${this.final ? 'status' : nothing}
            >${number(inside.length)} of ${number(this.points.length)} within your ranges</strong
          >
          <div class="row">
            <label class="check">
              <input
                type="checkbox"
                .checked=${this.provenOnly}
                @change=${(event: Event) => (this.provenOnly = field(event).checked)}
              />Proven only
            </label>
            <button aria-disabled=${outside.length === 0} @click=${this.clear}>Show all</button>
          </div>
        </div>
      </div>
      <div class="explorer">
        <div class="stack">
          <viva-front-charts class="panel" .plot=${this.plot}></viva-front-charts>
          <viva-front-table
            class="panel"
            .runId=${this.runId}
            .plot=${this.plot}
            .ticked=${this.ticked}
          ></viva-front-table>
          ${provenNote()}
        </div>
        <div class="panel card selection">${this.selection()}</div>
      </div>
    </section>`;
  }

  private selection() {
    // A solution can leave a growing front before its summary is asked for.
    if (isMissing(this.described.error) || (!this.plot.selected && !this.described.value))
      return html`<p class="muted">Pick a point or a row to read about it here.</p>`;
    return loaded(this.described, (described) => {
      const { point } = described;
      return html`
        <header>
          <p class="eyebrow">${point.id === this.recommended ? 'Selected · recommended' : 'Selected'}</p>
          <div class="row">
            <h3>Schedule ${shortId(point.id)}</h3>
            ${provenBadge(point)}
          </div>
        </header>
        ${facts(this.objectives, described, this.plot.extents)} ${scores(this.objectives, point)}
        <footer class="spread">
          ${compareBox(point.id, this.ticked)}
          <a class="button primary" href=${links.solution({ runId: this.runId, solutionId: point.id })}>Open</a>
        </footer>
      `;
    });
  }
}
