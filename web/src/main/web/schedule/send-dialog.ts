import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Placement, Solution } from '../api/bodies';
import { solutions, type SolutionRef } from '../api/client';
import type { Roster } from '../problem/roster';
import { dropdown } from '../shell/controls';
import { Dialog } from '../shell/dialog';
import { links } from '../shell/routes';
import { alphabetically } from '../wording/search';

type Audience = 'member' | 'student' | 'room';

const FILES: [format: string, name: string, use: string][] = [
  ['xlsx', 'Workbook', 'The timetable as a list, as a grid, and for each member.'],
  ['csv', 'CSV', 'One row for each defence, for other programs.'],
  ['ics', 'Calendar', 'Every defence, for Outlook, Google or Apple calendars.'],
  ['zip', 'A calendar for each person', 'A zip file, to attach one to each message.'],
];

/** Step 7: the schedule as files and on paper. */
@customElement('viva-send-dialog')
export class SendDialog extends Dialog {
  @property({ attribute: false }) ref!: SolutionRef;
  @property({ attribute: false }) roster!: Roster;
  @property({ attribute: false }) solution!: Solution;
  @state() private audience: Audience = 'member';
  @state() private whose?: string;

  protected heading() {
    return 'Send it out';
  }

  protected body() {
    const named = this.named();
    const whose = named.find(([id]) => id === this.whose)?.[0] ?? named[0]?.[0];
    return html`
      <div class="exports">
        ${FILES.map(
          ([format, name, use]) =>
            html`<a href=${solutions.exportUrl(this.ref, { format })} download
              ><strong>${name}</strong><span class="muted">${use}</span></a
            >`,
        )}
        <a href=${links.print(this.ref)}
          ><strong>Print view</strong><span class="muted">For the notice board, or to save as a PDF.</span></a
        >
      </div>
      ${
        whose === undefined
          ? nothing
          : html`<div class="fields">
              ${dropdown(
                'One calendar, for a',
                [
                  ['member', 'member'],
                  ['student', 'student'],
                  ['room', 'room'],
                ],
                this.audience,
                (audience) => (this.audience = audience),
              )}
              ${dropdown('Namely', named, whose, (id) => (this.whose = id))}
              <a
                class="button"
                href=${solutions.exportUrl(this.ref, { format: 'ics', [this.audience]: whose })}
                download
                >Download this calendar</a
              >
            </div>`
      }
    `;
  }

  /** The ids and names of those in the schedule. */
  private named(): [string, string][] {
    const { roster } = this;
    const entries: Record<Audience, (placement: Placement) => [string, string][]> = {
      member: ({ committee }) => committee.map(({ member }) => [member, roster.memberName(member)]),
      student: ({ defence }) => [[defence, roster.defenceName(defence)]],
      room: ({ room }) => [[room, room]],
    };
    return [...new Map(this.solution.schedule.flatMap(entries[this.audience]))].sort(([, a], [, b]) =>
      alphabetically(a, b),
    );
  }
}
