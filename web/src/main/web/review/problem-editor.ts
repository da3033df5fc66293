import { property } from 'lit/decorators.js';
import type { Problem } from '../api/problem';
import type { Roster } from '../problem/roster';
import { Dialog } from '../shell/dialog';

/** Stores a change to the problem. It fails with the server's faults if the result is not valid. */
export type Save = (change: (problem: Problem) => Problem) => Promise<void>;

/** A dialog that changes one part of the problem. */
export abstract class ProblemEditor extends Dialog {
  @property({ attribute: false }) roster!: Roster;
  @property({ attribute: false }) save!: Save;

  protected abstract edited(problem: Problem): Problem;

  protected override confirmation() {
    return { label: 'Save', work: () => this.save((problem) => this.edited(problem)) };
  }

  /** Changes the editor's own copy of something, and draws it again. */
  protected change<T extends object>(draft: T, fields: Partial<T>) {
    Object.assign(draft, fields);
    this.requestUpdate();
  }
}

/** The number in a field, or undefined if it is empty. */
export function optionalNumber(input: HTMLInputElement): number | undefined {
  return input.value === '' ? undefined : input.valueAsNumber;
}
