import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Objective, Problem } from '../api/problem';
import { OBJECTIVES } from '../wording/objectives';
import { ProblemEditor } from './problem-editor';

/** Which objectives the schedules are judged by. */
@customElement('viva-objectives-editor')
export class ObjectivesEditor extends ProblemEditor {
  protected heading() {
    return 'What matters to you?';
  }

  protected edited(problem: Problem) {
    const objectives = [...this.querySelectorAll<HTMLInputElement>('input:checked')].map(
      (box) => box.value as Objective,
    );
    if (objectives.length === 0) throw new Error('Tick at least one.');
    return { ...problem, objectives };
  }

  protected body() {
    const { objectives, defences } = this.roster.problem;
    const replanned = objectives.includes('changes') || defences.some((defence) => defence.previous);
    const offered = (Object.keys(OBJECTIVES) as Objective[]).filter((key) => key !== 'changes' || replanned);
    return html`
      <p class="muted">
        Holding as many defences as possible always comes first. You need not rank the rest: Viva shows you the
        trade-offs.
      </p>
      ${offered.map(
        (key) =>
          html`<label class="check">
            <input type="checkbox" value=${key} ?checked=${objectives.includes(key)} />
            <span><strong>${OBJECTIVES[key].name}.</strong> ${OBJECTIVES[key].aim}</span>
          </label>`,
      )}
    `;
  }
}
