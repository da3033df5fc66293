import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Repair } from '../api/bodies';
import { optionsOf, problems } from '../api/client';
import { reasonList, whomToAsk } from '../review/reasons';
import { Action } from '../shell/action';
import { Component } from '../shell/component';
import { failure } from '../shell/feedback';
import { go, links } from '../shell/routes';
import { recall, remember } from '../shell/session';
import { count } from '../wording/numbers';
import type { OpenedRun, OpenedSolution } from './opened';

/** The defences left out. Repairs go into the stored problem one by one; a re-plan then lets their defences in. */
@customElement('viva-unscheduled')
export class Unscheduled extends Component {
  @property({ attribute: false }) opened!: OpenedRun;
  @property({ attribute: false }) solution!: OpenedSolution;
  /** The message of each repair applied since the run, by its defence. */
  @state() private applied: Record<string, string> = {};
  private readonly action = new Action(this);

  private get key() {
    return `viva.repairs.${this.opened.run.id}`;
  }

  override connectedCallback() {
    super.connectedCallback();
    this.applied = recall(this.key, {});
  }

  private apply(repair: Repair, defence: string) {
    if (repair.changes.length === 0) {
      this.emit('edit', { defence, start: repair.placement.start, room: repair.placement.room });
      return;
    }
    void this.action.run(async () => {
      await problems.repair(this.opened.run.problemId, repair);
      this.applied = { ...this.applied, [defence]: repair.message };
      remember(this.key, this.applied);
      this.focusOn('.floating .primary');
    });
  }

  private replan() {
    const { run } = this.opened;
    const announced = { runId: run.id, solutionId: this.solution.point.id, run: optionsOf(run) };
    void this.action.run(async () => go(links.run((await problems.replan(run.problemId, announced)).id)));
  }

  override render() {
    const { roster } = this.opened;
    const { point, summary } = this.solution;
    if (point.unscheduled.length === 0) return html`<p class="notice good">Every defence is held.</p>`;
    const repairing = {
      apply: (repair: Repair, defence: string) => this.apply(repair, defence),
      busy: this.action.busy,
      applied: this.applied,
    };
    const applied = Object.keys(this.applied).length;
    return html`<div class="panel stack">
      <h2>Why these are left out, and what would let them in</h2>
      <p class="muted">Apply a change once the person concerned has agreed to it.</p>
      ${whomToAsk(roster, summary.ask)} ${reasonList(roster, point.reasons ?? [], repairing)}
      <div class="floating stack">
        ${failure(this.action.error)}
        ${
          applied > 0
            ? html`<div class="notice good">
                <span
                  >${count(applied, 'change')} made to the problem. A new run will use ${applied > 1 ? 'them' : 'it'},
                  staying close to this schedule.</span
                >
                <button class="primary" aria-busy=${this.action.busy} @click=${this.replan}>Schedule again</button>
              </div>`
            : nothing
        }
      </div>
    </div>`;
  }
}
