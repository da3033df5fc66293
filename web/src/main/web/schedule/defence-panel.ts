import { html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Edit, Placement, Scores } from '../api/bodies';
import type { Roster } from '../problem/roster';
import { Component, field } from '../shell/component';
import { options } from '../shell/controls';
import { dayAndTime } from '../wording/dates';
import { capitalised } from '../wording/objectives';
import { alphabetically } from '../wording/search';
import { outcome, type Choices } from './choices';

/** The selected defence, with a list of the valid choices for its time, its room and each seat. Emits `edit` and `pin`. */
@customElement('viva-defence-panel')
export class DefencePanel extends Component {
  @property({ attribute: false }) roster!: Roster;
  @property({ attribute: false }) placement!: Placement;
  @property({ attribute: false }) choices?: Choices;
  @property({ type: Boolean }) pinned = false;
  /** The one change that is chosen but not yet applied. */
  @state() private wanted?: Omit<Edit, 'defence'>;

  override willUpdate(changed: PropertyValues<this>) {
    if (!changed.has('placement')) return;
    this.wanted = undefined;
    if (changed.get('placement')?.defence !== this.placement.defence) this.focusOn('h2');
  }

  private get start() {
    return this.choices?.options.starts.find(({ start }) => start === (this.wanted?.start ?? this.placement.start));
  }

  private get scores(): Scores | undefined {
    const { seat, member } = this.wanted ?? {};
    if (seat === undefined) return this.start?.objectives;
    return this.choices?.options.seats[seat]?.members.find((choice) => choice.member === member)?.objectives;
  }

  private moveTo(start: string, room: string) {
    const rooms = this.choices?.options.starts.find((choice) => choice.start === start)?.rooms ?? [];
    const moved = { start, room: rooms.includes(room) ? room : rooms[0] };
    this.wanted = moved.start === this.placement.start && moved.room === this.placement.room ? undefined : moved;
  }

  private apply(event: Event) {
    event.preventDefault();
    if (this.wanted) this.emit('edit', { defence: this.placement.defence, ...this.wanted });
  }

  override render() {
    const { roster, placement, choices, wanted, scores } = this;
    const [start, room] = [wanted?.start ?? placement.start, wanted?.room ?? placement.room];
    const starts = choices?.options.starts.map((choice): [string, string] => [
      choice.start,
      this.label(dayAndTime(choice.start), choice.start === placement.start, choice.objectives),
    ]);
    const rooms = this.start?.rooms.map((id): [string, string] => [id, id]);
    const idle = choices ? 'The lists hold only choices that keep every rule.' : 'Looking for the choices…';
    return html`<form class="stack" @submit=${this.apply}>
      <div class="spread">
        <h2 tabindex="-1">
          ${roster.defenceName(placement.defence)}
          <span class="muted small">${roster.defence(placement.defence)?.title}</span>
        </h2>
        <div class="row">
          <label class="check"
            ><input
              type="checkbox"
              .checked=${this.pinned}
              @change=${() => this.emit('pin', placement.defence)}
            />Pin</label
          >
          <button type="button" @click=${() => this.emit('dismiss')}>Close</button>
        </div>
      </div>
      <div class="fields">
        ${list('Time', starts ?? [[start, dayAndTime(start)]], start, (chosen) => this.moveTo(chosen, placement.room))}
        ${list('Room', rooms ?? [[room, room]], room, (chosen) => this.moveTo(start, chosen))}
        ${placement.committee.map(({ role, member }, seat) => this.seat(role, member, seat))}
      </div>
      <div class="spread">
        <span role="status" class=${wanted ? '' : 'muted'}
          >${wanted && choices && scores ? `Effect: ${outcome(roster, choices, scores).words}.` : idle}</span
        >
        <button class="primary" aria-disabled=${!wanted}>Apply the change</button>
      </div>
    </form>`;
  }

  private seat(role: string, holder: string, seat: number) {
    const name = (member: string) => this.roster.memberName(member);
    const members = this.choices?.options.seats[seat]?.members
      .toSorted((a, b) => alphabetically(name(a.member), name(b.member)))
      .map(({ member, objectives }): [string, string] => [
        member,
        this.label(name(member), member === holder, objectives),
      ]);
    const current = (this.wanted?.seat === seat ? this.wanted.member : undefined) ?? holder;
    return list(
      capitalised(role),
      members ?? [[holder, name(holder)]],
      current,
      (member) => (this.wanted = member === holder ? undefined : { seat, member }),
    );
  }

  private label(name: string, current: boolean, scores: Scores): string {
    return current || !this.choices ? name : `${name} (${outcome(this.roster, this.choices, scores).words})`;
  }
}

function list(label: string, choices: [string, string][], current: string, pick: (key: string) => void) {
  const others = choices.length - 1;
  return html`<label class="field">
    <span
      >${label}
      <span class="muted small">${others > 0 ? `${others} other${others > 1 ? 's' : ''}` : 'no other'}</span></span
    >
    <select @change=${(event: Event) => pick(field(event).value)}>
      ${options(choices, current)}
    </select>
  </label>`;
}
