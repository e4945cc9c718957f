import { PenstockError } from '@penstock/rate-limit/internal-base';
import type { Operations, ToBroker } from './protocol.js';

/** A primary of revision 1 can't unblock a job, so the job asks for its place again after this long. */
const ASK_AGAIN_MS = 250;

const NEW_CALLS: Partial<Record<keyof Operations, string>> = {
  remove: 'remove()',
  clear: 'clear()',
  retryAll: 'retryAll()',
  setSchedule: 'schedule()',
  removeSchedule: 'unschedule()',
  listSchedules: 'schedules()',
  swapLastTick: '"catchUp"',
  waitingSince: 'the job browser',
  countFinished: 'the job browser',
  getSchedule: 'the job browser',
  countSchedules: 'the job browser',
};

/** What a message asks for that a primary of revision 1 would ignore or crash on, as users know it. */
export function newFeatureOf(message: ToBroker): string | undefined {
  switch (message[0]) {
    case 'add':
    case 'run': {
      const { unique, debounce, extras } = message[8] ?? {};
      if (unique !== undefined) return '"unique"';
      if (debounce !== undefined) return '"debounce"';
      return extras === undefined ? undefined : '"attempts", "backoffMs" or a hook\'s "capture" for one job';
    }
    case 'addMany':
      return 'addMany()';
    case 'log':
      return 'job.log()';
    case 'call':
      return message[2] === 'list' && message[3][3] ? '"offset"' : NEW_CALLS[message[2]];
    default:
      return undefined;
  }
}

/** A cron job notes its running tick under a name with a tab. Without the note, ticks go on as they did in revision 1. */
export function isOptionalCall(message: ToBroker): boolean {
  return message[0] === 'call' && message[2] === 'swapLastTick' && String(message[3][0]).includes('\t');
}

/** The message that has the same effect on a primary of revision 1, if any is needed. */
export function forOlderPrimary(message: ToBroker): ToBroker | undefined {
  if (message[0] === 'unblock') return undefined;
  if (message[0] !== 'end' || typeof message[3] === 'string' || message[3].type !== 'blocked') return message;
  return ['end', message[1], message[2], { type: 'deferred', delayMs: ASK_AGAIN_MS }];
}

/** For a read that the caller can do without: `undefined` if the primary doesn't know the call. */
export function unlessTooOld<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error: PenstockError) =>
    error.code === 'PENSTOCK_UNKNOWN_FORMAT' ? undefined : Promise.reject(error),
  );
}

export function primaryTooOld(feature: string): PenstockError {
  const problem = `The primary runs an older release of Penstock, which lacks ${feature}.`;
  return new PenstockError(
    'PENSTOCK_UNKNOWN_FORMAT',
    `${problem} Restart the cluster instead of reloading it.`,
  );
}
