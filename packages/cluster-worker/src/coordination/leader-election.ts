import type { Leases, Store } from '@penstock/rate-limit/core';
import { holdLease, type HeldLease } from '@penstock/rate-limit/internal';
import {
  ignore,
  messageOf,
  startTimer,
  withCode,
  within,
  type Logger,
  type Timer,
} from '@penstock/rate-limit/internal-base';
import cluster from 'node:cluster';
import { sharedLeases } from './shared-leases.js';

const LEASE_NAME = 'leader';
const LONGEST_POLL_MS = 250;
/** How long a boot waits to learn whether it leads. */
const ANSWER_TIMEOUT_MS = 1000;

/** This process's part in choosing one leader among all who share a store. */
export class LeaderElection {
  readonly #pollMs: number;
  readonly #listeners = new Set<(isLeader: boolean) => void>();
  #lease: HeldLease | undefined;
  #nextTry: Timer | undefined;
  #attempt: Promise<void> | undefined;
  #resignation: Promise<void> | undefined;
  #hasResigned = false;
  #hasWarned = false;

  /** `ttlMs` bounds the time without a leader: the dead one's lease, and then a follower's wait between tries. */
  constructor(
    private readonly store: Store,
    private readonly ttlMs: number,
    private readonly logger: Logger,
  ) {
    this.#pollMs = Math.min(LONGEST_POLL_MS, Math.floor(ttlMs / 10));
  }

  /** Checks the clock, so it is right even after a blocked event loop. Reading it doesn't join the election. */
  get isLeader(): boolean {
    return this.#lease?.isHeld ?? false;
  }

  /** Whether no other process can join the election. */
  get isOnlyCandidate(): boolean {
    return this.store.reach === 'process' && this.store.leases !== undefined && !cluster.isWorker;
  }

  subscribe(listener: (isLeader: boolean) => void): void {
    this.#listeners.add(listener);
  }

  /** Makes this process a candidate. Throws, naming `feature`, if the store has no shared leases. */
  join(feature: string): void {
    if (this.#attempt || this.#hasResigned) return;
    this.#try(sharedLeases(this.store, feature));
  }

  /** Resolves when the try in progress has been answered, or the store is taking long. */
  async settled(): Promise<void> {
    await within(ANSWER_TIMEOUT_MS, this.#attempt, ignore);
  }

  /** Gives up the leadership, and leaves the election for good. Never rejects. */
  resign(): Promise<void> {
    return (this.#resignation ??= this.#resign());
  }

  async #resign(): Promise<void> {
    this.#hasResigned = true;
    this.#nextTry?.cancel();
    const lease = this.#lease;
    if (lease) this.#setLease(undefined);
    await within(ANSWER_TIMEOUT_MS, Promise.all([lease?.release(), this.#attempt]), ignore);
  }

  #try(leases: Leases): void {
    this.#attempt = holdLease(leases, LEASE_NAME, { ttlMs: this.ttlMs - this.#pollMs }).then(
      (lease) => this.#handleResult(leases, lease),
      (error: unknown) => {
        this.#warn(error);
        this.#tryLater(leases);
      },
    );
  }

  async #handleResult(leases: Leases, lease: HeldLease | undefined): Promise<void> {
    this.#hasWarned = false;
    if (!lease?.isHeld || this.#hasResigned) {
      this.#tryLater(leases);
      return lease?.release();
    }
    lease.signal.addEventListener('abort', () => {
      this.#setLease(undefined);
      // The store may still keep it for a while, and nobody could lead meanwhile.
      void lease.release();
      this.#tryLater(leases);
    });
    this.#setLease(lease);
  }

  #tryLater(leases: Leases): void {
    if (!this.#hasResigned) this.#nextTry = startTimer(this.#pollMs, () => this.#try(leases));
  }

  #setLease(lease: HeldLease | undefined): void {
    this.#lease = lease;
    for (const listener of this.#listeners) listener(lease !== undefined);
  }

  #warn(error: unknown): void {
    if (this.#hasWarned || this.#hasResigned) return;
    this.#hasWarned = true;
    const line = `No leader can be chosen while the store fails: ${JSON.stringify(messageOf(error))}`;
    this.logger.warn(withCode('PENSTOCK_NO_LEADER', line));
  }
}
