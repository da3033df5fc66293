import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Placement } from '../api/bodies';
import { loadsOf, type Load } from '../problem/loads';
import { noMatch, paged } from '../shell/controls';
import { dayAndTime } from '../wording/dates';
import { count } from '../wording/numbers';
import { matches } from '../wording/search';
import { BoardView, type Target } from './board';
import { outcome } from './choices';

/** The timetable by member. Dragging a seat to another member hands it over. */
@customElement('viva-member-timetable')
export class MemberTimetable extends BoardView {
  @state() private page = 0;
  /** The place on its committee of the seat being dragged. */
  private seat = 0;

  override render() {
    const { roster, schedule, search, choices } = this.board;
    const loads = loadsOf(roster, schedule);
    // A name finds that member. Only if it is nobody's does it find the members of a student, title or room.
    const named = loads.filter(({ member }) => matches(search, [member.id, member.name]));
    const found =
      named.length > 0
        ? named
        : loads.filter(({ placements }) => placements.some((one) => matches(search, roster.searchable(one))));
    if (found.length === 0) return noMatch(search);
    const { shown, pager } = paged(found, 50, this.page, (page) => (this.page = page));
    const others = (choices?.options.seats[this.seat]?.members.length ?? 0) > 1;
    return html`<div class="stack">
      <p class="muted small">Select a defence to change it, or drag it to another member to hand the seat over.</p>
      <div class="panel">
        <ul class="member-rows">
          ${shown.map((load) => this.row(load))}
        </ul>
        ${pager}
      </div>
      ${this.dragHint(others ? 'Drop it on a marked member.' : 'Nobody else can take this seat at this time.')}
    </div>`;
  }

  private row({ member, placements, committees, days }: Load) {
    const target = this.target(member.id);
    const receive = this.receiver(target);
    return html`<li class=${target ? 'receptive' : ''} @dragover=${receive} @dragleave=${receive} @drop=${receive}>
      <div>
        <strong>${this.board.roster.memberName(member.id)}</strong>
        <div class="muted small">
          ${committees > 0 ? `${count(committees, 'committee')} on ${count(days, 'day')}` : 'No committees'}
        </div>
      </div>
      <div class="row">${placements.map((placement) => this.held(placement, member.id))}</div>
    </li>`;
  }

  private held(placement: Placement, member: string) {
    const seat = placement.committee.findIndex((held) => held.member === member);
    const content = html`<strong>${dayAndTime(placement.start)} · ${placement.room}</strong>
      <span class="who"
        >${this.board.roster.defenceName(placement.defence)}, as ${placement.committee[seat]?.role}</span
      >`;
    return this.card(placement, content, { lifted: () => (this.seat = seat) });
  }

  private target(member: string): Target | undefined {
    const { roster, choices, dragged } = this.board;
    const { seat } = this;
    const choice = choices?.options.seats[seat]?.members.find((one) => one.member === member);
    if (!dragged || !choices || !choice || choices.placement.committee[seat]?.member === member) return undefined;
    return {
      edit: { defence: dragged, seat, member },
      words: `Hand the seat to ${roster.memberName(member)}: ${outcome(roster, choices, choice.objectives).words}`,
    };
  }
}
