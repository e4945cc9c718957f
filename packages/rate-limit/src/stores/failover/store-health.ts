import { consoleLogger, type Logger } from '../../diagnostics/logger.js';
import { messageOf, PenstockError, withCode, withoutCode } from '../../diagnostics/penstock-error.js';
import { startTimer } from '../../scheduling/timers.js';
import type { Call, Policy } from '../../strategies/policy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { Counters, Store } from '../store.js';
import { Watchdog } from './watchdog.js';
import { WatchedCall, type Observer } from './watched-call.js';

export type HealthEvent = { type: 'store-down'; error: unknown } | { type: 'store-up' };

/** The default of `storeTimeoutMs`. */
export const STORE_TIMEOUT_MS = 500;

const PROBE_INTERVAL_MS = 250;
const PROBE_TIMEOUT_MS = 2000;

/** The probe is a real write: a server that is read-only or out of memory still answers a ping. */
const PROBE: Policy = {
  name: 'penstock:probe',
  limits: [
    {
      id: 'f1000',
      strategy: 'fixed-window',
      windowMs: 1000,
      capacity: Infinity,
      rate: Infinity,
      initialTokens: Infinity,
      minTokens: 0,
      blockDurationMs: 0,
      shared: false,
    },
  ],
};

/** Whether a store is up, as all of its limiters in this process see it. */
export class StoreHealth {
  state: 'up' | 'down' = 'up';
  /** Calls that failed or went unanswered. */
  errors = 0;
  logger: Logger = consoleLogger;

  #hasWorked = false;
  readonly #listeners = new Set<(event: HealthEvent) => void>();
  readonly #latencyListeners = new Set<(ms: number) => void>();
  readonly #watchdog = new Watchdog((error) => this.#goDown(error));
  readonly #observer: Observer = {
    watchdog: this.#watchdog,
    succeeded: (startedAt) => {
      this.#hasWorked = true;
      if (startedAt !== undefined) this.#reportLatency(performance.now() - startedAt);
    },
    failed: (error) => {
      if (!this.meansOutage(error)) return false;
      this.#goDown(error);
      return true;
    },
    gaveUp: () => this.errors++,
  };

  constructor(private readonly store: Store) {}

  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: HealthEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Reports how long each answered call took. Calls are timed only while somebody listens. */
  onLatency(listener: (ms: number) => void): () => void {
    this.#latencyListeners.add(listener);
    return () => this.#latencyListeners.delete(listener);
  }

  /** The check at boot. It rejects for wrong credentials, while a store that is away just counts as down. */
  async verify(timeoutMs = STORE_TIMEOUT_MS): Promise<void> {
    const counters = this.store.counters(PROBE);
    if (counters.applySync) return;
    await this.watch<unknown>(this.#probeOnce(), timeoutMs, () => undefined);
  }

  /** Settles as `answer` does, unless the store is found to be down first: then `instead` gives the result. */
  watch<T>(answer: Promise<T>, timeoutMs: number, instead: (cause: unknown) => T): Promise<T> {
    const call = this.#expect(timeoutMs, instead);
    answer.then(
      (value) => call.resolve(value),
      (error) => call.reject(error),
    );
    return call.promise;
  }

  /** `watch` for a call on counters. It makes only one promise where the store allows. */
  apply<T>(
    counters: Counters,
    call: Call,
    timeoutMs: number,
    instead: (cause: unknown) => T,
  ): Promise<Verdict | T> {
    if (!counters.submit) return this.watch<Verdict | T>(counters.apply(call), timeoutMs, instead);
    const watched = this.#expect<Verdict | T>(timeoutMs, instead);
    counters.submit(call, watched);
    return watched.promise;
  }

  /** Whether asking again may help, by the rule of the `Store` contract. */
  meansOutage(error: unknown): boolean {
    if (!(error instanceof PenstockError)) return true;
    if (error.code === 'PENSTOCK_STORE_CREDENTIALS') return this.#hasWorked;
    return error.code === 'PENSTOCK_STORE_UNAVAILABLE';
  }

  #expect<T>(timeoutMs: number, instead: (cause: unknown) => T): WatchedCall<T> {
    const startedAt = this.#latencyListeners.size > 0 ? performance.now() : undefined;
    return new WatchedCall(this.#observer, timeoutMs, instead, startedAt);
  }

  /** For a store whose calls take several exchanges: the server answers, so they aren't waiting in vain. */
  heard(): void {
    this.#watchdog.heard();
  }

  #reportLatency(ms: number): void {
    for (const listener of this.#latencyListeners) listener(ms);
  }

  #goDown(error: unknown): void {
    if (this.state === 'down') return;
    this.state = 'down';
    const cause = withoutCode(messageOf(error)).replace(/\.$/, '');
    const line = `The ${this.store.name} store is down, so limits follow onStoreError: ${JSON.stringify(cause)}`;
    this.logger.warn(withCode('PENSTOCK_STORE_DOWN', line));
    this.#probeSoon();
    for (const listener of this.#listeners) listener({ type: 'store-down', error });
  }

  #comeUp(): void {
    if (this.state === 'up') return;
    this.state = 'up';
    this.logger.log(withCode('PENSTOCK_STORE_UP', `The ${this.store.name} store is back.`));
    for (const listener of this.#listeners) listener({ type: 'store-up' });
  }

  #probeSoon(): void {
    startTimer(PROBE_INTERVAL_MS, () => void this.#probe());
  }

  /** Probes go on until one is answered or the store is closed. One that hangs doesn't hold up the next. */
  async #probe(): Promise<void> {
    if (this.state === 'up') return;
    let overdue = false;
    const deadline = startTimer(PROBE_TIMEOUT_MS, () => {
      overdue = true;
      void this.#probe();
    });
    try {
      await this.#probeOnce();
      this.#comeUp();
    } catch (error) {
      const closed = error instanceof PenstockError && error.code === 'PENSTOCK_CLOSED';
      if (!closed && !overdue) this.#probeSoon();
    } finally {
      deadline.cancel();
    }
  }

  #probeOnce(): Promise<unknown> {
    return this.store.counters(PROBE).apply({ action: 'consume', key: '', amount: 1 });
  }
}

const HEALTH = Symbol.for('penstock.store-health');

/** A wrapper that keeps another store in `remote` is as well as that one is. */
export function healthOf(store: Store & { remote?: Store }): StoreHealth {
  if (typeof store.remote?.counters === 'function') return healthOf(store.remote);
  // Kept globally, so that the ESM and CommonJS builds agree.
  const registry = globalThis as { [HEALTH]?: WeakMap<Store, StoreHealth> };
  const healths = (registry[HEALTH] ??= new WeakMap());
  let health = healths.get(store);
  if (!health) healths.set(store, (health = new StoreHealth(store)));
  return health;
}
