import type { ReactiveControllerHost } from "lit";
import { send } from "../api/client";
import { refreshAll } from "../live/live";
import { Failure } from "./failure";
import { currentPress, whileBusy } from "./presses";

const LONGEST_RELOAD_MS = 1_500;

/**
 * Does the work of buttons that need no dialog, and keeps the refusal to show. The pressed button
 * is busy until the page shows the outcome, and a repeated press does nothing.
 */
export class Action {
  private readonly failure: Failure;
  private readonly underWay = new Set<unknown>();

  constructor(host: ReactiveControllerHost) {
    this.failure = new Failure(host);
  }

  post(path: string, body?: object): Promise<void> {
    return this.run(() => send("POST", path, body), path);
  }

  remove(path: string): Promise<void> {
    return this.run(() => send("DELETE", path), path);
  }

  /** Call it from the click's handler. Only one piece of work for a `subject` runs at a time. */
  async run(work: () => Promise<unknown>, subject: unknown = currentPress().button): Promise<void> {
    if (!this.underWay.has(subject)) {
      await whileBusy(() => this.attempt(work, subject));
    }
  }

  private async attempt(work: () => Promise<unknown>, subject: unknown): Promise<void> {
    this.underWay.add(subject);
    this.failure.clear();
    try {
      await work();
    } catch (error) {
      this.failure.showBriefly(error);
    }
    await Promise.race([refreshAll(), new Promise((done) => setTimeout(done, LONGEST_RELOAD_MS))]);
    this.underWay.delete(subject);
  }

  refusal() {
    return this.failure.render();
  }
}
