import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Dialog } from '../shell/dialog';

export interface Deletion {
  what: string;
  consequence: string;
  work: () => Promise<unknown>;
}

@customElement('viva-delete-dialog')
export class DeleteDialog extends Dialog {
  @property({ attribute: false }) deletion!: Deletion;

  protected heading() {
    return `Delete ${this.deletion.what}?`;
  }

  protected body() {
    return html`<p>${this.deletion.consequence} This cannot be undone.</p>`;
  }

  protected override confirmation() {
    return { label: 'Delete', danger: true, work: this.deletion.work };
  }
}
