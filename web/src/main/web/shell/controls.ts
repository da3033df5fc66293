/** Small controls that several views share. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { number } from '../wording/numbers';
import { field } from './component';

/** A row of buttons of which one is on. */
export function switcher<K extends string>(label: string, choices: [K, string][], current: K, pick: (key: K) => void) {
  return html`<div class="switcher" role="group" aria-label=${label}>
    ${choices.map(
      ([key, name]) =>
        html`<button type="button" aria-pressed=${key === current} @click=${() => pick(key)}>${name}</button>`,
    )}
  </div>`;
}

export function options(choices: [string, string][], current?: string) {
  return choices.map(([key, name]) => html`<option value=${key} .selected=${live(key === current)}>${name}</option>`);
}

export function dropdown<K extends string>(label: string, choices: [K, string][], current: K, pick: (key: K) => void) {
  return html`<label class="field">
    <span>${label}</span>
    <select @change=${(event: Event) => pick(field(event).value as K)}>
      ${options(choices, current)}
    </select>
  </label>`;
}

export function searchBox(label: string, text: string, search: (text: string) => void) {
  return html`<input
    type="search"
    aria-label=${label}
    placeholder=${label}
    .value=${text}
    @input=${(event: Event) => search(field(event).value)}
  />`;
}

/** One page of a long list, and the buttons that turn it. */
export function paged<T>(items: T[], size: number, wanted: number, turn: (page: number) => void) {
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const shown = items.slice(page * size, (page + 1) * size);
  // aria-disabled, because a disabled button would drop the focus on reaching the end.
  const pager = html`<div class="pager">
    <span class="muted" role="status"
      >${number(page * size + 1)}–${number(page * size + shown.length)} of ${number(items.length)}</span
    >
    <button type="button" aria-disabled=${page === 0} @click=${() => turn(Math.max(0, page - 1))}>Previous</button>
    <button type="button" aria-disabled=${page === last} @click=${() => turn(Math.min(last, page + 1))}>Next</button>
  </div>`;
  return { shown, pager: last === 0 ? nothing : pager };
}

/** Lets what is too wide for the window scroll, by keyboard too. */
export function scroller(label: string, content: unknown) {
  return html`<div class="scroller" role="group" aria-label=${label} tabindex="0">${content}</div>`;
}

export function noMatch(text: string) {
  return html`<p class="empty">Nothing matches <q>${text}</q>.</p>`;
}
