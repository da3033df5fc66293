import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Defence, Problem, Room } from '../api/problem';
import { withPresence } from '../problem/availability-edit';
import type { Presence } from '../problem/calendar';
import { field } from '../shell/component';
import './presence-grid';
import { ProblemEditor } from './problem-editor';

const BRUSHES: [Presence, string][] = [
  ['free', 'Free'],
  ['away', 'Taken'],
];

/** A room, and the id that it had when the editor opened. */
interface Entry {
  room: Room;
  was?: string;
  /** Set once its times have been opened for painting. */
  presence?: Presence[];
}

/** The rooms, and how long a defence takes. */
@customElement('viva-rooms-editor')
export class RoomsEditor extends ProblemEditor {
  private draft = { entries: [] as Entry[], defenceMinutes: 0, slotMinutes: 0 };

  override connectedCallback() {
    super.connectedCallback();
    const { rooms, defenceMinutes, slotMinutes } = this.roster.problem;
    this.draft = { entries: rooms.map((room) => ({ room: { ...room }, was: room.id })), defenceMinutes, slotMinutes };
  }

  protected heading() {
    return 'Rooms and length';
  }

  protected edited(problem: Problem) {
    const { entries, ...lengths } = this.draft;
    const renamed = new Map(entries.map(({ was, room }) => [was, room.id]));
    const followed = (defence: Defence): Defence => ({
      ...defence,
      room: defence.room && renamed.get(defence.room),
      rooms: defence.rooms?.flatMap((id) => renamed.get(id) ?? []),
    });
    const rooms = entries.map(({ room, presence }) =>
      presence ? withPresence(room, this.roster.calendar, presence) : room,
    );
    return { ...problem, ...lengths, rooms, defences: problem.defences.map(followed) };
  }

  private addRoom() {
    const { entries } = this.draft;
    let n = entries.length + 1;
    while (entries.some(({ room }) => room.id === `Room ${n}`)) n++;
    this.change(this.draft, { entries: [...entries, { room: { id: `Room ${n}` } }] });
  }

  protected body() {
    const { entries } = this.draft;
    return html`
      <div class="fields">
        ${this.minutes('Minutes a defence', 'defenceMinutes')}
        ${this.minutes('Minutes between possible starts', 'slotMinutes')}
      </div>
      <h3>Rooms</h3>
      ${entries.map((entry, n) => this.room(entry, n))}
      <button type="button" @click=${this.addRoom}>Add a room</button>
    `;
  }

  private room(entry: Entry, n: number) {
    const { room, presence } = entry;
    const { calendar } = this.roster;
    return html`<div class="row" role="group" aria-label="Room ${n + 1}">
        <input
          aria-label="Name"
          required
          .value=${live(room.id)}
          @input=${(event: Event) => (room.id = field(event).value)}
        />
        <button
          type="button"
          class="quiet"
          aria-expanded=${Boolean(presence)}
          @click=${() => this.change(entry, { presence: presence ?? calendar.presence(room) })}
        >
          ${(room.available ?? room.unavailable) ? 'Sometimes taken' : 'Always free'}: change
        </button>
        <button
          type="button"
          class="quiet"
          @click=${() => this.change(this.draft, { entries: this.draft.entries.toSpliced(n, 1) })}
        >
          Remove
        </button>
      </div>
      ${presence && html`<viva-presence-grid .calendar=${calendar} .presence=${presence} .brushes=${BRUSHES} @paint=${(event: CustomEvent<Presence[]>) => this.change(entry, { presence: event.detail })}></viva-presence-grid>`}`;
  }

  private minutes(label: string, key: 'defenceMinutes' | 'slotMinutes') {
    return html`<label class="field">
      <span>${label}</span>
      <input
        type="number"
        min="1"
        max="1440"
        required
        .value=${String(this.draft[key])}
        @input=${(event: Event) => (this.draft[key] = field(event).valueAsNumber)}
      />
    </label>`;
  }
}
