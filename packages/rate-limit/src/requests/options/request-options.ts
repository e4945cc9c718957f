import type { StoreFailureOptions } from '../../limiter/limiter-options.js';
import type { LimitEntry, LimitOptions } from '../../limiter/limits.js';
import type { Key } from '../../limiter/stored-key.js';
import type { Duration } from '../../base/options/duration.js';
import type { StoreOptions } from '../../stores/choose-store.js';
import type { Store } from '../../stores/store.js';
import type { Decision } from '../../strategies/verdict.js';
import type { GeoLocationOptions } from '../geo/geo-options.js';
import type { MaybeAsync } from '../../base/scheduling/maybe-async.js';
import type { Untyped } from '../incoming-call.js';

/** A function of the request, which may be async. In Nest, `context` is the `ExecutionContext`. */
export type FromRequest<T, Context = Untyped> = (request: Untyped, context: Context) => MaybeAsync<T>;

/** `'legacy'` is `X-RateLimit-Limit`, `-Remaining` and `-Reset`; `'draft-11'` is `RateLimit` and `RateLimit-Policy`. */
export type HeaderStyle = 'legacy' | 'draft-11';

/** How calls wait for their turn. */
export interface QueueOptions {
  /** The most calls that wait for one key, in each process. Default 100. */
  maxSize?: number | string;
  /** The longest that a call waits before it is refused. Default 30 seconds. */
  maxWaitMs?: Duration;
}

/** An entry of `limits` on a route. */
export interface RuleLimitEntry<Context = Untyped> extends Omit<LimitEntry, 'max'> {
  /** Units per window. Where a function gives none, the inherited `max` applies. */
  max?: RuleOptions<Context>['max'];
}

/** One limit on requests: who is counted, what a call costs, and how a refusal looks. */
export interface RuleOptions<Context = Untyped> extends Omit<LimitOptions, 'max' | 'limits'> {
  /** Units per window. 0 refuses everything, `Infinity` nothing. Default 100. */
  max?: number | string | FromRequest<number | string | undefined, Context>;
  /** Several limits, all or nothing. The options beside `limits` are defaults for its entries. */
  limits?: readonly RuleLimitEntry<Context>[];
  /** Who is counted: `'ip'` (default), `'user'`, `'api-key'`, or a path into the request such as `'body.email'`. */
  key?: 'ip' | 'user' | 'api-key' | (string & {});
  /** In place of `key`. Where it gives nothing, the client's address stands in. */
  keyGenerator?: FromRequest<Key | null | undefined, Context>;
  /** The header that `key: 'api-key'` reads. Default `X-API-Key`. */
  apiKeyHeader?: string;
  /** Apply this limit once the route's other guards have passed. Default: true for `'user'` and `'user.…'` keys. */
  afterGuards?: boolean | string;
  /** The units that a call spends. Default 1. */
  cost?: number | string | FromRequest<number, Context>;
  /**
   * The real cost, which replaces the estimate in `cost` once the handler and the response have ended. `result` is what
   * the handler returned, or an Observable's last value; middleware has none. If the handler throws or the client hangs
   * up, the estimate stands.
   */
  finalCost?: (request: Untyped, result: Untyped) => MaybeAsync<number>;
  /** The name of one of the module's `limiters`. Where a function gives none, the inherited budget applies. */
  limiter?: string | FromRequest<string | null | undefined, Context>;
  /** `'route'` gives each route its own copy of the budget. Default `'shared'`. */
  scope?: 'shared' | 'route';
  /** The most calls in flight for one key, over all processes. */
  maxConcurrent?: number | string;
  /** Hold a call until it may pass, instead of refusing it. */
  queue?: boolean | string | QueueOptions;
  /** Lifts the limit for a call. Countries and the deny list still apply. */
  skip?: FromRequest<boolean | undefined, Context>;
  /** Globs such as `'/health'` or `'/assets/**'`, matched against the path without its query. */
  skipPaths?: string | readonly string[];
  /** Addresses and CIDR ranges that no limit and no country rule applies to. */
  allowList?: string | readonly string[];
  /** Addresses and CIDR ranges that always get 403, even if they are in `allowList`. */
  denyList?: string | readonly string[];
  /** Refund a call that succeeds. */
  skipSuccessfulRequests?: boolean | string;
  /** Refund a call that fails. A hang-up is never refunded. */
  skipFailedRequests?: boolean | string;
  /** Default: nothing was thrown, and the status is below 400. */
  isSuccessful?: (request: Untyped, response: Untyped) => MaybeAsync<boolean>;
  /** Text gives the body `{ statusCode, message, retryAfter }`; an object is the body. Default `'Too Many Requests'`. */
  message?: string | object | FromRequest<string | object, Context>;
  /** The status of a refusal. Default 429. */
  statusCode?: number | string;
  /** Runs on a refusal. If it answers, nothing more is written; if not, the usual refusal follows. */
  handler?: (request: Untyped, response: Untyped, decision: Decision) => unknown;
  /** Default `'legacy'`. `false` leaves out `Retry-After` too. */
  headers?: HeaderStyle | readonly HeaderStyle[] | boolean;
  /** `false` turns off limits, countries and the deny list. Default true. */
  enabled?: boolean | string;
  /** Count and report, but refuse nobody. */
  dryRun?: boolean | string;
  /** Allows or blocks countries. */
  geoLocation?: GeoLocationOptions;
}

/** An entry of `limiters`: a budget that routes and jobs draw on by name. */
export interface NamedLimiterOptions<Context = Untyped>
  extends Omit<RuleOptions<Context>, 'limiter'>, StoreFailureOptions {
  /** Default: the module's store. */
  store?: Store;
}

/** What the Nest module and the middleware both take. */
export interface RequestLimiterOptions<Context = Untyped>
  extends RuleOptions<Context>, StoreOptions, StoreFailureOptions {
  /** The number of proxies in front of the app, or their addresses and ranges. Default: the framework's `request.ip`. */
  trustProxy?: number | string | readonly string[] | false;
  /**
   * The one header that holds the client's address, such as `'CF-Connecting-IP'`, `'X-Real-IP'` or `'Forwarded'`. It
   * needs `trustProxy`, and is read only from a trusted proxy. Default `X-Forwarded-For`.
   */
  addressHeader?: string;
  /** IPv6 addresses with this many leading bits in common are one client. Default 56. */
  ipv6Subnet?: number | string;
  /** Budgets by name, for the `limiter` option. */
  limiters?: Record<string, NamedLimiterOptions<Context>>;
}
