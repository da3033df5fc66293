import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Day, Problem, TimeWindow } from '../api/problem';
import { dateTimeAt, MINUTES_A_DAY, minutesOf } from '../problem/clock';
import { field } from '../shell/component';
import { dateOf } from '../wording/dates';
import { ProblemEditor } from './problem-editor';

/** The days, their hours, the closed times and the time zone. */
@customElement('viva-days-editor')
export class DaysEditor extends ProblemEditor {
  private draft = { days: [] as Day[], closed: [] as TimeWindow[], timeZone: '' };

  override connectedCallback() {
    super.connectedCallback();
    const { days, closed = [], timeZone } = this.roster.problem;
    this.draft = structuredClone({ days, closed, timeZone });
  }

  protected heading() {
    return 'Days and hours';
  }

  protected edited(problem: Problem) {
    return { ...problem, ...this.draft };
  }

  private addDay() {
    const last = this.draft.days.findLast((day) => day.date);
    const day = last
      ? { ...last, date: dateOf(dateTimeAt(minutesOf(`${last.date}T00:00`) + MINUTES_A_DAY)) }
      : { date: '', from: '09:00', to: '17:00' };
    this.change(this.draft, { days: [...this.draft.days, day] });
  }

  protected body() {
    const { days, closed, timeZone } = this.draft;
    return html`
      ${days.map(
        (day, n) =>
          html`<div class="row" role="group" aria-label="Day ${n + 1}">
            <input
              type="date"
              aria-label="Date"
              required
              .value=${live(day.date)}
              @input=${(event: Event) => (day.date = field(event).value)}
            />
            ${span(day)}
            <button type="button" class="quiet" @click=${() => this.change(this.draft, { days: days.toSpliced(n, 1) })}>
              Remove
            </button>
          </div>`,
      )}
      <button type="button" @click=${this.addDay}>Add a day</button>
      <h3>Breaks, when nothing is held</h3>
      ${closed.map(
        (window, n) =>
          html`<div class="row" role="group" aria-label="Break ${n + 1}">
            ${span(window)}
            <button
              type="button"
              class="quiet"
              @click=${() => this.change(this.draft, { closed: closed.toSpliced(n, 1) })}
            >
              Remove
            </button>
          </div>`,
      )}
      <button
        type="button"
        @click=${() => this.change(this.draft, { closed: [...closed, { from: '12:00', to: '13:00' }] })}
      >
        Add a daily break
      </button>
      <label class="field">
        <span>Time zone</span>
        <input
          required
          list="time-zones"
          .value=${timeZone}
          @input=${(event: Event) => (this.draft.timeZone = field(event).value)}
        />
        <datalist id="time-zones">
          ${Intl.supportedValuesOf('timeZone').map((zone) => html`<option value=${zone}></option>`)}
        </datalist>
      </label>
    `;
  }
}

/** Plain text fields, since a time field cannot hold the 24:00 that ends a day. */
function span(window: TimeWindow) {
  const input = (end: 'from' | 'to') => {
    const dated = window[end].includes('T');
    return html`<input
      class=${dated ? '' : 'short'}
      aria-label=${end === 'from' ? 'From' : 'Until'}
      title=${dated ? 'Such as 2027-06-07T09:00' : 'Such as 09:00'}
      required
      pattern="(.{10}T)?[0-2]?[0-9]:[0-5][0-9]"
      .value=${live(window[end])}
      @change=${(event: Event) => (window[end] = field(event).value.padStart(5, '0'))}
    />`;
  };
  return html`${input('from')} to ${input('to')}`;
}
