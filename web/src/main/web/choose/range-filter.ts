import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Objective } from '../api/problem';
import { field } from '../shell/component';
import { styled } from '../shell/styled';
import { number } from '../wording/numbers';
import { directionOf, nameOf } from '../wording/objectives';
import type { Range } from './extents';

/** A slider with two handles. A handle at its end sets no limit, so better solutions that come later are let in. */
export function rangeFilter(
  objective: Objective,
  [least, most]: Range,
  range: Range | undefined,
  limit: (range?: Range) => void,
) {
  const clamp = (value: number) => Math.min(most, Math.max(least, value));
  const [low, high] = [clamp(range?.[0] ?? least), clamp(range?.[1] ?? most)];
  const set = (from: number, to: number) =>
    limit(
      from <= least && to >= most
        ? undefined
        : [from <= least ? Number.MIN_SAFE_INTEGER : from, to >= most ? Number.MAX_SAFE_INTEGER : to],
    );
  const share = (value: number) => (most > least ? (value - least) / (most - least) : 0);
  const handle = (end: string, value: number, move: (value: number) => void) =>
    html`<input
      type="range"
      aria-label="${nameOf(objective)}, ${end}"
      min=${least}
      max=${most}
      .value=${live(String(value))}
      @input=${(event: Event) => move(field(event).valueAsNumber)}
    />`;
  return html`<div class="range">
    <div><strong>${nameOf(objective)}</strong> <span class="muted small">${directionOf(objective)}</span></div>
    <div
      class="handles ${share(low) > 0.5 ? 'low-on-top' : ''}"
      ${styled({ '--low': share(low), '--high': share(high) })}
    >
      ${handle('at least', low, (value) => set(Math.min(value, high), high))}
      ${handle('at most', high, (value) => set(low, Math.max(value, low)))}
    </div>
    <div class="limits muted small">From ${number(low)} to ${number(high)}</div>
  </div>`;
}
