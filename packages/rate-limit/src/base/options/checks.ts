import { nearest } from '../diagnostics/did-you-mean.js';
import { inside, invalidOption, isRecord, type Check } from './check-options.js';
import { parseDuration } from './duration.js';

export { object } from './check-options.js';

interface Range {
  /** Default 0. */
  min?: number;
  max?: number;
  /** Whether `min` itself is too little. */
  aboveMin?: boolean;
  whole?: boolean;
  /** Whether `Infinity` is allowed. */
  infinite?: boolean;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED_DIGITS = /^\d{1,3}([,_' ]\d{3})+$/;

/** A number, or text that spells one. */
export function number(range: Range = {}): Check<number> {
  const { min = 0, max = Number.MAX_SAFE_INTEGER, aboveMin = false, whole = false, infinite = false } = range;
  const bounds = [
    min === -Infinity ? '' : aboveMin ? `above ${min}` : `at least ${min}`,
    range.max === undefined ? '' : `at most ${max}`,
  ].filter(Boolean);
  const allowed = `a ${whole ? 'whole ' : ''}number, ${bounds.join(' and ')}${infinite ? ', or Infinity' : ''}`;

  return (value, place) => {
    const parsed = typeof value === 'string' ? parseNumber(value.trim()) : value;
    if (parsed === Infinity && infinite) return parsed;
    if (typeof parsed === 'number' && Number.isFinite(parsed) && (!whole || Number.isInteger(parsed))) {
      if ((aboveMin ? parsed > min : parsed >= min) && parsed <= max) return parsed;
    }
    throw invalidOption(place, value, allowed, withoutGrouping(value));
  };
}

/** A duration, as whole milliseconds. `min` is 1 unless given. */
export function duration({ min = 1, infinite = false }: Pick<Range, 'min' | 'infinite'> = {}): Check<number> {
  const allowed = `a duration of at least ${min} ms, such as 5000, "30s" or "15m"${infinite ? ', or Infinity' : ''}`;
  return (value, place) => {
    const ms = typeof value === 'string' ? parseDuration(value) : value;
    if (
      typeof ms === 'number' &&
      ms >= min &&
      (ms <= Number.MAX_SAFE_INTEGER || (ms === Infinity && infinite))
    ) {
      return Math.round(ms);
    }
    throw invalidOption(place, value, allowed, withoutGrouping(value));
  };
}

/** A boolean, or text that spells one. */
export const boolean: Check<boolean> = (value, place) => {
  const spelt = typeof value === 'object' ? '' : String(value).trim();
  if (/^(true|1|yes|on)$/i.test(spelt)) return true;
  if (/^(false|0|no|off)$/i.test(spelt)) return false;
  throw invalidOption(place, value, 'true or false');
};

/** Text that isn't blank. */
export const text: Check<string> = (value, place) => {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw invalidOption(place, value, 'text that is not empty');
};

/** One of some lower-case words, in any case. */
export function oneOf<const Word extends string>(...words: Word[]): Check<Word> {
  return (value, place) => {
    const spelt = typeof value === 'string' ? value.trim().toLowerCase() : '';
    if (words.includes(spelt as Word)) return spelt as Word;
    const allowed = `one of ${words.map((word) => `"${word}"`).join(', ')}`;
    throw invalidOption(place, value, allowed, nearest(spelt, words));
  };
}

/** A time zone that `Intl` knows, as it was written: versions of Node disagree on a zone's main name. */
export const timeZone: Check<string> = (value, place) => {
  const name = typeof value === 'string' ? value.trim() : '';
  if (isTimeZone(name)) return name;
  const zones = ['UTC', ...Intl.supportedValuesOf('timeZone')];
  const city = `/${name.toLowerCase().replaceAll(' ', '_')}`;
  const suggestion = zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? nearest(name, zones);
  throw invalidOption(place, value, 'a time zone, such as "Europe/Berlin"', suggestion);
};

export function func<F extends (...args: never[]) => unknown>(): Check<F> {
  return (value, place) => {
    if (typeof value === 'function') return value as F;
    throw invalidOption(place, value, 'a function');
  };
}

/** A function, or else whatever `check` takes. */
export function orFunc<T, F extends (...args: never[]) => unknown>(check: Check<T>): Check<T | F> {
  return (value, place) => (typeof value === 'function' ? (value as F) : check(value, place));
}

/** A list, or comma-separated text. */
export function list<T>(item: Check<T>): Check<T[]> {
  return (value, place) => {
    const items = typeof value === 'string' ? splitList(value) : value;
    if (!Array.isArray(items)) throw invalidOption(place, value, 'a list');
    return items.map((entry, index) => item(entry, { ...place, name: `${place.name}[${index}]` }));
  };
}

/** An object whose names are the user's own. */
export function named<T>(item: Check<T>): Check<Map<string, T>> {
  return (value, place) => {
    if (!isRecord(value)) throw invalidOption(place, value, 'an object');
    const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return new Map(given.map(([name, entry]) => [name, item(entry, inside(place, name))]));
  };
}

/** An object that has these methods. `what` completes "it must be …". */
export function withMethods<T>(what: string, ...methods: string[]): Check<T> {
  return (value, place) => {
    if (methods.every((name) => typeof Object(value)[name] === 'function')) return value as T;
    throw invalidOption(place, value, what);
  };
}

/** Asking `Intl` is slow, and `checkRateLimit` checks its options on each call. */
const knownTimeZones = new Set<string>();

function isTimeZone(name: string): boolean {
  if (!/^[\w/:+-]+$/.test(name)) return false;
  try {
    if (!knownTimeZones.has(name.toLowerCase())) new Intl.DateTimeFormat('en', { timeZone: name });
  } catch {
    return false;
  }
  knownTimeZones.add(name.toLowerCase());
  return true;
}

function parseNumber(spelt: string): number {
  if (spelt.toLowerCase() === 'infinity') return Infinity;
  return NUMBER.test(spelt) ? Number(spelt) : NaN;
}

function splitList(spelt: string): string[] {
  return spelt
    .split(/[,\n]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** `1,000` is a thousand to some and one to others, so it is suggested, not guessed. */
function withoutGrouping(value: unknown): string | undefined {
  return typeof value === 'string' && GROUPED_DIGITS.test(value.trim())
    ? value.replace(/\D/g, '')
    : undefined;
}
