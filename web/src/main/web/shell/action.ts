import type { ReactiveControllerHost } from 'lit';

/** Something that the user asked for: one at a time, with its failure kept to be shown. */
export class Action {
  busy = false;
  error: unknown;

  constructor(private readonly host: ReactiveControllerHost) {}

  async run(work: () => Promise<unknown>) {
    if (this.busy) return;
    this.busy = true;
    this.error = undefined;
    this.host.requestUpdate();
    try {
      await work();
    } catch (error) {
      this.error = error;
    } finally {
      this.busy = false;
      this.host.requestUpdate();
    }
  }
}
