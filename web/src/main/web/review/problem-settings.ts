import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Objective, Problem } from '../api/problem';
import type { Roster } from '../problem/roster';
import { Component } from '../shell/component';
import { shortDay } from '../wording/dates';
import { count } from '../wording/numbers';
import { nameOf } from '../wording/objectives';
import './days-editor';
import './objectives-editor';
import type { Save } from './problem-editor';
import './rooms-editor';

const ROOMS_NAMED = 6;

type Part = 'days and hours' | 'rooms and length' | 'objectives';

/** The frame of a problem in three tiles, each with its editor. */
@customElement('viva-problem-settings')
export class ProblemSettings extends Component {
  @property({ attribute: false }) roster!: Roster;
  @property({ attribute: false }) save!: Save;
  @state() private editing?: Part;

  override render() {
    const { problem } = this.roster;
    const rooms = problem.rooms.map((room) => room.id);
    const objectives: Objective[] = problem.objectives;
    return html`<div class="tiles" @dismiss=${() => (this.editing = undefined)}>
      ${this.tile('days and hours', this.dates(), hours(problem))}
      ${this.tile(
        'rooms and length',
        `${count(rooms.length, 'room')}, ${problem.defenceMinutes} minutes a defence`,
        rooms.slice(0, ROOMS_NAMED).join(', ') +
          (rooms.length > ROOMS_NAMED ? ` and ${rooms.length - ROOMS_NAMED} more` : ''),
      )}
      ${this.tile('objectives', `${count(objectives.length, 'thing')} to weigh`, objectives.map(nameOf).join(', '))}
      ${this.editor()}
    </div>`;
  }

  private dates() {
    const dates = this.roster.calendar.days.map((day) => shortDay(day.date));
    return dates.length > 1 ? `${dates[0] ?? ''} to ${dates.at(-1) ?? ''}` : dates.join('');
  }

  private tile(part: Part, main: string, detail: string) {
    return html`<section class="panel">
      <div class="spread">
        <h2 class="eyebrow">${part}</h2>
        <button class="quiet" aria-label="Change ${part}" @click=${() => (this.editing = part)}>Change</button>
      </div>
      <p class="tile-main">${main}</p>
      <p class="muted">${detail}</p>
    </section>`;
  }

  private editor() {
    switch (this.editing) {
      case 'days and hours':
        return html`<viva-days-editor .roster=${this.roster} .save=${this.save}></viva-days-editor>`;
      case 'rooms and length':
        return html`<viva-rooms-editor .roster=${this.roster} .save=${this.save}></viva-rooms-editor>`;
      case 'objectives':
        return html`<viva-objectives-editor .roster=${this.roster} .save=${this.save}></viva-objectives-editor>`;
      default:
        return nothing;
    }
  }
}

function hours({ days, closed = [], timeZone }: Problem): string {
  const spans = [...new Set(days.map((day) => `${day.from}–${day.to}`))];
  const breaks = closed
    .filter((window) => !window.from.includes('T'))
    .map((window) => `break ${window.from}–${window.to}`);
  return [spans.length === 1 ? spans[0] : 'Hours differ by day', ...breaks, timeZone].join(' · ');
}
