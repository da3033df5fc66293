import { html, nothing } from 'lit';
import type { RunInfo } from '../api/bodies';
import { hasEnded } from '../api/client';
import { count, duration, number } from '../wording/numbers';

const STATUSES: Record<RunInfo['status'], [name: string, tone: string]> = {
  queued: ['Waiting to start', ''],
  running: ['Searching', 'busy'],
  finished: ['Finished', 'good'],
  stopped: ['Stopped', ''],
  failed: ['Failed', 'error'],
};

export function statusBadge({ status }: RunInfo) {
  const [name, tone] = STATUSES[status];
  return html`<span class="badge ${tone}">${name}</span>`;
}

/** Where a run stands, in one line. */
export function runLine(run: RunInfo) {
  const timed = run.status === 'running' && run.workBudget === undefined;
  const time = timed ? `${duration(run.elapsedSeconds)} of ${duration(run.timeLimit)}` : duration(run.elapsedSeconds);
  const parts = run.solutions > 0 ? [time, count(run.solutions, 'schedule'), held(run)] : [time];
  return html`<span class="row">
    <span role="status">${statusBadge(run)}</span>
    <span>${run.status === 'queued' ? nothing : parts.join(' · ')}</span>
  </span>`;
}

export function progressBar(run: RunInfo) {
  if (hasEnded(run)) return nothing;
  const known = run.status === 'running' && run.workBudget === undefined;
  return html`<progress
    aria-label="Time used"
    max=${run.timeLimit}
    value=${known ? run.elapsedSeconds : nothing}
  ></progress>`;
}

/** How many defences are held, and whether more might be. */
export function held({ scheduled, defences, countProven }: RunInfo): string {
  if (scheduled === defences) return 'every defence is held';
  const certainty = countProven ? 'no schedule can hold more' : 'the most found, though more may fit';
  return `${number(scheduled)} of ${count(defences, 'defence')} held: ${certainty}`;
}
