import { checkOptions } from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import type { Duration } from '../base/options/duration.js';
import { startTimer, type Timer } from '../base/scheduling/timers.js';

/** Options of `throttle`. */
export interface ThrottleOptions {
  /** The least time between reports. Default 1000. */
  minDelayMs?: Duration;
  /** With no notice, a report still comes this often. 0 is never; below `minDelayMs`, it is that. Default 5000. */
  maxDelayMs?: Duration;
}

/** Options of the function that `throttle` returns. */
export interface NotifyOptions {
  /** Reports now, however recent the last report is. */
  force?: boolean;
  /** Ends the timers, and with them a report that is waiting: add `force` for a last one. A later notice starts anew. */
  halt?: boolean;
  /** Replaces the function, from now on. */
  report?: () => void;
}

const checkReport = checks.func<() => void>();
const schema = {
  minDelayMs: checks.duration({ min: 0 }),
  maxDelayMs: checks.duration({ min: 0, infinite: true }),
};
const notifySchema = { force: checks.boolean, halt: checks.boolean, report: checkReport };

/**
 * Turns a flood of notices into evenly spaced reports. The first notice is reported at once, and the last is
 * never dropped: a pending report keeps the process alive, while those that come without notice don't.
 *
 * @example
 * const notify = throttle(() => console.log(`${done} done`));
 * notify();
 */
export function throttle(report: () => void, options?: ThrottleOptions): (options?: NotifyOptions) => void {
  checkReport(report, { where: 'throttle', name: 'report' });
  const { minDelayMs = 1000, maxDelayMs = 5000 } = checkOptions('throttle', options, schema);
  const heartbeatMs = maxDelayMs === 0 ? Infinity : Math.max(minDelayMs, maxDelayMs);
  let reportedAt = -Infinity;
  let pending = false;
  let timer: Timer | undefined;

  const stop = (): void => {
    timer?.cancel();
    pending = false;
  };

  // The next timer is set first, so that `report` may throw or call `notify`.
  const reportNow = (halt = false): void => {
    stop();
    reportedAt = performance.now();
    if (!halt && heartbeatMs < Infinity) timer = startTimer(heartbeatMs, reportWhenDue);
    report();
  };

  // A timer may fire a little early, so check the clock.
  const reportWhenDue = (): void => {
    const waitMs = reportedAt + minDelayMs - performance.now();
    if (waitMs <= 0) return reportNow();
    timer?.cancel();
    timer = startTimer(Math.ceil(waitMs), reportWhenDue, { ref: pending });
  };

  return (notice) => {
    const { force, halt, report: replacement } = checkOptions('notify', notice, notifySchema);
    report = replacement ?? report;
    if (force) return reportNow(halt);
    if (halt) return stop();
    // A busy loop lets no timer run, so a notice brings a report that is due.
    if (pending && performance.now() < reportedAt + minDelayMs) return;
    pending = true;
    reportWhenDue();
  };
}
