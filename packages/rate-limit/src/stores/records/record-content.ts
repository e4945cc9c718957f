import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { show } from '../../base/diagnostics/show-value.js';
import { SpendLog } from '../../strategies/spend-log.js';
import { Counter } from '../../strategies/strategy.js';

const FORMAT = 1;

/** How long a record outlives what it holds, where a write that is under way must still find its version. */
export const LINGER_MS = 10_000;
/** The end of the year 9999, which every database can store. It stands for never. */
const LATEST_EXPIRY = 253_402_300_799_999;

const LONGEST_LOG = 2000;
const STEPS_OF_A_THINNED_LOG = 1000;
/** A refund finds its entry by the time, so this many of the newest keep theirs. */
const NEVER_THINNED = 500;

/** JSON writes `Infinity` as null. */
type Figure = number | null;
type StoredCounter = [expiresAt: Figure, spent: Figure, since: number, previous: Figure, log?: number[]];

interface Stored {
  v: number;
  counters?: Record<string, StoredCounter>;
  blockedUntil?: Figure;
  lastFence?: number;
  holders?: [fence: number, expiresAt: Figure][];
}

/** What one record says: a key's counters and block, a group's counter, or the holders of a lease. */
export class RecordContent {
  blockedUntil = -Infinity;
  lastFence = 0;
  /** When each fence's lease ends. Absent except in a lease's record. */
  holders: Map<number, number> | undefined;
  /** By limit id. Those of other policies with the same name are kept as they are. */
  readonly #counters = new Map<string, Counter>();

  /** Throws for anything but the format that `encode` writes. Leases that have ended by `now` are left out. */
  static decode(id: string, data: string, now: number): RecordContent {
    const content = new RecordContent();
    if (data === '') return content;
    let stored: Stored | undefined;
    try {
      stored = JSON.parse(data) as Stored;
      if (stored.v === FORMAT) return content.#fill(stored, now);
    } catch {
      // Reported below, like any other data that this version didn't write.
    }
    const found =
      stored?.v === undefined || stored.v === FORMAT ? 'unreadable' : `in format ${show(stored.v)}`;
    throw new PenstockError(
      'PENSTOCK_UNKNOWN_FORMAT',
      `The record "${id}" is ${found}, and this version of Penstock reads format ${FORMAT}. ` +
        'Upgrade Penstock, or clear the limiter.',
    );
  }

  counter(limitId: string): Counter {
    let counter = this.#counters.get(limitId);
    if (!counter) this.#counters.set(limitId, (counter = new Counter()));
    return counter;
  }

  /** `data` is `''` if nothing in it lasts beyond `now`. */
  encode(now: number): { data: string; expiresAt: number } {
    const stored: Stored = { v: FORMAT };
    let end = this.blockedUntil;
    for (const [limitId, { expiresAt, spent, since, previous, log }] of this.#counters) {
      if (expiresAt <= now) continue;
      const counter: StoredCounter = [expiresAt, spent, since, previous];
      if (log) counter.push(thinned(log.toJSON(), expiresAt));
      (stored.counters ??= {})[limitId] = counter;
      end = Math.max(end, expiresAt);
    }
    if (this.blockedUntil > now) stored.blockedUntil = this.blockedUntil;
    if (this.lastFence > 0) {
      stored.lastFence = this.lastFence;
      stored.holders = [...(this.holders ?? [])];
      end = stored.holders.reduce((last, [, until]) => Math.max(last, until as number), now) + LINGER_MS;
    }
    if (end <= now) return { data: '', expiresAt: now + LINGER_MS };
    return { data: JSON.stringify(stored), expiresAt: Math.min(Math.ceil(end), LATEST_EXPIRY) };
  }

  #fill({ counters = {}, blockedUntil = -Infinity, lastFence = 0, holders }: Stored, now: number): this {
    for (const [limitId, [expiresAt, spent, since, previous, log]] of Object.entries(counters)) {
      const counter = this.counter(limitId);
      counter.expiresAt = figure(expiresAt);
      counter.spent = figure(spent);
      counter.since = figure(since);
      counter.previous = figure(previous);
      if (log) counter.log = new SpendLog(log.map(figure));
    }
    this.blockedUntil = figure(blockedUntil);
    this.lastFence = figure(lastFence);
    const leases = holders?.map(([fence, until]) => [figure(fence), figure(until)] as const);
    this.holders = leases && new Map(leases.filter(([, until]) => until > now));
    return this;
  }
}

function figure(stored: unknown): number {
  if (stored === null) return Infinity;
  if (typeof stored === 'number') return stored;
  throw new TypeError('Not a number');
}

/**
 * A record is read and written whole, so a long log has its older times rounded up to a thousandth of the window. What was
 * spent then counts a little longer, never shorter.
 */
function thinned(cells: number[], expiresAt: number): number[] {
  if (cells.length <= LONGEST_LOG * 2) return cells;
  const newest = cells[cells.length - 2];
  const stepMs = Math.ceil((expiresAt - newest) / STEPS_OF_A_THINNED_LOG);
  const oldestExact = cells[cells.length - NEVER_THINNED * 2];
  const log = new SpendLog();
  for (let i = 0; i < cells.length; i += 2) {
    const rounded = Math.min(oldestExact, Math.ceil(cells[i] / stepMs) * stepMs);
    log.add(Math.max(cells[i], rounded), cells[i + 1]);
  }
  return log.toJSON();
}
