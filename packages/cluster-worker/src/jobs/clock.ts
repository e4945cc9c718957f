import { detached, startTimer, type Timer } from '@penstock/rate-limit/internal-base';

/** The last time that a `Date` can hold. */
export const LAST_TIME = 8.64e15;
/** Timers don't follow the wall clock when it is set or the machine sleeps, so it is read this often. */
const READ_CLOCK_MS = 30_000;

/** The time, as the embedded engine and schedules see it. The testing helpers bring a clock of their own. */
export interface Clock {
  /** Unix milliseconds. */
  now(): number;
  /** Calls `fire` once `now` has reached `at`. It keeps the process alive meanwhile, unless `ref` is false. */
  at(at: number, fire: () => void, options?: { ref?: boolean }): Timer;
  /** Calls `fire` once the calls that are being made just now have been gathered. */
  soon(fire: () => void): Timer;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  at(at, fire, { ref = true } = {}) {
    const arm = (): Timer => startTimer(Math.min(at - Date.now(), READ_CLOCK_MS), check, { ref });
    const check = (): void => (Date.now() < at ? void (timer = arm()) : fire());
    let timer = arm();
    return { cancel: () => timer.cancel() };
  },
  soon(fire) {
    const immediate = detached(() => setImmediate(fire));
    return { cancel: () => clearImmediate(immediate) };
  },
};
