import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Edit, Placement } from '../api/bodies';
import type { Roster } from '../problem/roster';
import { Component } from '../shell/component';
import { styled } from '../shell/styled';
import { dayAndTime } from '../wording/dates';
import type { Choices } from './choices';

/** A schedule, and what the user is doing with it. */
export interface Board {
  roster: Roster;
  schedule: Placement[];
  /** Those of the dragged defence, or else of the selected one, once they have loaded. */
  choices?: Choices;
  pins: string[];
  selected?: string;
  dragged?: string;
  search: string;
}

/** A place that takes the defence in hand. */
export interface Target {
  edit: Edit;
  /** The edit and its effect, in words. */
  words: string;
}

/** What the two timetables share: cards that can be chosen or dragged. Emits `choose`, `lift` and `edit`. */
export abstract class BoardView extends Component {
  @property({ attribute: false }) board!: Board;
  @state() private over?: string;

  protected card(
    placement: Placement,
    content: unknown,
    look: { kind?: string; place?: Record<string, number>; lifted?: () => void },
  ) {
    const { roster, selected, pins } = this.board;
    const { defence, start, room } = placement;
    const pinned = pins.includes(defence) || roster.defence(defence)?.start !== undefined;
    const title = [
      roster.defenceName(defence),
      roster.defence(defence)?.title,
      `${dayAndTime(start)}, ${room}`,
      ...placement.committee.map(({ role, member }) => `${role}: ${roster.memberName(member)}`),
    ];
    const lift = (event: DragEvent) => {
      event.dataTransfer?.setData('application/x-viva-defence', defence);
      look.lifted?.();
      // Chromium drops the drag if the page changes under the pointer before this event is over.
      setTimeout(() => this.emit('lift', defence));
    };
    const press = (event: KeyboardEvent) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      this.emit('choose', defence);
    };
    // Not a <button>, which Firefox will not drag.
    return html`<div
      class="defence ${look.kind ?? ''}"
      role="button"
      tabindex="0"
      draggable="true"
      data-defence=${defence}
      title=${title.filter(Boolean).join('\n')}
      aria-pressed=${defence === selected}
      @click=${() => this.emit('choose', defence)}
      @keydown=${press}
      @dragstart=${lift}
      @dragend=${this.release}
      ${styled(look.place ?? {})}
    >
      ${pinned ? html`<span class="pin" role="img" aria-label="Pinned"></span>` : nothing}${content}
    </div>`;
  }

  /** One listener for the `dragover`, `dragleave` and `drop` of a target. */
  protected receiver(target?: Target) {
    return (event: DragEvent) => {
      if (!target || !this.board.dragged) return;
      event.preventDefault();
      this.over = event.type === 'dragover' ? target.words : undefined;
      if (event.type !== 'drop') return;
      this.emit('edit', target.edit);
      this.release();
    };
  }

  protected dragHint(otherwise: string) {
    if (!this.board.dragged) return nothing;
    return html`<p class="drag-hint">${this.over ?? (this.board.choices ? otherwise : 'Looking for the choices…')}</p>`;
  }

  private release() {
    this.over = undefined;
    this.emit('lift');
  }
}
