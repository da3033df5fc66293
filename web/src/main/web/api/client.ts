import type {
  Changes,
  Diagnosis,
  Edit,
  EditResult,
  Front,
  Options,
  ProblemInfo,
  Repair,
  RunInfo,
  RunOptions,
  Session,
  Solution,
  Summary,
  Understood,
} from './bodies';
import type { Problem } from './problem';
import { isMissing, request } from './request';

/** Names one solution of one run. */
export interface SolutionRef {
  runId: string;
  solutionId: string;
}

const problemUrl = (id: string) => `api/problems/${encodeURIComponent(id)}`;
const runUrl = (id: string) => `api/runs/${encodeURIComponent(id)}`;
const solutionUrl = (ref: SolutionRef) => `${runUrl(ref.runId)}/solutions/${encodeURIComponent(ref.solutionId)}`;
const query = (fields: Record<string, string>) => `?${new URLSearchParams(fields).toString()}`;

export const session = {
  get: () => request<Session>('GET', 'api/session'),
  end: () => request<undefined>('DELETE', 'api/session'),
};

export const problems = {
  templateUrl: 'api/template',
  workbookUrl: (id: string) => `${problemUrl(id)}?format=xlsx`,
  example: () => request<Problem>('GET', 'api/example'),
  list: () => request<ProblemInfo[]>('GET', 'api/problems'),
  create: (source: Problem | FormData) => request<ProblemInfo>('POST', 'api/problems', source),
  get: (id: string) => request<Problem>('GET', problemUrl(id)),
  replace: (id: string, problem: Problem) => request<ProblemInfo>('PUT', problemUrl(id), problem),
  remove: (id: string) => request<undefined>('DELETE', problemUrl(id)),
  check: (id: string) => request<Diagnosis>('GET', `${problemUrl(id)}/check`),
  repair: (id: string, { changes }: Repair) => request<ProblemInfo>('POST', `${problemUrl(id)}/repairs`, { changes }),
  replan: (id: string, announced: (SolutionRef & { run: RunOptions }) | FormData) =>
    request<RunInfo>('POST', `${problemUrl(id)}/replan`, announced),
  /** Undefined for a problem that came as JSON. */
  understood: (id: string) =>
    request<Understood>('GET', `${problemUrl(id)}/understood`).catch((error: unknown) => {
      if (isMissing(error)) return undefined;
      throw error;
    }),
};

export const runs = {
  eventsUrl: (id: string, after: string) => `${runUrl(id)}/events${after ? query({ after }) : ''}`,
  list: () => request<RunInfo[]>('GET', 'api/runs'),
  of: (problemId: string) => request<RunInfo[]>('GET', `api/runs${query({ problemId })}`),
  start: (problemId: string, options: RunOptions) => request<RunInfo>('POST', 'api/runs', { problemId, ...options }),
  get: (id: string) => request<RunInfo>('GET', runUrl(id)),
  stop: (id: string) => request<RunInfo>('POST', `${runUrl(id)}/stop`),
  remove: (id: string) => request<undefined>('DELETE', runUrl(id)),
  problem: (id: string) => request<Problem>('GET', `${runUrl(id)}/problem`),
  front: (id: string) => request<Front>('GET', `${runUrl(id)}/front`),
};

export const solutions = {
  exportUrl: (ref: SolutionRef, fields: Record<string, string>) => solutionUrl(ref) + query(fields),
  get: (ref: SolutionRef) => request<Solution>('GET', solutionUrl(ref)),
  summary: (ref: SolutionRef) => request<Summary>('GET', `${solutionUrl(ref)}/summary`),
  changes: (ref: SolutionRef) => request<Changes>('GET', `${solutionUrl(ref)}/changes`),
  options: (ref: SolutionRef, defence: string) =>
    request<Options>('GET', `${solutionUrl(ref)}/options${query({ defence })}`),
  edit: (ref: SolutionRef, edit: Edit) => request<EditResult>('POST', `${solutionUrl(ref)}/edits`, edit),
};

export function hasEnded(run: RunInfo): boolean {
  return run.status !== 'queued' && run.status !== 'running';
}

/** The settings of a run, for another like it. */
export function optionsOf({ timeLimit, maxSolutions, method, algorithm, seed }: RunInfo): RunOptions {
  return { timeLimit, maxSolutions, method, algorithm, seed };
}
