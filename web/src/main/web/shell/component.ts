import { LitElement } from 'lit';

/** A component without a shadow root, so that one style sheet, labels and printing work across the page. */
export class Component extends LitElement {
  protected override createRenderRoot() {
    return this;
  }

  protected emit(type: string, detail?: unknown) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  /** Moves the focus once this component has been drawn. */
  protected focusOn(selector: string) {
    void this.updateComplete.then(() => this.querySelector<HTMLElement>(selector)?.focus());
  }
}

/** The field that an input or change event came from. */
export function field(event: Event): HTMLInputElement {
  return event.target as HTMLInputElement;
}
