import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Edit, Solution } from '../api/bodies';
import { solutions, type SolutionRef } from '../api/client';
import { isMissing } from '../api/request';
import { facts, provenBadge, provenNote, scores } from '../choose/facts';
import { held } from '../choose/run-status';
import { Action } from '../shell/action';
import { Component } from '../shell/component';
import { failure, loadedPage } from '../shell/feedback';
import { heading } from '../shell/heading';
import { Query } from '../shell/query';
import { go, links } from '../shell/routes';
import { recall, remember } from '../shell/session';
import { count } from '../wording/numbers';
import { shortId } from '../wording/objectives';
import { describeEdit, type Choices } from './choices';
import './defence-panel';
import { openRun, openSolution, type OpenedRun, type OpenedSolution } from './opened';
import { solveAround } from './pinning';
import './schedule-views';
import './send-dialog';
import { Trail } from './trail';

/** Steps 5 to 7: inspect one schedule, adjust it, and send it out. Its parts emit what the user asks; it acts. */
@customElement('viva-solution-page')
export class SolutionPage extends Component {
  @property({ attribute: false }) ref!: SolutionRef;
  @state() private selected?: string;
  @state() private dragged?: string;
  @state() private pins: string[] = [];
  @state() private sending = false;

  private trail!: Trail;
  private readonly acting = new Action(this);
  private readonly run = new Query(
    this,
    () => this.ref.runId,
    () => openRun(this.ref.runId),
  );
  private readonly solution = new Query(
    this,
    () => this.ref.solutionId,
    () => openSolution(this.ref),
  );
  private readonly options = new Query(
    this,
    () => this.active && `${this.solution.value?.point.id ?? ''} ${this.active}`,
    () => this.loadChoices(),
  );

  private get active() {
    return this.dragged ?? this.selected;
  }

  /** Only those of the defence in hand, in the solution on show. */
  private get choices(): Choices | undefined {
    const { value } = this.options;
    return value?.placement.defence === this.active && value?.solution.id === this.ref.solutionId ? value : undefined;
  }

  override connectedCallback() {
    super.connectedCallback();
    this.trail = new Trail(this.ref.runId);
    this.pins = recall(`viva.pins.${this.ref.runId}`, []);
  }

  private async loadChoices(): Promise<Choices | undefined> {
    const solution = this.solution.value?.point;
    const placement = solution?.schedule.find(({ defence }) => defence === this.active);
    if (!solution || !placement) return undefined;
    return {
      solution,
      placement,
      options: await solutions.options({ ...this.ref, solutionId: solution.id }, placement.defence),
    };
  }

  /** Gives the solution its own address without leaving the view, so that place and selection stay. */
  private show(solutionId: string) {
    this.ref = { ...this.ref, solutionId };
    history.pushState(null, '', links.solution(this.ref));
  }

  private edit({ roster }: OpenedRun, before: Solution, edit: Edit) {
    // Until the last edit is on show, a second press would edit a schedule that the user has not seen.
    if (before.id !== this.ref.solutionId) return;
    void this.acting.run(async () => {
      const { solution, violations } = await solutions.edit(this.ref, edit);
      if (!solution) throw new Error(violations.map(({ message }) => message).join(' '));
      if (solution.id === before.id) return;
      this.trail.add({ from: before.id, to: solution.id, message: describeEdit(roster, edit, before, solution) });
      this.show(solution.id);
    });
  }

  private undo() {
    const earlier = this.trail.undo(this.ref.solutionId);
    if (earlier) this.show(earlier);
  }

  private setPins(pins: string[]) {
    this.pins = pins;
    remember(`viva.pins.${this.ref.runId}`, pins);
  }

  private togglePin({ detail: defence }: CustomEvent<string>) {
    this.setPins(
      this.pins.includes(defence) ? this.pins.filter((other) => other !== defence) : [...this.pins, defence],
    );
  }

  private select({ detail: defence }: CustomEvent<string>) {
    this.selected = defence;
    // Once the dock has opened, which may have covered the card.
    const card = document.activeElement;
    requestAnimationFrame(() => card?.closest('.defence')?.scrollIntoView({ block: 'nearest' }));
  }

  private deselect() {
    const cards = [...this.querySelectorAll<HTMLElement>('[data-defence]')];
    cards.find((card) => card.dataset.defence === this.selected)?.focus();
    this.selected = undefined;
  }

  override render() {
    if (this.run.value && isMissing(this.solution.error)) {
      return html`<div class="empty">
        <h1>This schedule is no longer on offer</h1>
        <p>The search has probably replaced it with a better one.</p>
        <a class="button primary" href=${links.run(this.ref.runId)}>See the run’s schedules</a>
      </div>`;
    }
    return loadedPage(this.run, (opened) => loadedPage(this.solution, (solution) => this.page(opened, solution)));
  }

  private page(opened: OpenedRun, solution: OpenedSolution) {
    const { run, roster } = opened;
    const { point } = solution;
    const ref = { runId: run.id, solutionId: point.id };
    return html`
      ${heading({
        step: 4,
        problemId: run.problemId,
        runId: run.solutions === 1 && run.status !== 'running' ? undefined : run.id,
        title: run.problemName,
        lead: html`<span class="row"
          >Schedule ${shortId(point.id)} · ${held({ ...run, scheduled: point.schedule.length })}
          ${provenBadge(point)}</span
        >`,
        actions: html`
          <a class="button" href=${links.replan(run.problemId, ref)}>Plans changed? Re-plan</a>
          <button class="primary large" @click=${() => (this.sending = true)}>Send out</button>
        `,
      })}
      <div
        class="stack roomy"
        @edit=${(event: CustomEvent<Edit>) => this.edit(opened, point, event.detail)}
        @choose=${this.select}
        @lift=${(event: CustomEvent<string | null>) => (this.dragged = event.detail ?? undefined)}
        @pin=${this.togglePin}
        @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && this.deselect()}
      >
        <section class="panel overview" aria-label="This schedule in brief">
          ${facts(run.objectives, solution)} ${scores(run.objectives, point)} ${point.proven ? provenNote() : nothing}
        </section>
        <viva-schedule-views
          .opened=${opened}
          .solution=${solution}
          .choices=${this.choices}
          .selected=${this.selected}
          .dragged=${this.dragged}
          .pins=${this.pins}
        ></viva-schedule-views>
        ${this.dock(opened, point)}
      </div>
      ${
        this.sending
          ? html`<viva-send-dialog
              .ref=${ref}
              .roster=${roster}
              .solution=${point}
              @dismiss=${() => (this.sending = false)}
            ></viva-send-dialog>`
          : nothing
      }
    `;
  }

  /** What is being done to the schedule. It stays in sight at the foot of the window. */
  private dock(opened: OpenedRun, solution: Solution) {
    const placement = solution.schedule.find(({ defence }) => defence === this.selected);
    const steps = this.trail.stepsTo(this.ref.solutionId);
    const [first] = steps;
    const pinned = solution.schedule.filter(({ defence }) => this.pins.includes(defence));
    const solve = () => this.acting.run(async () => go(links.run((await solveAround(opened, pinned)).id)));
    const shown = Boolean(placement ?? first ?? this.acting.error) || pinned.length > 0;
    return html`<section class="dock stack" aria-label="Adjustments" ?hidden=${!shown}>
      ${failure(this.acting.error)} ${this.active ? failure(this.options.error, () => this.options.reload()) : nothing}
      ${
        placement
          ? html`<viva-defence-panel
              .roster=${opened.roster}
              .placement=${placement}
              .choices=${this.active === this.selected ? this.choices : undefined}
              .pinned=${pinned.includes(placement)}
              @dismiss=${this.deselect}
            ></viva-defence-panel>`
          : nothing
      }
      <div class="spread last-edit" ?hidden=${!first}>
        <span role="status">${steps.at(-1)?.message}</span>
        <div class="row">
          ${first ? html`<a href=${links.compare(opened.run.id, first.from, this.ref.solutionId)}>Compare with the original</a>` : nothing}
          <button @click=${this.undo}>Undo</button>
        </div>
      </div>
      ${
        pinned.length > 0
          ? html`<div class="spread">
              <span
                >${count(pinned.length, 'defence')} pinned to time, room and committee. Your original problem stays as
                it is.</span
              >
              <div class="row">
                <button @click=${() => this.setPins([])}>Unpin all</button>
                <button class="primary" aria-busy=${this.acting.busy} @click=${solve}>Solve the rest again</button>
              </div>
            </div>`
          : nothing
      }
    </section>`;
  }
}
