import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { solutions } from '../api/client';
import { histograms } from '../charts/histograms';
import { loadsOf } from '../problem/loads';
import { Component } from '../shell/component';
import { searchBox, switcher } from '../shell/controls';
import { loaded } from '../shell/feedback';
import { Query } from '../shell/query';
import { changesPanel } from './changes';
import type { Choices } from './choices';
import './member-timetable';
import type { OpenedRun, OpenedSolution } from './opened';
import './room-timetable';
import './unscheduled';

type View = 'rooms' | 'members' | 'load' | 'unscheduled' | 'changes';

/** The ways to look at one schedule. */
@customElement('viva-schedule-views')
export class ScheduleViews extends Component {
  @property({ attribute: false }) opened!: OpenedRun;
  @property({ attribute: false }) solution!: OpenedSolution;
  @property({ attribute: false }) choices?: Choices;
  @property({ attribute: false }) pins!: string[];
  @property() selected?: string;
  @property() dragged?: string;
  @state() private view: View = 'rooms';
  @state() private search = '';

  private readonly changes = new Query(
    this,
    () => (this.opened.roster.problem.defences.some((defence) => defence.previous) ? this.solution : undefined),
    () => solutions.changes({ runId: this.opened.run.id, solutionId: this.solution.point.id }),
  );

  override render() {
    const left = this.solution.point.unscheduled.length;
    const { value, error } = this.changes;
    const views: [View, string][] = [
      ['rooms', 'By day and room'],
      ['members', 'By member'],
      ['load', 'Load on members'],
    ];
    if (left > 0 || this.view === 'unscheduled') views.push(['unscheduled', `Not scheduled (${left})`]);
    if (value ?? error)
      views.push(['changes', `What changed${value ? ` (${value.moved.length + value.added.length})` : ''}`]);
    const searchable = this.view === 'rooms' || this.view === 'members';
    return html`<div class="stack">
      <div class="spread">
        ${switcher('View', views, this.view, (view) => (this.view = view))}
        ${searchable ? searchBox('Find a person, title or room', this.search, (text) => (this.search = text)) : nothing}
      </div>
      ${this.content()}
    </div>`;
  }

  private content() {
    const { roster } = this.opened;
    const { schedule } = this.solution.point;
    const { choices, pins, selected, dragged, search } = this;
    const board = { roster, schedule, choices, pins, selected, dragged, search };
    switch (this.view) {
      case 'rooms':
        return html`<viva-room-timetable .board=${board}></viva-room-timetable>`;
      case 'members':
        return html`<viva-member-timetable .board=${board}></viva-member-timetable>`;
      case 'load':
        return html`<h2 class="visually-hidden">Load on members</h2>
          ${guard([this.solution], () => histograms([{ name: 'Members', loads: loadsOf(roster, schedule) }]))}`;
      case 'unscheduled':
        return html`<viva-unscheduled .opened=${this.opened} .solution=${this.solution}></viva-unscheduled>`;
      case 'changes':
        return loaded(this.changes, (changes) => changesPanel(roster, changes));
    }
  }
}
