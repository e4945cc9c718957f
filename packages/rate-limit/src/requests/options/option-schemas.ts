import picomatch from 'picomatch';
import { failureSchema } from '../../limiter/limiter-options.js';
import { checkEntries, entrySchema, limitSchema } from '../../limiter/limits.js';
import { invalidOption, isRecord, type Check, type Checked } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';
import { storeSchema } from '../../stores/choose-store.js';
import { checkStore } from '../../stores/store.js';
import { checkTrustProxy } from '../addresses/client-address.js';
import { checkRanges } from '../addresses/ip-ranges.js';
import { checkHeaderName, checkMessage, checkStatus } from '../responses/response-options.js';
import { checkGeoLocation } from '../geo/geo-options.js';
import type { FromRequest, HeaderStyle, RuleOptions } from './request-options.js';
import { ruleAliases } from './option-aliases.js';
import { checkKey, type KeyFunction } from '../rules/keys.js';

/** Globs backtrack, so a longer path is counted without being matched. */
const LONGEST_SKIPPED_PATH = 1024;
/** Express may route a backslash as a slash, and Fastify a semicolon as the path's end. */
const AMBIGUOUS_IN_PATH = /[\\;]/;

export interface QueueSettings {
  readonly maxSize: number;
  readonly maxWaitMs: number;
}

const queueSchema = { maxSize: checks.number({ min: 1, whole: true }), maxWaitMs: checks.duration() };

const checkQueue: Check<QueueSettings | false> = (value, place) => {
  const given = isRecord(value)
    ? checks.object(queueSchema)(value, place)
    : checks.boolean(value, place) && {};
  return given && { maxSize: 100, maxWaitMs: 30_000, ...given };
};

const checkHeaders: Check<HeaderStyle[]> = (value, place) => {
  if (/^(true|false)$/i.test(String(value).trim())) return checks.boolean(value, place) ? ['legacy'] : [];
  return checks.list(checks.oneOf('legacy', 'draft-11'))(value, place);
};

const checkGlob: Check<string> = (value, place) => {
  const glob = checks.text(value, place).trim();
  if (glob.startsWith('!')) throw invalidOption(place, value, 'a glob of paths to skip, without "!"');
  return glob.replace(/^(?!\/|\*\*)/, '/').replace(/(?<=.)\/$/, '');
};

const checkSkipPaths: Check<(path: string) => boolean> = (value, place) => {
  // The commas of "{a,b}" don't separate globs.
  const globs = typeof value === 'string' && value.includes('{') ? [value] : value;
  const matches = picomatch(checks.list(checkGlob)(globs, place), { dot: true, windows: false });
  return (path) => path.length <= LONGEST_SKIPPED_PATH && matches(path) && !AMBIGUOUS_IN_PATH.test(path);
};

const settingsSchema = {
  apiKeyHeader: checkHeaderName,
  afterGuards: checks.boolean,
  cost: checks.orFunc<number, FromRequest<unknown>>(checks.number()),
  finalCost: checks.func<(request: unknown, result: unknown) => unknown>(),
  scope: checks.oneOf('shared', 'route'),
  queue: checkQueue,
  skip: checks.func<FromRequest<unknown>>(),
  skipPaths: checkSkipPaths,
  allowList: checkRanges,
  skipSuccessfulRequests: checks.boolean,
  skipFailedRequests: checks.boolean,
  isSuccessful: checks.func<NonNullable<RuleOptions['isSuccessful']>>(),
  message: checks.orFunc<string | object, FromRequest<unknown>>(checkMessage),
  statusCode: checkStatus,
  handler: checks.func<NonNullable<RuleOptions['handler']>>(),
  headers: checkHeaders,
  enabled: checks.boolean,
  dryRun: checks.boolean,
};

const max = checks.orFunc<number, FromRequest<unknown>>(limitSchema.max);
const budgetSchema = { ...limitSchema, max, limits: checkEntries({ ...entrySchema, max }) };

const unnamedSchema = {
  ...budgetSchema,
  ...settingsSchema,
  key: checkKey,
  keyGenerator: checks.func<KeyFunction>(),
  maxConcurrent: checks.number({ min: 1, whole: true, infinite: true }),
  denyList: checkRanges,
  geoLocation: checkGeoLocation,
};

export const ruleSchema = {
  ...unnamedSchema,
  limiter: checks.orFunc<string, FromRequest<unknown>>(checks.text),
};

const storageSchema = { ...failureSchema, store: checkStore };

export const requestLimiterSchema = {
  ...ruleSchema,
  ...storeSchema,
  ...failureSchema,
  trustProxy: checkTrustProxy,
  addressHeader: checkHeaderName,
  ipv6Subnet: checks.number({ min: 1, max: 128, whole: true }),
  limiters: checks.named(checks.object({ ...unnamedSchema, ...storageSchema }, ruleAliases)),
};

/** The options that are inherited one by one, the nearest winning. */
export type RuleSettings = Checked<typeof settingsSchema>;
export type Limits = Checked<typeof budgetSchema>;
export type StoreSettings = Checked<typeof storageSchema>;
export type CheckedRule = Checked<typeof ruleSchema>;
export type CheckedLimiterOptions = Checked<typeof requestLimiterSchema> & {
  /** The environment's strategy, where the module has a `period`: it is only for the limits that have a window. */
  inheritedStrategy?: Limits['strategy'];
};

export const settingsOf = (options: RuleSettings): RuleSettings => pick(options, settingsSchema);
export const limitsOf = (options: Limits): Limits => pick(options, budgetSchema);
export const storageOf = (options: StoreSettings): StoreSettings => pick(options, storageSchema);

function pick<T extends object>(options: T, schema: object): T {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in schema)) as T;
}
