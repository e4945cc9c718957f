import { responseEndOf } from './responses/response-end.js';
import type { RequestCheck, Returned } from './request-check.js';
import { rawResponse } from './incoming-call.js';

/** Waits for the handler and the response to end. Then releases the call's slots, and refunds or settles it. */
export class ResultWatcher {
  /** Until the guards have passed, the only way for a call to end is to fail. */
  #failed = true;
  #isRunning = false;
  #hasRun = false;
  #returned: Returned | undefined;
  /** For a call with a response: `undefined` until it is over, then whether it was completed. */
  #answered: boolean | undefined;

  constructor(readonly check: RequestCheck) {
    const { call } = check;
    if (!call.response) return;
    void responseEndOf(call)?.answered.then((answered) => {
      this.#answered = answered;
      this.#finishIfDone();
    });
  }

  guardsPassed(): void {
    this.#failed = false;
    // The client has hung up already, and nothing says that the handler will run.
    if (this.#answered !== undefined) this.#finishIfDone();
  }

  handlerStarts(): void {
    this.#isRunning = true;
  }

  /** Middleware can't see what the handler `returned`. */
  handlerEnded(failed: boolean, returned?: Returned): void {
    this.#isRunning = false;
    this.#hasRun = true;
    this.#returned = returned;
    this.#failed = failed;
    this.#finishIfDone();
  }

  #finishIfDone(): void {
    if (this.#isRunning) return;
    const { call } = this.check;
    const isAnswering = call.response && this.#answered === undefined;
    // A handler may return a stream, or answer later by itself, and that is still work in flight.
    if (!(isAnswering && call.ownsResponse)) this.check.releaseSlots();
    if (isAnswering || responseEndOf(call)?.signal.aborted) return;

    const hasBadStatus = call.ownsResponse && rawResponse(call.response).statusCode >= 400;
    // Where the handler is out of sight, only the status tells whether it threw.
    const returned = this.#returned ?? (hasBadStatus ? undefined : { result: undefined });
    const hasReturned = this.#hasRun && !this.#failed;
    void this.check.applyOutcome(!this.#failed && !hasBadStatus, hasReturned ? returned : undefined);
  }
}
