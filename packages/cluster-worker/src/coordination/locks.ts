import type { Duration, Leases, Store } from '@penstock/rate-limit/core';
import { healthOf, holdLease, storedKey, type HeldLease } from '@penstock/rate-limit/internal';
import {
  Busy,
  checkOptions,
  checks,
  invalidArgument,
  messageOf,
  PenstockError,
  show,
  within,
} from '@penstock/rate-limit/internal-base';
import { LockLine, Waiter } from './lock-line.js';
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

type LockSettings = Required<Record<keyof LockOptions, number>>;

const DEFAULTS: LockSettings = { ttlMs: 30_000, waitMs: 30_000, slots: 1 };
const schema = {
  ttlMs: checks.duration(),
  waitMs: checks.duration({ min: 0, infinite: true }),
  slots: checks.number({ min: 1, whole: true }),
};

const MAX_WAITERS = 10_000;
const POLL_MS = 50;
/** However short `waitMs` is, the store has this long to answer. */
const SHORTEST_TRY_MS = 2000;
/** How long a closing app waits for holders, after it has aborted their signals. */
const CLOSE_GRACE_MS = 5000;

/** Named locks on a store's leases. */
export class Locks {
  readonly #lines = new Map<string, LockLine>();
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
    return this.#busy.during(async () => this.#hold(name, await this.#acquire(leases, name, settings), work));
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const line of this.#lines.values()) line.first?.wake();
    for (const holder of this.#holders.values()) holder.abort(closed());
    await within(CLOSE_GRACE_MS, this.#busy.idle(), () => undefined);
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
      this.#lines.get(name)?.released();
    }
  }

  async #acquire(leases: Leases, name: string, settings: LockSettings): Promise<HeldLease> {
    const line = this.#lines.get(name) ?? new LockLine();
    if (line.size >= MAX_WAITERS) {
      throw new PenstockError(
        'PENSTOCK_TOO_MANY_WAITERS',
        `Too many calls are waiting for the lock ${show(name)}.`,
      );
    }
    const queueEntry = line.join(new Waiter());
    this.#lines.set(name, line);
    try {
      return await this.#waitInLine(leases, name, settings, queueEntry.item);
    } finally {
      const wasFirst = line.first === queueEntry.item;
      line.leave(queueEntry);
      if (line.size === 0) this.#lines.delete(name);
      else if (wasFirst) line.first?.wake();
    }
  }

  async #waitInLine(
    leases: Leases,
    name: string,
    settings: LockSettings,
    waiter: Waiter,
  ): Promise<HeldLease> {
    const deadline = performance.now() + settings.waitMs;
    const leftMs = (): number => deadline - performance.now();
    for (;;) {
      if (this.#closed) throw closed();
      const isFirst = this.#lines.get(name)?.first === waiter;
      if (isFirst || leftMs() <= 0) {
        const { lease, outage } = await this.#tryOnce(
          leases,
          name,
          settings,
          Math.max(leftMs(), SHORTEST_TRY_MS),
        );
        if (lease) return lease;
        if (leftMs() <= 0) throw timedOut(name, settings, outage);
      }
      await waiter.sleep(Math.min(leftMs(), isFirst ? POLL_MS * (0.2 + Math.random()) : Infinity));
    }
  }

  async #tryOnce(
    leases: Leases,
    name: string,
    settings: LockSettings,
    timeoutMs: number,
  ): Promise<{ lease?: HeldLease; outage?: unknown }> {
    const asking = holdLease(leases, `lock:${storedKey(name)}`, settings);
    try {
      const lease = await within(timeoutMs, asking, () => {
        // A lease that is granted after all must not renew itself for ever.
        asking.then((late) => late?.release()).catch(() => undefined);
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

/** After a freeze the holder's own code may run before the lease's timer does, so asking the signal checks the clock. */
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

function timedOut(name: string, { waitMs }: LockSettings, cause: unknown): PenstockError {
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
