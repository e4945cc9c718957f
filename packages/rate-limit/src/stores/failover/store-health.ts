import { consoleLogger, type Logger } from '../../base/diagnostics/logger.js';
import { messageOf, PenstockError, withCode, withoutCode } from '../../base/diagnostics/penstock-error.js';
import { startTimer } from '../../base/scheduling/timers.js';
import { hasPeriod, type Call, type Policy, type StrategyName } from '../../strategies/policy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { Counters, Store } from '../store.js';
import { RefusalCache } from './refusal-cache.js';
import { probesOf } from './store-probe.js';
import { SilenceDetector } from '../../base/scheduling/silence-detector.js';
import { WatchedCall, type Observer } from './watched-call.js';

export type HealthEvent = { type: 'store-down'; error: unknown } | { type: 'store-up' };

/** The default of `storeTimeoutMs`. */
export const STORE_TIMEOUT_MS = 500;

const PROBE_INTERVAL_MS = 250;
/** Somebody has to fix the set-up first, and the server may log each refused probe. */
const PROBLEM_PROBE_INTERVAL_MS = 1000;
const PROBE_TIMEOUT_MS = 2000;

/** Whether a store is up, as all of its limiters in this process see it. */
export class StoreHealth {
  /** A store that is set up wrongly is `'down'` too, and has a `problem`. */
  state: 'up' | 'down' = 'up';
  /** Why the store is down, if waiting won't help. Its message gives the cause and the fix. */
  problem: PenstockError | undefined;
  /** Calls that failed or went unanswered. */
  errors = 0;
  logger: Logger = consoleLogger;

  readonly refusals = new RefusalCache();

  #hasWorked = false;
  readonly #needs = { strategies: new Set<StrategyName>(), periods: false, leases: false };
  /** The result of `verify`. It is dropped when `#needs` grows. */
  #verified: Promise<void> | undefined;
  readonly #listeners = new Set<(event: HealthEvent) => void>();
  readonly #latencyListeners = new Set<(ms: number) => void>();
  readonly #silenceDetector = new SilenceDetector((error) => this.#goDown(error));
  readonly #observer: Observer = {
    silenceDetector: this.#silenceDetector,
    succeeded: (startedAt) => {
      this.#hasWorked = true;
      if (startedAt === undefined) return;
      const ms = performance.now() - startedAt;
      for (const listener of this.#latencyListeners) listener(ms);
    },
    failed: (error) => {
      // Only this key can't be written, so its call follows onStoreError and the store stays up.
      if (codeOf(error) === 'PENSTOCK_RECORD_LOCKED') return true;
      if (!this.meansOutage(error) && codeOf(error) !== 'PENSTOCK_STORE_MISCONFIGURED') return false;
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

  /** From now on the store counts as working only if it can keep these limits. */
  needLimits(policy: Policy): void {
    const { strategies, periods } = this.#needs;
    const known = strategies.size;
    for (const { strategy } of policy.limits) strategies.add(strategy);
    this.#needs.periods ||= hasPeriod(policy);
    if (strategies.size > known || this.#needs.periods !== periods) this.#verified = undefined;
  }

  /** From now on the store counts as working only if it can keep leases. */
  needLeases(): void {
    if (!this.#needs.leases) this.#verified = undefined;
    this.#needs.leases = true;
  }

  /** The check at boot. It rejects for a wrong set-up, while an unreachable store just counts as down. */
  verify(timeoutMs = STORE_TIMEOUT_MS): Promise<void> {
    return (this.#verified ??= this.#verify(timeoutMs).catch((error: unknown) => {
      this.#verified = undefined;
      throw error;
    }));
  }

  async #verify(timeoutMs: number): Promise<void> {
    for (const probe of probesOf(this.store, this.#needs)) {
      // A set-up error is returned as a value, so that it stops the boot and starts no outage.
      const answer = probe().then(
        () => 'works' as const,
        (error: unknown) => (isSetupError(error) ? error : Promise.reject(error)),
      );
      const hadWorked = this.#hasWorked;
      const result = await this.watch<'works' | 'down' | PenstockError>(answer, timeoutMs, () => 'down');
      if (result === 'down') return;
      if (result === 'works') continue;
      this.#hasWorked = hadWorked;
      throw result;
    }
  }

  /** Settles as `answer` does, unless the store is found to be down first: then `instead` gives the result. */
  watch<T>(answer: Promise<T>, timeoutMs: number, instead: (cause: unknown) => T): Promise<T> {
    const call = this.#expect<T, T>(timeoutMs, instead);
    call.follow(answer);
    return call.promise;
  }

  /** `watch` for a call on counters. It makes only one promise where the store allows. */
  apply<T>(
    counters: Counters,
    call: Call,
    timeoutMs: number,
    instead: (cause: unknown) => T,
    onAnswer?: (verdict: Verdict) => void,
  ): Promise<Verdict | T> {
    const watched = this.#expect(timeoutMs, instead, onAnswer);
    if (counters.submit) counters.submit(call, watched);
    else watched.follow(counters.apply(call));
    return watched.promise;
  }

  /** Whether asking again may help, by the rule of the `Store` contract. */
  meansOutage(error: unknown): boolean {
    if (!(error instanceof PenstockError)) return true;
    if (error.code === 'PENSTOCK_STORE_CREDENTIALS') return this.#hasWorked;
    return error.code === 'PENSTOCK_STORE_UNAVAILABLE';
  }

  #expect<T, Instead>(
    timeoutMs: number,
    instead: (cause: unknown) => Instead,
    onAnswer?: (value: T) => void,
  ): WatchedCall<T, Instead> {
    const startedAt = this.#latencyListeners.size > 0 ? performance.now() : undefined;
    return new WatchedCall(this.#observer, timeoutMs, instead, startedAt, onAnswer);
  }

  /** For a store whose calls take several exchanges: reports a reply, which restarts the timeout. */
  heard(): void {
    this.#silenceDetector.heard();
  }

  #goDown(error: unknown): void {
    if (this.state === 'down') return;
    this.state = 'down';
    this.#noteProblem(error);
    if (!this.problem) {
      const cause = withoutCode(messageOf(error)).replace(/\.$/, '');
      const line = `The ${this.store.name} store is down, so limits follow onStoreError: ${JSON.stringify(cause)}`;
      this.logger.warn(withCode('PENSTOCK_STORE_DOWN', line));
    }
    this.#probeSoon();
    for (const listener of this.#listeners) listener({ type: 'store-down', error });
  }

  /** A problem is kept until a probe passes, and is logged once. */
  #noteProblem(error: unknown): void {
    if (!isSetupError(error) || error.message === this.problem?.message) return;
    this.problem = error;
    const effect = `The ${this.store.name} store is set up wrongly, so limits follow onStoreError.`;
    this.logger.error(`${effect} ${error.message.replace(/\p{Cc}+/gu, ' ')}`);
  }

  #comeUp(): void {
    if (this.state === 'up') return;
    this.state = 'up';
    this.problem = undefined;
    this.logger.log(withCode('PENSTOCK_STORE_UP', `The ${this.store.name} store is back.`));
    for (const listener of this.#listeners) listener({ type: 'store-up' });
  }

  #probeSoon(): void {
    startTimer(this.problem ? PROBLEM_PROBE_INTERVAL_MS : PROBE_INTERVAL_MS, () => void this.#probe());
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
      for (const probe of probesOf(this.store, this.#needs)) await probe();
      this.#comeUp();
    } catch (error) {
      if (this.state === 'down') this.#noteProblem(error);
      if (codeOf(error) !== 'PENSTOCK_CLOSED' && !overdue) this.#probeSoon();
    } finally {
      deadline.cancel();
    }
  }
}

function codeOf(error: unknown): string | undefined {
  return error instanceof PenstockError ? error.code : undefined;
}

/** Whether the server can never work as it is set up, so that trying again is of no use. */
export function isSetupError(error: unknown): error is PenstockError {
  return codeOf(error) === 'PENSTOCK_STORE_MISCONFIGURED' || codeOf(error) === 'PENSTOCK_STORE_CREDENTIALS';
}

const HEALTH = Symbol.for('penstock.store-health');

/** A store that wraps another, as its `remote`, has the health of that one. */
export function healthOf(store: Store): StoreHealth {
  if (typeof store.remote?.counters === 'function') return healthOf(store.remote);
  // Kept globally, so that the ESM and CommonJS builds agree.
  const registry = globalThis as { [HEALTH]?: WeakMap<Store, StoreHealth> };
  const healths = (registry[HEALTH] ??= new WeakMap());
  let health = healths.get(store);
  if (!health) healths.set(store, (health = new StoreHealth(store)));
  return health;
}
