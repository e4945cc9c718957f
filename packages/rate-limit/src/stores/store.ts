import { PenstockError } from '../base/diagnostics/penstock-error.js';
import type { Check } from '../base/options/check-options.js';
import { withMethods } from '../base/options/checks.js';
import type { Call, Policy, StrategyName } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';
import type { RedisAccess } from './redis/redis-access.js';

/**
 * Where counters and leases live. A store owns the clock and the atomicity; `describeStore`, from
 * `@penstock/rate-limit/testing`, tests all that it must do.
 *
 * A call that rejects with a `PenstockError` fails alone. Any other rejection counts as an outage, and so does
 * the code `PENSTOCK_STORE_UNAVAILABLE`. The codes `PENSTOCK_STORE_MISCONFIGURED` and
 * `PENSTOCK_STORE_CREDENTIALS` say that waiting won't help: they stop a boot, and are logged as errors later.
 */
export interface Store {
  /** For log lines, such as `'redis'`. Never a URL. */
  readonly name: string;
  /** Who sees the same data: this process, the processes of one cluster, or any machine. */
  readonly reach: 'process' | 'cluster' | 'network';
  /** Absent if the store can't keep a lease. */
  readonly leases?: Leases;
  /** @internal The store that this one wraps. The two share their health and their Redis. */
  readonly remote?: Store;
  /** @internal Only a `RedisStore` has it. */
  readonly redisAccess?: RedisAccess;
  /** Prepares the calls of one limiter. It does no I/O, and keeps nothing that needs closing. */
  counters(policy: Policy): Counters;
  /** Forgets the counters and blocks of the limiter with this name, or of all limiters. Leases stay. */
  clear(limiter?: string): Promise<void>;
  /** Closes what the store itself opened. */
  close(): Promise<void>;
  /** @internal Proves that the server allows all of this, also the commands that only some calls use. */
  verify?(needs: StoreNeeds): Promise<void>;
}

/** @internal What the configured features will ask of a store. */
export interface StoreNeeds {
  readonly strategies: ReadonlySet<StrategyName>;
  readonly periods: boolean;
  readonly leases: boolean;
}

/** The counters of one limiter. Calls from one process on one key take effect in the order they were made. */
export interface Counters {
  /** Applies the call to all of the policy's limits, or to none. */
  apply(call: Call): Promise<Verdict>;
  /** The same, where the store decides in this process. */
  applySync?(call: Call): Verdict;
  /**
   * @internal A shortcut to `applySync` for a `consume`, which may decline by giving no verdict. The key is as
   * the caller gave it, so only one that the store knows already can be trusted.
   */
  consumeKnown?(key: unknown, cost: number): Verdict | undefined;
  /** @internal `apply`, for a caller that has a promise already. */
  submit?(call: Call, receiver: Receiver<Verdict>): void;
}

/** Where an answer goes. Neither method throws. */
export interface Receiver<T> {
  resolve(value: T): void;
  reject(error: unknown): void;
}

/** @internal */
export function countersOf(submit: NonNullable<Counters['submit']>): Counters {
  return { submit, apply: (call) => new Promise((resolve, reject) => submit(call, { resolve, reject })) };
}

/** The counters of a store that decides in this process. */
export interface SyncCounters extends Counters {
  applySync(call: Call): Verdict;
}

/**
 * Slots with a time to live. A holder is known by its fence: a number that only grows for a name, also across
 * expiry and a restart of the store. Names are well-formed text of at most 500 characters.
 */
export interface Leases {
  /** Takes one of the name's `slots` and returns its fence, or `undefined` if all are taken. */
  acquire(name: string, ttlMs: number, slots: number): Promise<number | undefined>;
  /** Makes the lease last `ttlMs` from now. False if it has expired or was released. */
  renew(name: string, fence: number, ttlMs: number): Promise<boolean>;
  release(name: string, fence: number): Promise<void>;
}

export const checkStore: Check<Store> = withMethods(
  'a store, such as new RedisStore({ url })',
  'counters',
  'clear',
);

/** The store's leases, or an error that says what `feature` needs. */
export function leasesOf(store: Store, feature: string): Leases {
  if (store.leases) return store.leases;
  throw new PenstockError(
    'PENSTOCK_NO_LEASES',
    `${feature} needs leases, which the ${store.name} store can't keep. Use another store, such as Redis.`,
  );
}

export function storeClosed({ name }: Pick<Store, 'name'>): PenstockError {
  return new PenstockError('PENSTOCK_CLOSED', `The ${name} store has been closed.`);
}

/** The error for an outage: the call follows `onStoreError`. */
export function unavailable(message: string): PenstockError {
  return new PenstockError('PENSTOCK_STORE_UNAVAILABLE', message);
}

/** The error for a set-up that can never work. `message` gives the cause and the fix. */
export function misconfigured(message: string, cause?: unknown): PenstockError {
  return new PenstockError('PENSTOCK_STORE_MISCONFIGURED', message, { cause });
}
