import { html, nothing } from 'lit';
import { links } from './routes';

const STEPS = ['Your files', 'Check', 'Choose', 'Adjust and send'];

interface Heading {
  /** Counts from 1. */
  step: 2 | 3 | 4;
  problemId: string;
  runId?: string;
  title: string;
  lead?: unknown;
  actions?: unknown;
}

/** The top of a view: where the user is on the way, with links to the steps already taken. It also names the browser's tab. */
export function heading({ step, problemId, runId, title, lead, actions }: Heading) {
  document.title = `${title} · ${STEPS[step - 1] ?? ''} · Viva`;
  const targets = [links.start, links.review(problemId), runId && links.run(runId)];
  return html`
    <nav class="steps" aria-label="Steps">
      <ol>
        ${STEPS.map((name, index) => {
          const target = index + 1 !== step && targets[index];
          return html`<li aria-current=${index + 1 === step ? 'step' : nothing}>
            ${target ? html`<a href=${target}>${name}</a>` : html`<span>${name}</span>`}
          </li>`;
        })}
      </ol>
    </nav>
    <div class="page-heading">
      <div>
        <h1>${title}</h1>
        <div class="muted">${lead}</div>
      </div>
      <div class="row">${actions}</div>
    </div>
  `;
}
