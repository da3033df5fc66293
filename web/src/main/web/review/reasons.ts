import { html, nothing } from 'lit';
import type { Ask, Reason, Repair } from '../api/bodies';
import type { Roster } from '../problem/roster';
import { count } from '../wording/numbers';

const MOST_TO_ASK = 8;

export interface Repairing {
  apply: (repair: Repair, defence: string) => void;
  busy: boolean;
  /** The repair already applied for each defence, by its message. */
  applied?: Record<string, string>;
}

export function whomToAsk(roster: Roster, ask: Ask[]) {
  if (ask.length === 0) return nothing;
  return html`<div class="row">
    <strong>Worth asking first</strong>
    <ul class="chips">
      ${ask
        .slice(0, MOST_TO_ASK)
        .map(
          ({ member, defences }) =>
            html`<li>
              ${roster.memberName(member)} <span class="muted">for ${count(defences.length, 'defence')}</span>
            </li>`,
        )}
    </ul>
  </div>`;
}

/** Each defence that is left out, with its cause and the repairs on offer. */
export function reasonList(roster: Roster, reasons: Reason[], repairing: Repairing) {
  return html`<ul class="reasons">
    ${reasons.map(
      (reason) =>
        html`<li>
          <div>
            <div class="row">
              <strong>${roster.defenceName(reason.defence)}</strong>
              <span class="badge ${reason.certain ? 'warning' : ''}"
                >${reason.certain ? 'Cannot be held as things stand' : 'No place in this schedule'}</span
              >
            </div>
            <p>${reason.message}</p>
          </div>
          <div>${repairs(reason, repairing)}</div>
        </li>`,
    )}
  </ul>`;
}

function repairs(reason: Reason, { apply, busy, applied }: Repairing) {
  const done = applied?.[reason.defence];
  if (done) return html`<p class="notice good">Applied: ${done}</p>`;
  if (reason.repairs.length === 0) return html`<p class="muted">No small change was found that lets it in.</p>`;
  return reason.repairs.map(
    (repair) =>
      html`<div class="spread repair">
        <span>${repair.message}</span>
        <button
          aria-label="Apply: ${repair.message}"
          aria-disabled=${busy}
          @click=${() => busy || apply(repair, reason.defence)}
        >
          Apply
        </button>
      </div>`,
  );
}
