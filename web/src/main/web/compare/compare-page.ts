import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Placement } from '../api/bodies';
import type { Objective } from '../api/problem';
import { histograms } from '../charts/histograms';
import { provenBadge, sentence } from '../choose/facts';
import { loadsOf } from '../problem/loads';
import type { Roster } from '../problem/roster';
import { openRun, openSolution, type OpenedSolution } from '../schedule/opened';
import { Component } from '../shell/component';
import { paged, scroller } from '../shell/controls';
import { loadedPage } from '../shell/feedback';
import { heading } from '../shell/heading';
import { Query } from '../shell/query';
import { links } from '../shell/routes';
import { dayAndTime } from '../wording/dates';
import { count, number } from '../wording/numbers';
import { gain, nameOf, scoreOf, shortId } from '../wording/objectives';
import { defenceDifferences, memberDifferences, type DefenceDifference, type MemberDifference } from './differences';

const VERDICTS: [MemberDifference['verdict'], string][] = [
  ['loses', 'Better off in A'],
  ['mixed', 'Some of each'],
  ['gains', 'Better off in B'],
];

/** Two solutions side by side: their scores, who gains or loses, and what differs. */
@customElement('viva-compare-page')
export class ComparePage extends Component {
  @property() runId!: string;
  @property() a!: string;
  @property() b!: string;
  @state() private page = 0;

  private readonly opened = new Query(
    this,
    () => this.runId,
    () => {
      const open = (solutionId: string) => openSolution({ runId: this.runId, solutionId });
      return Promise.all([openRun(this.runId), open(this.a), open(this.b)]);
    },
  );

  override render() {
    return loadedPage(this.opened, ([{ run, roster }, a, b]) => {
      const differences = defenceDifferences(roster, a.point, b.point);
      return html`
        ${heading({
          step: 3,
          problemId: run.problemId,
          title: 'Two schedules compared',
          lead: `${run.problemName} · they differ in ${number(differences.length)} of ${count(run.defences, 'defence')}`,
          actions: html`<a class="button" href=${links.run(run.id)}>Back to all schedules</a>`,
        })}
        <div class="stack roomy">
          <div class="halves">${this.side('A', run.objectives, a, b)} ${this.side('B', run.objectives, b, a)}</div>
          ${guard([a, b], () => members(roster, a, b))} ${this.defences(roster, differences)}
        </div>
      `;
    });
  }

  private side(letter: string, objectives: Objective[], own: OpenedSolution, other: OpenedSolution) {
    const { point } = own;
    return html`<article class="panel card">
      <div class="row">
        <h2>${letter}: schedule ${shortId(point.id)}</h2>
        ${provenBadge(point)}
      </div>
      <dl class="facts">
        ${objectives.map(
          (objective) =>
            html`<div>
              <dt>${nameOf(objective)} · ${number(scoreOf(point.objectives, objective))}</dt>
              <dd>
                ${sentence(own, objective)}
                ${gain(objective, other.point.objectives, point.objectives) > 0 ? html`<span class="badge good">Better</span>` : nothing}
              </dd>
            </div>`,
        )}
      </dl>
      <footer>
        <a class="button" href=${links.solution({ runId: this.runId, solutionId: point.id })}>Open ${letter}</a>
      </footer>
    </article>`;
  }

  private defences(roster: Roster, differences: DefenceDifference[]) {
    if (differences.length === 0) return nothing;
    const { shown, pager } = paged(differences, 20, this.page, (page) => (this.page = page));
    const table = html`<table class="list">
      <thead>
        <tr>
          <th scope="col">Defence</th>
          <th scope="col">In A</th>
          <th scope="col">In B</th>
        </tr>
      </thead>
      <tbody>
        ${shown.map(
          ({ defence, a, b }) =>
            html`<tr>
              <th scope="row">${roster.defenceName(defence)}</th>
              <td>${placed(roster, a, b)}</td>
              <td>${placed(roster, b, a)}</td>
            </tr>`,
        )}
      </tbody>
    </table>`;
    return html`<section class="panel stack">
      <h2>What differs</h2>
      ${scroller('Differences', table)}${pager}
    </section>`;
  }
}

function members(roster: Roster, a: OpenedSolution, b: OpenedSolution) {
  const [first, second] = [loadsOf(roster, a.point.schedule), loadsOf(roster, b.point.schedule)];
  const differences = memberDifferences(first, second);
  const column = (title: string, those: MemberDifference[]) =>
    html`<div class="stack">
      <h3>${title} <span class="muted small">${count(those.length, 'member')}</span></h3>
      <ul class="lines bounded" tabindex="0" aria-label=${title} ?hidden=${those.length === 0}>
        ${those.map(
          ({ member, burdens }) =>
            html`<li>
              ${roster.memberName(member)}
              <div class="muted small">${burdens.join(' · ')}</div>
            </li>`,
        )}
      </ul>
    </div>`;
  return html`
    <section class="panel stack">
      <h2>Who gains or loses <span class="muted small">from A to B</span></h2>
      <div class="tiles">
        ${VERDICTS.map(([verdict, title]) =>
          column(
            title,
            differences.filter((one) => one.verdict === verdict),
          ),
        )}
      </div>
    </section>
    ${histograms([
      { name: 'A', loads: first },
      { name: 'B', loads: second },
    ])}
  `;
}

/** A placement, with what differs from the other one marked. */
function placed(roster: Roster, own?: Placement, other?: Placement) {
  if (!own) return html`<mark>Not scheduled</mark>`;
  const part = (text: string, same: boolean) => (same ? text : html`<mark>${text}</mark>`);
  return html`${part(dayAndTime(own.start), own.start === other?.start)} · ${part(own.room, own.room === other?.room)}
    <div class="small">
      ${own.committee.map(({ member }, n) => html`${n > 0 ? ', ' : ''}${part(roster.memberName(member), member === other?.committee[n]?.member)}`)}
    </div>`;
}
