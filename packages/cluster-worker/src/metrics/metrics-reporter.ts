import { PenstockError, within } from '@penstock/rate-limit/internal-base';
import {
  Meters,
  type Meter,
  type MetricsAggregator,
  type Reading,
} from '@penstock/rate-limit/internal-metrics';
import { monitorEventLoopDelay, type IntervalHistogram } from 'node:perf_hooks';
import type { FinishedCounts, TimeSteps } from '../jobs/engine.js';
import { unlessTooOld } from '../jobs/embedded/older-primary.js';
import type { Channel } from '../messaging/transport/channel.js';
import { RpcPeer } from './rpc-peer.js';
import { MostRefused } from './most-refused.js';
import type {
  AggregatorCalls,
  MetricsSnapshot,
  RefusedKey,
  MetricsReport,
  ReporterCalls,
  ProcessStats,
} from './protocol.js';

const ANSWER_TIMEOUT_MS = 8000;
const LOOP_RESOLUTION_MS = 20;

/** The part of `RateLimitService` that tells of refusals and undoes them. */
export interface RefusalSource {
  readonly events$: { subscribe(listener: (event: { type: string }) => void): { unsubscribe(): void } };
  resetRefused(key: RefusedKey): Promise<boolean>;
}

/** One process's side of the `PrimaryAggregator`. It measures nothing until the primary asks for a report. */
export class MetricsReporter implements MetricsAggregator {
  readonly #aggregator: RpcPeer<AggregatorCalls>;
  readonly #meters = new Meters();
  readonly #refusalSources = new Set<RefusalSource>();
  #refused = new MostRefused();
  #loop: IntervalHistogram | undefined;
  #isWatching = false;

  constructor(private readonly channel: Channel) {
    const calls: ReporterCalls = { report: () => this.#report(), reset: (key) => this.#resetHere(key) };
    this.#aggregator = new RpcPeer(channel, calls);
    void this.#aggregator.call('join', process.pid);
  }

  watch(source: object, createMeter: () => Meter): () => void {
    this.start();
    return this.#meters.watch(source, createMeter);
  }

  /** Has the primary ask every process for a report each second. */
  start(): void {
    if (!this.#isWatching) void this.#aggregator.call('start');
    this.#isWatching = true;
  }

  /** Returns the function that stops watching. */
  watchRefusals(refusalSource: RefusalSource): () => void {
    const subscription = refusalSource.events$.subscribe((event) => {
      if (event.type === 'refused') this.#refused.add(event as typeof event & RefusedKey);
    });
    this.#refusalSources.add(refusalSource);
    return () => {
      subscription.unsubscribe();
      this.#refusalSources.delete(refusalSource);
    };
  }

  totals(): Promise<Reading> {
    return fromPrimary(this.#aggregator.call('totals'));
  }

  snapshot(): Promise<MetricsSnapshot> {
    return fromPrimary(this.#aggregator.call('picture'));
  }

  /** The jobs that this machine's processes have ended. `undefined` under an older primary, which doesn't keep them. */
  finishedJobs(name: string, steps: TimeSteps): Promise<FinishedCounts | undefined> {
    return unlessTooOld(fromPrimary(this.#aggregator.call('finishedJobs', name, steps)));
  }

  /** Resets the key in every process. False if none has its budget. */
  reset(key: RefusedKey): Promise<boolean> {
    return fromPrimary(this.#aggregator.call('reset', key));
  }

  /** Hands over what the primary has not asked for yet. It works in an 'exit' listener. */
  close(): void {
    if (this.#isWatching) void this.#aggregator.call('lastReport', this.#report());
    this.channel.flush();
    this.#loop?.disable();
  }

  #report(): MetricsReport {
    const report = { ...this.#meters.take(), refusals: this.#refused.list(), vitals: this.#vitals() };
    this.#refused = new MostRefused();
    return report;
  }

  #vitals(): ProcessStats {
    if (!this.#loop) (this.#loop = monitorEventLoopDelay({ resolution: LOOP_RESOLUTION_MS })).enable();
    // Node records the whole time between two turns of its timer, in nanoseconds.
    const loopDelayMs = Math.max(0, this.#loop.max / 1e6 - LOOP_RESOLUTION_MS);
    this.#loop.reset();
    return { rssBytes: process.memoryUsage.rss(), loopDelayMs };
  }

  async #resetHere(key: RefusedKey): Promise<boolean> {
    const found = await Promise.all(
      [...this.#refusalSources].map((refusalSource) => refusalSource.resetRefused(key)),
    );
    return found.includes(true);
  }
}

/** Rejects if the primary is late. Giving only this process's values would look like a counter reset. */
export function fromPrimary<T>(answer: Promise<T>): Promise<T> {
  return within(ANSWER_TIMEOUT_MS, answer, () => {
    const message = `The primary has not given the cluster's figures within ${ANSWER_TIMEOUT_MS} ms.`;
    throw new PenstockError('PENSTOCK_REQUEST_TIMEOUT', message);
  });
}
