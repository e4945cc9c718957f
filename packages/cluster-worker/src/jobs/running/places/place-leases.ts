import type { Leases, Store } from '@penstock/rate-limit/core';
import { healthOf, holdLease, redisOf, type HeldLease } from '@penstock/rate-limit/internal';
import {
  consoleLogger,
  ignore,
  messageOf,
  startTimer,
  Warnings,
  within,
  type Logger,
  type Timer,
} from '@penstock/rate-limit/internal-base';
import { sharedLeases } from '../../../coordination/shared-leases.js';
import { DataLossDetector } from './data-loss-detector.js';
import type { Place } from './place.js';

/** A store that is silent for this long counts as down. */
const ANSWER_MS = 2000;
/** A store that restarts may forget its leases. Holders ask this often whether it still has theirs. */
const CONFIRM_MS = 1000;
/** After an outage no place is taken for this long, so that holders learn of a lost place before it passes on. */
const RECOVERY_MS = 1800;

/** The leases behind places, and what to do when their store fails. No method but `verify` rejects. */
export class PlaceLeases {
  readonly #leases: Leases;
  readonly #health: ReturnType<typeof healthOf>;
  /** Only for Redis, which can restart empty between two calls. */
  readonly #lossDetector: DataLossDetector | undefined;
  readonly #unsubscribe: () => void;
  /** The places to confirm, each with its lease's time to live. */
  readonly #watched = new Map<Place, number>();
  #confirmation: Timer | undefined;
  #recoversAt = 0;
  readonly #warnings: Warnings;

  constructor(feature: string, store: Store, logger: Logger) {
    this.#warnings = new Warnings(logger);
    this.#leases = sharedLeases(store, feature);
    this.#health = healthOf(store);
    if (this.#health.logger === consoleLogger) this.#health.logger = logger;
    this.#health.needLeases();
    this.#unsubscribe = this.#health.subscribe(({ type }) => type === 'store-up' && this.#recover());
    this.#lossDetector = redisOf(store) && new DataLossDetector(this.#leases);
    this.#lossDetector?.mark();
  }

  /** Rejects if the store can never give a lease. A store that is only down passes. */
  verify(): Promise<void> {
    return this.#health.verify(ANSWER_MS);
  }

  async acquire(group: string, slots: number, ttlMs: number): Promise<HeldLease | 'taken' | 'unknown'> {
    if (this.#health.state === 'down') return this.#unknown('The store is down.');
    if (this.#isRecovering) return 'unknown';
    const asking = holdLease(this.#leases, leaseName(group), { ttlMs, slots });
    try {
      const answers = Promise.all([asking, this.#lossDetector?.mayHaveLostData()]);
      const [lease, mayHaveLostData] = await this.#health.watch(answers, ANSWER_MS, (cause) => {
        throw cause;
      });
      this.#warnings.given.delete('PENSTOCK_STORE_UNAVAILABLE');
      if (mayHaveLostData && !this.#isRecovering) this.#recover();
      if (!this.#isRecovering) return lease ?? 'taken';
      void lease?.release();
      return 'unknown';
    } catch (error) {
      // A lease that is granted too late would renew itself for ever.
      asking.then((late) => late?.release()).catch(ignore);
      return this.#unknown(messageOf(error));
    }
  }

  /** Calls `place.lose` soon after the store has forgotten the lease. The lease's own renewals may be minutes apart. */
  watch(place: Place, ttlMs: number): void {
    this.#watched.set(place, ttlMs);
    this.#confirmation ??= this.#confirmLater();
  }

  release(place: Place): Promise<void> {
    this.#watched.delete(place);
    return within(ANSWER_MS, place.lease.release(), ignore);
  }

  close(): void {
    this.#unsubscribe();
    this.#confirmation?.cancel();
    this.#lossDetector?.removeMarker();
  }

  get #isRecovering(): boolean {
    return performance.now() < this.#recoversAt;
  }

  #recover(): void {
    this.#recoversAt = performance.now() + RECOVERY_MS;
    this.#lossDetector?.mark();
    this.#confirmAll();
  }

  #confirmLater(): Timer {
    return startTimer(CONFIRM_MS, () => {
      this.#confirmation = this.#watched.size > 0 ? this.#confirmLater() : undefined;
      if (this.#health.state === 'up') this.#confirmAll();
    });
  }

  #confirmAll(): void {
    for (const [place, ttlMs] of this.#watched) {
      if (!place.isHeld) continue;
      const renewing = this.#leases.renew(leaseName(place.group), place.lease.fence, ttlMs);
      this.#health.watch(renewing, ANSWER_MS, () => true).then((isKept) => isKept || place.lose(), ignore);
    }
  }

  #unknown(reason: string): 'unknown' {
    const line = `Jobs with "maxConcurrent" wait, because their places can't be confirmed: ${JSON.stringify(reason)}`;
    this.#warnings.once('PENSTOCK_STORE_UNAVAILABLE', line);
    return 'unknown';
  }
}

function leaseName(group: string): string {
  return `place:${group}`;
}
