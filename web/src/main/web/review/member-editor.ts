import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Member, Problem } from '../api/problem';
import { withPresence } from '../problem/availability-edit';
import type { Presence } from '../problem/calendar';
import { field } from '../shell/component';
import './presence-grid';
import { optionalNumber, ProblemEditor } from './problem-editor';

type Cap = 'maxDefences' | 'maxPerDay';

/** One member's availability and caps. */
@customElement('viva-member-editor')
export class MemberEditor extends ProblemEditor {
  @property({ attribute: false }) member!: Member;
  @state() private presence: Presence[] = [];
  private readonly caps: Pick<Member, Cap> = {};

  override connectedCallback() {
    super.connectedCallback();
    this.presence = this.roster.presence(this.member);
  }

  protected heading() {
    return `When is ${this.roster.memberName(this.member.id)} free?`;
  }

  protected edited(problem: Problem) {
    const edited = { ...withPresence(this.member, this.roster.calendar, this.presence), ...this.caps };
    return { ...problem, members: problem.members.map((member) => (member.id === edited.id ? edited : member)) };
  }

  protected body() {
    return html`
      <viva-presence-grid
        .calendar=${this.roster.calendar}
        .presence=${this.presence}
        @paint=${(event: CustomEvent<Presence[]>) => (this.presence = event.detail)}
      ></viva-presence-grid>
      <div class="fields">
        ${this.cap('Most defences in all', 'maxDefences')} ${this.cap('Most defences a day', 'maxPerDay')}
      </div>
    `;
  }

  private cap(label: string, key: Cap) {
    return html`<label class="field">
      <span>${label}</span>
      <input
        type="number"
        min="0"
        placeholder="No limit"
        .value=${String(this.member[key] ?? '')}
        @input=${(event: Event) => (this.caps[key] = optionalNumber(field(event)))}
      />
    </label>`;
  }
}
