import { ignore, PenstockError, startTimer, within, type Timer } from '@penstock/rate-limit/internal-base';
import { lowest, Sums, type Reading } from '@penstock/rate-limit/internal-metrics';
import type { Channel } from '../messaging/transport/channel.js';
import type { Attachment, Extension } from '../messaging/transport/extension.js';
import { RpcPeer } from './rpc-peer.js';
import {
  METRICS,
  type AggregatorCalls,
  type MetricsSnapshot,
  type RefusedKey,
  type MetricsReport,
  type ReporterCalls,
} from './protocol.js';
import { Timeline } from './timeline.js';

/** How often processes report. A killed process loses at most this much of its metrics. */
const TICK_MS = 1000;
/** How long a process's answer is waited for. A late report still counts, when it comes. */
const ANSWER_TIMEOUT_MS = 2000;

/** A process that has joined. */
interface ReportingProcess {
  readonly pid: number;
  readonly peer: RpcPeer<ReporterCalls>;
  last?: Pick<MetricsReport, 'states' | 'vitals'>;
  /** The report that it was asked for and has not given yet. */
  pending?: { since: number; received: Promise<void> };
}

/**
 * Keeps the cluster's totals in the primary, where they outlive the workers. Processes report by how much their
 * counters have grown, so a total can't fall. It is idle until a process has something to watch.
 */
export class PrimaryAggregator implements Extension {
  readonly channel = METRICS;
  readonly #sources = new Set<ReportingProcess>();
  readonly #sums = new Sums();
  readonly #timeline = new Timeline();
  #nextTick: Timer | undefined;

  attach(channel: Channel): Attachment {
    let source: ReportingProcess | undefined;
    const calls: AggregatorCalls = {
      join: (pid) => void this.#sources.add((source = { pid, peer })),
      start: () => void (this.#nextTick ??= this.#tickLater()),
      lastReport: (report) => this.#record(report),
      totals: () => this.#gather().then(() => this.#totals()),
      picture: () => this.#snapshot(),
      finishedJobs: (name, steps) => this.#timeline.finishedJobs(name, steps),
      reset: (key) => this.#reset(key),
    };
    const peer = new RpcPeer<ReporterCalls>(channel, calls);
    return {
      exited: () => {
        if (source) this.#sources.delete(source);
        peer.close();
      },
    };
  }

  stop(): void {
    this.#nextTick?.cancel();
  }

  #tickLater(): Timer {
    const since = performance.now();
    return startTimer(TICK_MS, () => {
      const [now, elapsedMs] = [Date.now(), performance.now() - since];
      this.#nextTick = this.#tickLater();
      void this.#gather(TICK_MS / 2).then(() => this.#timeline.mark(now, elapsedMs));
    });
  }

  /** Never rejects. A process that hangs is asked once, and delays scrapes only for `ANSWER_TIMEOUT_MS`. */
  async #gather(timeoutMs = ANSWER_TIMEOUT_MS): Promise<void> {
    const fresh = async (source: ReportingProcess): Promise<void> => {
      // A report that is on its way may have been made before this call.
      if (source.pending) await source.pending.received;
      if (this.#sources.has(source)) await this.#ask(source);
    };
    const responsive = [...this.#sources].filter((source) => silentMsOf(source) < ANSWER_TIMEOUT_MS);
    await within(timeoutMs, Promise.all(responsive.map(fresh)), ignore);
  }

  #ask(source: ReportingProcess): Promise<void> {
    const settle = (report?: MetricsReport): void => {
      source.pending = undefined;
      if (!report) return;
      source.last = { states: report.states, vitals: report.vitals };
      this.#record(report);
    };
    source.pending ??= {
      since: performance.now(),
      received: source.peer.call('report').then(settle, () => settle()),
    };
    return source.pending.received;
  }

  #record(report: MetricsReport): void {
    this.#sums.add(report.counters);
    this.#timeline.record(report);
  }

  #totals(): Reading {
    const states = [...this.#sources].flatMap(({ last }) => last?.states ?? []);
    return { counters: this.#sums.list(), states: lowest(states) };
  }

  #snapshot(): MetricsSnapshot {
    const { counters, states } = this.#totals();
    return {
      totals: { counters: counters.filter(({ labels }) => !labels.le), states },
      traffic: this.#timeline.traffic(),
      mostRefused: this.#timeline.mostRefused(),
      processes: [...this.#sources].map((source) => ({
        pid: source.pid,
        vitals: source.last?.vitals,
        silentMs: silentMsOf(source),
      })),
    };
  }

  /** Every process takes part: each may repeat refusals from its own memory, and only some know a hashed key. */
  async #reset(key: RefusedKey): Promise<boolean> {
    const resetIn = (source: ReportingProcess): Promise<boolean> =>
      source.peer.call('reset', key).catch((error: unknown) => {
        if (this.#sources.has(source)) throw error;
        return false;
      });
    const found = await within(2 * ANSWER_TIMEOUT_MS, Promise.all([...this.#sources].map(resetIn)), () => {
      throw new PenstockError('PENSTOCK_REQUEST_TIMEOUT', 'Not every worker has confirmed the reset yet.');
    });
    await this.#gather(TICK_MS / 2);
    this.#timeline.forget(key);
    return found.includes(true);
  }
}

function silentMsOf({ pending }: ReportingProcess): number {
  return pending ? performance.now() - pending.since : 0;
}
