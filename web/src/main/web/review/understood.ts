import { html, nothing } from 'lit';
import type { Understood } from '../api/bodies';
import { faultList } from '../shell/feedback';
import { count } from '../wording/numbers';

/** How each uploaded file was read, and what was guessed or left out. */
export function understoodPanel({ files, warnings = [], ...notes }: Understood) {
  return html`<section class="panel stack">
    <h2>How your files were read</h2>
    <ul class="chips">
      ${files.map(({ file, sheet, kind }) => html`<li>${sheet ? `${file}, ${sheet}` : file}: <strong>${kind}</strong></li>`)}
    </ul>
    ${
      warnings.length > 0
        ? html`<details class="notice warning" ?open=${warnings.length <= 5}>
            <summary>${count(warnings.length, 'warning')}</summary>
            ${faultList(warnings)}
          </details>`
        : nothing
    }
    ${note('No availability was found for', notes.withoutAvailability)}
    ${note('Names matched loosely', notes.looseMatches)} ${note('Columns ignored', notes.ignoredColumns)}
  </section>`;
}

function note(title: string, items: string[] = []) {
  return items.length > 0 ? html`<p><strong>${title}:</strong> ${items.join('; ')}</p>` : nothing;
}
