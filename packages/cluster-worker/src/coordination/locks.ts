import type { Duration, Store } from '@penstock/rate-limit/core';
import { healthOf, holdLease, storedKey, type HeldLease } from '@penstock/rate-limit/internal';
import {
  Busy,
  checkOptions,
  checks,
  ignore,
  invalidArgument,
  messageOf,
  PenstockError,
  show,
  WaitQueues,
  within,
  type Waiter,
} from '@penstock/rate-limit/internal-base';
import { sharedLeases } from './shared-leases.js';

/** The options of `LockService.run`. */
export interface LockOptions {
  /** How long the lock outlives a holder that has died. A living one renews it. Default `'30s'`. */
  ttlMs?: Duration;
  /** How long to wait for it. 0 tries once. Default `'30s'`. */
  waitMs?: Duration;
  /** How many may hold it at once. Default 1. */
  slots?: number;
}

/** What the holder of a lock is given. */
export interface Lock {
  /** Aborts when the lock is lost, or the app is closing. */
  readonly signal: AbortSignal;
  /** Greater than that of every earlier holder. Store it with what you write, and refuse lower ones. */
  readonly fence: number;
}

/** Asks the store for the lock once. */
type Ask = () => Promise<HeldLease | undefined>;

const DEFAULTS = { ttlMs: 30_000, waitMs: 30_000, slots: 1 };
const schema = {
  ttlMs: checks.duration(),
  waitMs: checks.duration({ min: 0, infinite: true }),
  slots: checks.number({ min: 1, whole: true }),
};

const MAX_WAITERS = 10_000;
const POLL_MS = 50;
/** One release in this many wakes no local waiter, so that other processes get a chance at the lock. */
const RELEASES_PER_PAUSE = 8;
/** However short `waitMs` is, the store has this long to answer. */
const SHORTEST_TRY_MS = 2000;
/** How long a closing app waits for holders, after it has aborted their signals. */
const CLOSE_GRACE_MS = 5000;

/** Named locks on a store's leases. */
export class Locks {
  /** Only the first call of a queue asks the store. */
  readonly #queues = new WaitQueues();
  /** By lock, the releases since its queue was last empty. */
  readonly #releases = new Map<string, number>();
  readonly #holders = new Map<HeldLease, AbortController>();
  readonly #busy = new Busy();
  #closed = false;

  constructor(private readonly store: Store) {}

  async run<T>(name: string, work: (lock: Lock) => T, options?: LockOptions): Promise<Awaited<T>> {
    if (typeof name !== 'string' || name === '')
      throw invalidArgument('locks.run: the name', 'text that is not empty', name);
    if (typeof work !== 'function') throw invalidArgument('locks.run: the work', 'a function', work);
    const settings = { ...DEFAULTS, ...checkOptions('locks.run', options, schema) };
    const leases = sharedLeases(this.store, 'A lock');
    const ask: Ask = () => holdLease(leases, `lock:${storedKey(name)}`, settings);
    return this.#busy.during(async () =>
      this.#hold(name, await this.#acquire(name, settings.waitMs, ask), work),
    );
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#queues.wake();
    for (const holder of this.#holders.values()) holder.abort(closed());
    await within(CLOSE_GRACE_MS, this.#busy.idle(), ignore);
    for (const lease of this.#holders.keys()) void lease.release();
  }

  async #hold<T>(name: string, lease: HeldLease, work: (lock: Lock) => T): Promise<Awaited<T>> {
    const holder = new AbortController();
    lease.signal.addEventListener('abort', () => holder.abort(lost(name)));
    this.#holders.set(lease, holder);
    try {
      if (this.#closed) throw closed();
      const value = await work({ signal: withClockCheck(holder.signal, lease), fence: lease.fence });
      if (!lease.isHeld) throw lost(name);
      return value;
    } finally {
      this.#holders.delete(lease);
      await lease.release();
      this.#wakeNext(name);
    }
  }

  #wakeNext(name: string): void {
    if (this.#queues.size(name) === 0) return;
    const releases = (this.#releases.get(name) ?? 0) + 1;
    this.#releases.set(name, releases);
    if (releases % RELEASES_PER_PAUSE !== 0) this.#queues.wake(name);
  }

  async #acquire(name: string, waitMs: number, ask: Ask): Promise<HeldLease> {
    if (this.#queues.size(name) >= MAX_WAITERS) {
      throw new PenstockError(
        'PENSTOCK_TOO_MANY_WAITERS',
        `Too many calls are waiting for the lock ${show(name)}.`,
      );
    }
    try {
      return await this.#queues.join(name, (waiter) => this.#poll(name, waitMs, ask, waiter));
    } finally {
      if (this.#queues.size(name) === 0) this.#releases.delete(name);
    }
  }

  async #poll(name: string, waitMs: number, ask: Ask, waiter: Waiter): Promise<HeldLease> {
    const deadline = performance.now() + waitMs;
    const leftMs = (): number => deadline - performance.now();
    for (;;) {
      if (this.#closed) throw closed();
      const { isFirst } = waiter;
      if (isFirst || leftMs() <= 0) {
        const { lease, outage } = await this.#tryOnce(ask, Math.max(leftMs(), SHORTEST_TRY_MS));
        if (lease) return lease;
        if (leftMs() <= 0) throw timedOut(name, waitMs, outage);
      }
      await waiter.sleep(Math.min(leftMs(), isFirst ? POLL_MS * (0.2 + Math.random()) : Infinity));
    }
  }

  async #tryOnce(ask: Ask, timeoutMs: number): Promise<{ lease?: HeldLease; outage?: unknown }> {
    const asking = ask();
    try {
      const lease = await within(timeoutMs, asking, () => {
        // Release a lease that is granted too late, or it would renew itself for ever.
        asking.then((late) => late?.release()).catch(ignore);
        throw new Error('It did not answer.');
      });
      if (!lease || lease.isHeld) return { lease };
      await lease.release();
      return {};
    } catch (error) {
      if (healthOf(this.store).meansOutage(error)) return { outage: error };
      throw error;
    }
  }
}

/** Makes reading the signal check the clock: after a blocked event loop, the lease's timer may not have run yet. */
function withClockCheck(signal: AbortSignal, lease: HeldLease): AbortSignal {
  const isAborted = (): boolean => {
    void lease.isHeld;
    return Reflect.get(AbortSignal.prototype, 'aborted', signal);
  };
  const throwIfAborted = (): void => {
    if (isAborted()) throw signal.reason;
  };
  return Object.defineProperties(signal, {
    aborted: { get: isAborted },
    throwIfAborted: { value: throwIfAborted },
  });
}

function timedOut(name: string, waitMs: number, cause: unknown): PenstockError {
  if (cause === undefined) {
    return new PenstockError(
      'PENSTOCK_LOCK_TIMEOUT',
      `The lock ${show(name)} was not free within ${waitMs} ms.`,
    );
  }
  const message = `The lock ${show(name)} could not be taken, because the store fails: ${messageOf(cause)}`;
  return new PenstockError('PENSTOCK_STORE_UNAVAILABLE', message, { cause });
}

function lost(name: string): PenstockError {
  const message = `The lock ${show(name)} was lost during its work, so another may have held it too.`;
  return new PenstockError('PENSTOCK_LEASE_LOST', message);
}

function closed(): PenstockError {
  return new PenstockError('PENSTOCK_CLOSED', 'The app is closing, and gives up its locks.');
}
