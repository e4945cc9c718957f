import { conflictingOptions } from '../base/options/check-options.js';
import type { Period, StrategyName } from '../strategies/policy.js';

export const BUCKET_OPTIONS = ['burstCapacity', 'fillRate', 'initialTokens', 'minTokens'] as const;

/** The checked options that say how a limit's window runs. */
interface WindowOptions extends Partial<Record<(typeof BUCKET_OPTIONS)[number], number>> {
  windowMs?: number;
  period?: Period;
  timeZone?: string;
  strategy?: StrategyName;
  limits?: readonly WindowOptions[];
}

/** Lays one object's options over those that it inherits. `period` and `windowMs` replace each other. */
export function inheritLimit<Options extends WindowOptions>(
  where: string,
  inherited: Options,
  own: Options,
): Options {
  if (own.period && own.windowMs !== undefined) {
    const fix = 'Keep "period" to follow the calendar, or give each an entry of "limits" to have both.';
    throw conflictingOptions(where, `"period" and "windowMs" both say when the count starts afresh. ${fix}`);
  }
  const merged = { ...inherited, ...own };
  if (own.period) merged.windowMs = undefined;
  if (own.windowMs !== undefined) merged.period = undefined;
  // Beside `limits`, a strategy is only a default for the entries that have no period.
  if (merged.period && !own.limits) checkFixedWindow(where, merged.period, own);
  return merged;
}

/** Whether any of these limits has a `period`, its own or an inherited one. */
export function usesPeriod({ period, limits = [{}] }: WindowOptions): boolean {
  return limits.some((entry) => entry.period ?? (entry.windowMs === undefined && period));
}

/** Throws if `own` has a `timeZone` that has no effect in `merged`. */
export function checkTimeZoneIsUsed(where: string, own: WindowOptions, merged: WindowOptions): void {
  if (own.timeZone === undefined || usesPeriod(merged)) return;
  const fix = 'Add a period, such as period: "day", in place of "windowMs".';
  throw conflictingOptions(where, `"timeZone" is for "period", which is not given. ${fix}`);
}

function checkFixedWindow(where: string, period: Period, own: WindowOptions): void {
  const isFixed = (own.strategy ?? 'fixed-window') === 'fixed-window';
  const option = isFixed ? BUCKET_OPTIONS.find((name) => own[name] !== undefined) : 'strategy';
  if (!option) return;
  const problem = `period: "${period}" is a fixed window, but "${option}" is ${JSON.stringify(own[option])}.`;
  throw conflictingOptions(where, `${problem} Remove "${option}", or use "windowMs" in place of the period.`);
}
