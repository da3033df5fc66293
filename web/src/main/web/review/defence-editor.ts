import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Defence, Problem, Seat } from '../api/problem';
import { field } from '../shell/component';
import { dropdown, options } from '../shell/controls';
import { dayAndTime } from '../wording/dates';
import { optionalNumber, ProblemEditor } from './problem-editor';

/** The time and room that a defence is pinned to, in words; empty if neither. */
export function pinOf({ start, room }: Defence): string {
  return [start && dayAndTime(start), room].filter(Boolean).join(', ');
}

/** One defence's seats, length and pins. */
@customElement('viva-defence-editor')
export class DefenceEditor extends ProblemEditor {
  @property({ attribute: false }) defence!: Defence;
  private draft!: Defence;
  private withdrawn = false;
  /** The member chosen in each seat's list, and not yet added. */
  private readonly chosen = new Map<Seat, string>();

  override connectedCallback() {
    super.connectedCallback();
    this.draft = structuredClone(this.defence);
  }

  protected heading() {
    return `The defence of ${this.roster.defenceName(this.defence.id)}`;
  }

  protected edited(problem: Problem) {
    // Whoever chose a member and went straight to Save meant to add them.
    for (const seat of this.draft.committee) this.addChosen(seat);
    const replacement = this.withdrawn ? [] : [this.draft];
    return {
      ...problem,
      defences: problem.defences.flatMap((defence) => (defence.id === this.draft.id ? replacement : defence)),
    };
  }

  protected body() {
    const { draft } = this;
    const pin = pinOf(draft);
    return html`
      ${draft.committee.map((seat, n) => this.seat(seat, n))}
      <button
        type="button"
        @click=${() => this.change(draft, { committee: [...draft.committee, { role: 'examiner', candidates: [] }] })}
      >
        Add a seat
      </button>
      <div class="fields">
        <label class="field">
          <span>Minutes, if not the usual</span>
          <input
            type="number"
            min="1"
            placeholder=${this.roster.problem.defenceMinutes}
            .value=${String(draft.minutes ?? '')}
            @input=${(event: Event) => (draft.minutes = optionalNumber(field(event)))}
          />
        </label>
      </div>
      ${
        pin
          ? html`<div class="row">
              Pinned to ${pin}
              <button type="button" @click=${() => this.change(draft, { start: undefined, room: undefined })}>
                Unpin
              </button>
            </div>`
          : nothing
      }
      <label class="check">
        <input type="checkbox" @change=${(event: Event) => (this.withdrawn = field(event).checked)} />
        This defence is withdrawn: remove it from the problem
      </label>
    `;
  }

  private seat(seat: Seat, n: number) {
    const { roster, draft } = this;
    const { candidates = [] } = seat;
    const groups = roster.groups.map((group): [string, string] => [group, group]);
    const others = roster.members
      .filter(({ id }) => !candidates.includes(id))
      .map(({ id }): [string, string] => [id, roster.memberName(id)]);
    return html`<fieldset class="stack">
      <legend>Seat ${n + 1}</legend>
      <div class="fields">
        <label class="field">
          <span>Role</span>
          <input required .value=${live(seat.role)} @input=${(event: Event) => (seat.role = field(event).value)} />
        </label>
        ${
          groups.length > 0
            ? dropdown('Open to the group', [['', 'No group'], ...groups], seat.group ?? '', (group) =>
                this.change(seat, { group: group || undefined, candidates }),
              )
            : nothing
        }
        <div class="field">
          <label for="candidate-${n}">Open to a member</label>
          <div class="joined">
            <select id="candidate-${n}" @change=${(event: Event) => this.chosen.set(seat, field(event).value)}>
              ${options([['', 'Choose…'], ...others], this.chosen.get(seat) ?? '')}
            </select>
            <button type="button" @click=${() => this.addChosen(seat)}>Add</button>
          </div>
        </div>
      </div>
      <div class="spread">
        <ul class="chips">
          ${candidates.map(
            (id) =>
              html`<li>
                ${roster.memberName(id)}
                <button
                  type="button"
                  aria-label="Remove ${roster.memberName(id)}"
                  @click=${() => this.change(seat, { candidates: candidates.filter((other) => other !== id) })}
                >
                  ×
                </button>
              </li>`,
          )}
        </ul>
        <button
          type="button"
          class="quiet"
          @click=${() => this.change(draft, { committee: draft.committee.toSpliced(n, 1) })}
        >
          Remove this seat
        </button>
      </div>
    </fieldset>`;
  }

  private addChosen(seat: Seat) {
    const member = this.chosen.get(seat);
    this.chosen.delete(seat);
    if (!member) return;
    // Naming someone for a seat overrides an earlier exclusion, which would otherwise cancel it unseen.
    this.draft.exclude = this.draft.exclude?.filter((excluded) => excluded !== member);
    this.change(seat, { candidates: [...(seat.candidates ?? []), member] });
  }
}
