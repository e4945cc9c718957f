import { checks, invalidOption, messageOf, nearest, type Check } from '@penstock/rate-limit/internal-base';
import { Cron } from 'croner';
import { toCronerDialect } from './cron-dialect.js';
import { steadyOffsetMs } from './zone-offset.js';

/** The first tick after an instant, both in Unix milliseconds. */
export type NextTick = (after: number) => number;

/** Enough for a schedule at each minute of the day. */
const MAX_REMEMBERED = 2000;

/** Throws for a bad pattern. */
export function ticksOf(pattern: string, timeZone?: string): NextTick {
  if (timeZone === undefined) return parse(pattern, {});
  const onWallClock = withoutZone(pattern);
  // Croner takes long over a zone, so it gets only the times near a change of the clocks.
  return (after) => {
    const offsetMs = steadyOffsetMs(timeZone, after);
    if (!Number.isNaN(offsetMs)) {
      const wallTime = onWallClock(after + offsetMs);
      const tick =
        wallTime === Infinity ? Infinity : wallTime - steadyOffsetMs(timeZone, wallTime - offsetMs);
      if (!Number.isNaN(tick)) return tick;
    }
    return withZone(`${timeZone} ${pattern}`)(after);
  };
}

/** The last tick that is later than `after` and no later than `until`. It halves the span, so any gap is cheap. */
export function lastTickBetween(nextTick: NextTick, after: number, until: number): number | undefined {
  if (nextTick(after) > until) return undefined;
  let [early, late] = [after, until];
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (nextTick(middle) <= until) early = middle;
    else late = middle;
  }
  return nextTick(early);
}

const withoutZone = remembering((pattern) => parse(pattern, { utcOffset: 0 }));

const withZone = remembering((key) => {
  const space = key.indexOf(' ');
  return parse(key.slice(space + 1), { timezone: key.slice(0, space) });
});

/** Croner only does the arithmetic here: without a function it starts no timer. */
function parse(pattern: string, zone: { timezone?: string; utcOffset?: number }): NextTick {
  const cron = new Cron(toCronerDialect(pattern), { ...zone, mode: '5-or-6-parts' });
  // Schedules that share a pattern ask at about the same time.
  let last = { after: Infinity, tick: -Infinity };
  return (after) => {
    if (after < last.after || after >= last.tick)
      last = { after, tick: cron.nextRun(new Date(after))?.getTime() ?? Infinity };
    return last.tick;
  };
}

function remembering<T>(make: (key: string) => T): (key: string) => T {
  const made = new Map<string, T>();
  return (key) => {
    if (made.has(key)) return made.get(key) as T;
    if (made.size >= MAX_REMEMBERED) made.clear();
    const value = make(key);
    made.set(key, value);
    return value;
  };
}

export const checkCron: Check<string> = (value, place) => {
  const pattern = checks.text(value, place).trim();
  const fields = pattern.split(/\s+/).length;
  let problem = 'this one never comes';
  try {
    // Croner would take text with a colon for a single date.
    if (pattern.includes(':')) problem = 'not a time or a date';
    // Croner's own message allows seven.
    else if (!pattern.startsWith('@') && fields !== 5 && fields !== 6) problem = `this has ${fields}`;
    else if (withoutZone(pattern)(Date.now()) < Infinity) return pattern;
  } catch (error) {
    problem = messageOf(error).replace(/^\w+: |\.$/g, '');
  }
  throw invalidOption(place, value, `five or six cron fields, such as "0 3 * * *" (${problem})`);
};

const resolveZone = remembering(
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone,
);

export const checkTimeZone: Check<string> = (value, place) => {
  const timeZone = checks.text(value, place).trim();
  try {
    return resolveZone(timeZone);
  } catch {
    const suggestion = nearest(timeZone, Intl.supportedValuesOf('timeZone'));
    throw invalidOption(place, value, 'a time zone, such as "Europe/Berlin"', suggestion);
  }
};
