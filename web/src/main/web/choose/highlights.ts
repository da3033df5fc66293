import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Point } from '../api/bodies';
import { runs, solutions } from '../api/client';
import type { Objective } from '../api/problem';
import { Component } from '../shell/component';
import { failure, loading } from '../shell/feedback';
import { Query } from '../shell/query';
import { links } from '../shell/routes';
import { styled } from '../shell/styled';
import { OBJECTIVES } from '../wording/objectives';
import { extentsOf, type Extents } from './extents';
import { compareBox, facts, provenBadge, provenNote, scores, type Described } from './facts';

/** While a run goes on, cards stay long enough to be read. */
const STEADY_MILLIS = 3000;

interface Card extends Described {
  recommended: boolean;
  bestAt: Objective[];
}

/** The few schedules to look at first: the recommended one, and the best for each objective. Emits `recommend`. */
@customElement('viva-highlights')
export class Highlights extends Component {
  @property() runId!: string;
  @property({ attribute: false }) objectives!: Objective[];
  @property({ attribute: false }) points!: Point[];
  @property({ attribute: false }) ticked!: string[];
  @property({ type: Boolean }) final = false;
  @state() private basis?: Point[];
  private basisAt = -Infinity;
  private readonly cards = new Query(
    this,
    () => this.basis,
    () => this.load(),
  );

  override willUpdate() {
    const worthReading = this.cards.error === undefined && (this.cards.value?.cards.length ?? 0) > 1;
    const due = !this.cards.pending && (!worthReading || performance.now() - this.basisAt > STEADY_MILLIS);
    if (this.basis !== this.points && (due || this.final)) {
      this.basis = this.points;
      this.basisAt = performance.now();
    }
  }

  private async load(): Promise<{ cards: Card[]; extents: Extents }> {
    const { runId, objectives } = this;
    const { solutions: points, recommended, best } = await runs.front(runId);
    // Someone who re-plans wants first of all to know how little can change.
    const order = objectives.toSorted((a, b) => Number(b === 'changes') - Number(a === 'changes'));
    const ids = new Set([recommended, ...order.map((objective) => best[objective])]);
    const chosen = [...ids].flatMap((id) => points.find((point) => point.id === id) ?? []);
    const cards = await Promise.all(
      chosen.map(async (point) => ({
        point,
        summary: await solutions.summary({ runId, solutionId: point.id }),
        recommended: point.id === recommended,
        bestAt: objectives.filter((objective) => best[objective] === point.id),
      })),
    );
    this.emit('recommend', recommended);
    return { cards, extents: extentsOf(objectives, points) };
  }

  override render() {
    const { value, error } = this.cards;
    // A solution can leave a growing front before its summary is asked for; the next round mends that.
    if (error !== undefined && this.final) return failure(error, () => this.cards.reload());
    if (!value) return loading();
    const { cards, extents } = value;
    const several = cards.length > 1;
    const show = (card: Card) => this.card(card, several ? extents : undefined);
    return html`<div class="stack">
      ${cards.slice(0, 1).map(show)}
      ${several ? html`<div class="cards" ${styled({ '--rows': this.objectives.length + 3 })}>${cards.slice(1).map(show)}</div>` : nothing}
      ${several ? html`<p class="muted small">A full bar is the best that any schedule found achieves; an empty one is the worst.</p>` : nothing}
      ${cards.some((card) => card.point.proven) ? provenNote() : nothing}
    </div>`;
  }

  private card(card: Card, extents?: Extents) {
    const { point, recommended, bestAt } = card;
    const best = bestAt
      .map((objective, n) => (n === 0 ? OBJECTIVES[objective].best : OBJECTIVES[objective].best.toLowerCase()))
      .join(', ');
    const title = recommended ? `Recommended${this.final ? '' : ' so far'}` : best;
    const link = links.solution({ runId: this.runId, solutionId: point.id });
    return html`<article class="panel card ${recommended ? 'recommended' : ''}">
      <header>
        <div class="row">
          <h2>${title}</h2>
          ${provenBadge(point)}
        </div>
        ${recommended && extents ? html`<p class="muted">A good balance of everything that you asked for.${best ? ` Also: ${best.toLowerCase()}.` : ''}</p>` : nothing}
      </header>
      ${facts(this.objectives, card, extents, recommended ? [] : bestAt)} ${scores(this.objectives, point)}
      <footer class="spread">
        ${extents ? compareBox(point.id, this.ticked) : nothing}
        <a class="button ${recommended ? 'primary' : ''}" href=${link}
          >Open<span class="visually-hidden">: ${title}</span>${recommended ? ' this schedule' : ''}</a
        >
      </footer>
    </article>`;
  }
}
