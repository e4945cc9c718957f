import { nearest } from '../base/diagnostics/did-you-mean.js';
import {
  conflictingOptions,
  invalidOption,
  type Aliases,
  type Check,
  type Checked,
  type Schema,
} from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import { minutes, type Duration } from '../base/options/duration.js';
import type { Limit, Period, StrategyName } from '../strategies/policy.js';
import { BUCKET_OPTIONS, checkTimeZoneIsUsed, inheritLimit } from './limit-inheritance.js';
import type { Key } from './stored-key.js';

/** One limit. Numbers may be given as text, as `ConfigService` returns them. */
export interface SingleLimitOptions {
  /** Units per window. 0 refuses everything, `Infinity` nothing. Default 100. */
  max?: number | string;
  /** The window. `Infinity`, on a fixed window, is a quota that only a reset renews. Default 15 minutes. */
  windowMs?: Duration;
  /** In place of `windowMs`: the count starts afresh with each hour, day, week (on Monday) or month. */
  period?: Period;
  /** Where a `period` turns, such as `'Europe/Berlin'`. Default `'UTC'`. */
  timeZone?: string;
  /** Default `'fixed-window'`. */
  strategy?: StrategyName;
  /** Token bucket: its size. Default `max`. */
  burstCapacity?: number | string;
  /** Token bucket: tokens added per `windowMs`. Default `max`. */
  fillRate?: number | string;
  /** Token bucket: a new key's tokens, which may exceed the size. Default `burstCapacity`. */
  initialTokens?: number | string;
  /** Token bucket: below 0, a refused call is charged too, down to this debt. Default 0. */
  minTokens?: number | string;
  /** The first refusal shuts the key out this long; later ones don't extend it. */
  blockDurationMs?: Duration;
}

/** An entry of `limits`. */
export interface LimitEntry extends SingleLimitOptions {
  /** Names the limit in `'draft-11'` headers. */
  name?: string;
  /** `true` for one counter for all keys, or a function that gives the group whose counter a key draws on. */
  shared?: boolean | ((key: string) => Key);
}

/** One limit, or several in `limits`. */
export interface LimitOptions extends SingleLimitOptions {
  /** Several limits, all or nothing. The options beside `limits` are defaults for its entries. */
  limits?: readonly LimitEntry[];
}

export type GroupOf = (key: string) => Key;

const MAX_LIMITS = 16;

const PERIODS: Period[] = ['hour', 'day', 'week', 'month'];
const PERIOD_SYNONYMS: Record<Period, RegExp> = {
  hour: /^(1 ?h|(1 ?)?hour)/i,
  day: /^(1 ?d|(1 ?)?day|daily)/i,
  week: /^(1 ?w|(1 ?)?week)/i,
  month: /^(1 ?)?mo/i,
};

const checkPeriod: Check<Period> = (value, place) => {
  const spelt = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (PERIODS.includes(spelt as Period)) return spelt as Period;
  const meant = PERIODS.find((period) => PERIOD_SYNONYMS[period].test(spelt)) ?? nearest(spelt, PERIODS);
  const allowed = '"hour", "day", "week" or "month" (for any other length, use "windowMs")';
  throw invalidOption(place, value, allowed, meant);
};

const singleSchema = {
  max: checks.number({ infinite: true }),
  windowMs: checks.duration({ infinite: true }),
  period: checkPeriod,
  timeZone: checks.timeZone,
  strategy: checks.oneOf('fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'),
  burstCapacity: checks.number({ aboveMin: true }),
  fillRate: checks.number({ aboveMin: true }),
  initialTokens: checks.number(),
  minTokens: checks.number({ min: -Infinity, max: 0 }),
  blockDurationMs: checks.duration({ min: 0, infinite: true }),
};

/** What the libraries that users come from call these options. */
export const limitAliases: Aliases = {
  ttl: 'windowMs',
  duration: 'windowMs',
  interval: 'windowMs',
  tz: 'timeZone',
  limit: 'max',
  points: 'max',
  maxRequests: 'max',
  algorithm: 'strategy',
  burst: 'burstCapacity',
  throttlers: 'limits',
  storage: 'store',
};

export const entrySchema = {
  ...singleSchema,
  name: checks.text,
  shared: checks.orFunc<boolean, GroupOf>(checks.boolean),
};
type Entry = Checked<typeof entrySchema>;

/** The check of `limits`, whose entries have this schema. */
export function checkEntries<S extends Schema>(schema: S): Check<Checked<S>[]> {
  return (value, place) => {
    if (Array.isArray(value) && value.length > 0 && value.length <= MAX_LIMITS) {
      return checks.list(checks.object(schema, limitAliases))(value, place);
    }
    throw invalidOption(place, value, `a list of 1 to ${MAX_LIMITS} limits`);
  };
}

export const limitSchema = { ...singleSchema, limits: checkEntries(entrySchema) };

/** Fills in the defaults. `groupsOf` has a function at the index of each shared limit. */
export function resolveLimits(
  where: string,
  options: Checked<typeof limitSchema>,
): { limits: Limit[]; groupsOf: (GroupOf | undefined)[] } {
  const { limits: given = [{}], ...defaults } = inheritLimit(where, {}, options);
  checkTimeZoneIsUsed(where, options, options);
  const limits: Limit[] = [];
  for (const entry of given) {
    const merged = inheritLimit<Entry>(where, defaults, entry);
    checkTimeZoneIsUsed(where, entry, merged);
    const limit = merged.period ? resolvePeriod(merged, merged.period) : resolveLimit(where, merged);
    if (limit.name !== undefined && limits.some(({ name }) => name === limit.name)) {
      throw conflictingOptions(where, `two of the "limits" are named ${JSON.stringify(limit.name)}.`);
    }
    const duplicates = limits.filter(({ id }) => id.split('#')[0] === limit.id).length;
    limits.push(duplicates > 0 ? { ...limit, id: `${limit.id}#${duplicates}` } : limit);
  }
  return { limits, groupsOf: given.map(({ shared }) => (shared === true ? () => '' : shared || undefined)) };
}

const ID_LETTERS: Record<StrategyName, string> = {
  'fixed-window': 'f',
  'sliding-window': 's',
  'sliding-window-counter': 'c',
  'token-bucket': 't',
};

function resolveLimit(where: string, entry: Entry): Limit {
  const { name, max = 100, windowMs = minutes(15), blockDurationMs = 0, shared = false } = entry;
  checkStrategy(where, entry);

  // Refusing everything or nothing takes no arithmetic, so the cheapest strategy does it.
  const trivial = max === 0 || max === Infinity;
  const strategy = trivial ? 'fixed-window' : (entry.strategy ?? 'fixed-window');
  const bucket: Entry = trivial ? {} : entry;
  const {
    burstCapacity: capacity = max,
    fillRate: rate = max,
    initialTokens = capacity,
    minTokens = 0,
  } = bucket;

  const id = `${ID_LETTERS[strategy]}${windowMs}${sharingLetter(entry)}`;
  const amounts = { capacity, rate, initialTokens, minTokens };
  return { id, name, strategy, windowMs, ...amounts, blockDurationMs, shared: shared !== false };
}

/** A period is a fixed window, whatever strategy and bucket it inherits. */
function resolvePeriod(entry: Entry, period: Period): Limit {
  const { name, max = 100, timeZone = 'UTC', blockDurationMs = 0, shared = false } = entry;
  const id = `p${period[0]}${sharingLetter(entry)}@${timeZone.toLowerCase()}`;
  const window = { strategy: 'fixed-window', windowMs: Infinity, period, timeZone } as const;
  const amounts = { capacity: max, rate: max, initialTokens: max, minTokens: 0 };
  return { id, name, ...window, ...amounts, blockDurationMs, shared: shared !== false };
}

function sharingLetter({ shared }: Entry): string {
  return shared === true ? 'a' : shared ? 'g' : '';
}

function checkStrategy(where: string, { strategy = 'fixed-window', ...entry }: Entry): void {
  if (entry.windowMs === Infinity && strategy !== 'fixed-window') {
    throw conflictingOptions(where, `"windowMs" may be Infinity only with strategy: "fixed-window".`);
  }
  for (const option of BUCKET_OPTIONS) {
    if (entry[option] !== undefined && strategy !== 'token-bucket') {
      const fix = 'Add strategy: "token-bucket", or remove it.';
      throw conflictingOptions(
        where,
        `"${option}" is ${entry[option]}, but the strategy is "${strategy}". ${fix}`,
      );
    }
  }
}
