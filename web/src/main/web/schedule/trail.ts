import { recall, remember } from '../shell/session';

export interface Step {
  from: string;
  to: string;
  /** What was done, and its effect. */
  message: string;
}

/** The edits that led to a solution. The server keeps every solution on the way, so to undo is to go back to one. */
export class Trail {
  private readonly key: string;

  constructor(runId: string) {
    this.key = `viva.trail.${runId}`;
  }

  /** Oldest first; none if the solution was not reached by editing. */
  stepsTo(solutionId: string): Step[] {
    const steps = recall<Step[]>(this.key, []);
    return steps.slice(0, steps.findLastIndex((step) => step.to === solutionId) + 1);
  }

  add(step: Step) {
    remember(this.key, [...this.stepsTo(step.from), step]);
  }

  /** Forgets the last edit, and answers with the solution before it. */
  undo(solutionId: string): string | undefined {
    const steps = this.stepsTo(solutionId);
    remember(this.key, steps.slice(0, -1));
    return steps.at(-1)?.from;
  }
}
