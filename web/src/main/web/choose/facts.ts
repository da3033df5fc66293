/** How a solution's qualities are shown, wherever it appears. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Point, Summary } from '../api/bodies';
import type { Objective } from '../api/problem';
import { styled } from '../shell/styled';
import { number } from '../wording/numbers';
import { capitalised, directionOf, nameOf, OBJECTIVES, PROVEN, scoreOf, shortId } from '../wording/objectives';
import { standing, type Extents } from './extents';

/** A solution with its qualities in words. */
export interface Described {
  point: Point;
  summary: Summary;
}

export function sentence({ summary }: Described, objective: Objective): string {
  return capitalised(summary.sentences[objective] ?? '');
}

/** One sentence for each objective and, given the front's extents, a bar that is full for the best found. */
export function facts(objectives: Objective[], described: Described, extents?: Extents, stressed: Objective[] = []) {
  return html`<dl class="facts">
    ${objectives.map(
      (objective) =>
        html`<div class=${stressed.includes(objective) ? 'stressed' : ''}>
          <dt>${nameOf(objective)}</dt>
          <dd>
            ${sentence(described, objective)}
            ${extents ? meter(standing(extents, described.point, objective)) : nothing}
          </dd>
        </div>`,
    )}
  </dl>`;
}

function meter(share: number) {
  const label = `${Math.round(share * 100)}% of the way from the worst found to the best`;
  return html`<span
    class="meter"
    role="img"
    aria-label=${label}
    title=${label}
    ${styled({ '--share': share })}
  ></span>`;
}

/** The raw values, one step away. */
export function scores(objectives: Objective[], point: Point) {
  return html`<details class="scores">
    <summary>Scores</summary>
    <ul>
      ${objectives.map(
        (objective) =>
          html`<li>
            <strong>${nameOf(objective)} ${number(scoreOf(point.objectives, objective))}</strong>
            <span class="muted">(${directionOf(objective)}). ${OBJECTIVES[objective].formula}</span>
          </li>`,
      )}
    </ul>
  </details>`;
}

export function provenBadge({ proven }: Point) {
  return proven ? html`<span class="badge good" title=${PROVEN}>◆ Proven</span>` : nothing;
}

export function provenNote() {
  return html`<p class="muted small">
    <strong>◆ Proven:</strong> ${PROVEN} Schedules without the mark keep every rule too.
  </p>`;
}

/** Emits `tick` with the solution's id. */
export function compareBox(id: string, ticked: string[], label = 'Compare') {
  const tick = (event: Event) => event.target?.dispatchEvent(new CustomEvent('tick', { detail: id, bubbles: true }));
  return html`<label class="check">
    <input
      type="checkbox"
      aria-label="Compare ${shortId(id)}"
      .checked=${live(ticked.includes(id))}
      @change=${tick}
    />${label}
  </label>`;
}
