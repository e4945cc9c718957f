import { checks, invalidOption, messageOf, nearest, type Check } from '@penstock/rate-limit/internal-base';
import { Cron } from 'croner';

/** The first tick after an instant, both in Unix milliseconds. */
export type NextTick = (after: number) => number;

/** Croner only does the arithmetic here: without a function it starts no timer. */
export function ticksOf(pattern: string, timeZone?: string): NextTick {
  const cron = new Cron(pattern, { timezone: timeZone, mode: '5-or-6-parts' });
  return (after) => cron.nextRun(new Date(after))?.getTime() ?? Infinity;
}

export const checkCron: Check<string> = (value, place) => {
  const pattern = checks.text(value, place).trim();
  let problem = 'this one never comes';
  try {
    // Croner would take text with a colon for a single date.
    if (pattern.includes(':')) problem = 'not a time or a date';
    else if (ticksOf(pattern)(Date.now()) < Infinity) return pattern;
  } catch (error) {
    problem = messageOf(error).replace(/^\w+: |\.$/g, '');
  }
  throw invalidOption(place, value, `five or six cron fields, such as "0 3 * * *" (${problem})`);
};

export const checkTimeZone: Check<string> = (value, place) => {
  const timeZone = checks.text(value, place).trim();
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    const suggestion = nearest(timeZone, Intl.supportedValuesOf('timeZone'));
    throw invalidOption(place, value, 'a time zone, such as "Europe/Berlin"', suggestion);
  }
};
