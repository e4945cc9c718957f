import { isRecord, invalidOption, type Check, type Checked } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import type { Duration } from '../../base/options/duration.js';
import type { Untyped } from '../incoming-call.js';
import type { FromRequest } from '../options/request-options.js';
import type { PriorityLevel } from './priority.js';

/** How a process refuses calls when it gets more than it can serve. */
export interface OverloadOptions<Context = Untyped> {
  /** The queueing that counts as overload, if it lasts or grows. Default 100 ms. */
  maxDelayMs?: Duration;
  /**
   * The priority of a call whose route has none. It is asked only under overload, and before any guard, so there is no
   * `request.user` yet. Default `'normal'`.
   */
  priority?: FromRequest<PriorityLevel | null | undefined, Context>;
  /** Count and report, but refuse nobody. Default: the `dryRun` of the limits. */
  dryRun?: boolean | string;
}

const overloadSchema = {
  maxDelayMs: checks.duration(),
  priority: checks.func<FromRequest<unknown>>(),
  dryRun: checks.boolean,
};

export type OverloadSettings = Checked<typeof overloadSchema>;

/** Gives `undefined` if the option is off. */
export const checkOverload: Check<OverloadSettings | undefined> = (value, place) => {
  if (isRecord(value)) return checks.object(overloadSchema)(value, place);
  try {
    return checks.boolean(value, place) ? {} : undefined;
  } catch {
    throw invalidOption(place, value, 'true, false or an object');
  }
};
