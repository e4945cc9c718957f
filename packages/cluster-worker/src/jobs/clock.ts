import { detached, type Timer } from '@penstock/rate-limit/internal-base';
import { startWallClockTimer } from './wall-clock-timer.js';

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
  at: startWallClockTimer,
  soon(fire) {
    const immediate = detached(() => setImmediate(fire));
    return { cancel: () => clearImmediate(immediate) };
  },
};
