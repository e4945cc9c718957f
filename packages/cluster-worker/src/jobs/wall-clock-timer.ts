import { startTimer, type Timer } from '@penstock/rate-limit/internal-base';

/** Timers don't follow the wall clock when it is set or the machine sleeps, so it is read this often. */
const READ_CLOCK_MS = 30_000;

/** Calls `fire` once `Date.now()` has reached `at`. It keeps the process alive meanwhile, unless `ref` is false. */
export function startWallClockTimer(at: number, fire: () => void, { ref = true } = {}): Timer {
  const arm = (): Timer => startTimer(Math.min(at - Date.now(), READ_CLOCK_MS), check, { ref });
  const check = (): void => (Date.now() < at ? void (timer = arm()) : fire());
  let timer = arm();
  return { cancel: () => timer.cancel() };
}
