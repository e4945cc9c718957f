import { startTimer, type Timer } from '../../base/scheduling/timers.js';
import type { StrategyName } from '../../strategies/policy.js';
import { evict } from './eviction.js';
import type { MonotonicClock } from './monotonic-clock.js';
import { nextTick } from './stamps.js';
import { Table } from './table.js';

const SWEEP_INTERVAL_MS = 1000;
/** The work of one turn of the event loop, in rows looked at. Removing a row costs many looks. */
const SWEEP_BUDGET = 50_000;
const REMOVAL_COST = 50;

/** All the tables of a store. Keeps their rows within `maxKeys`, and sweeps out the expired ones. */
export class Tables {
  size = 0;
  #tick = 0;
  #sweeper: Timer | undefined;
  readonly #tables = new Map<string, Table>();

  constructor(
    readonly clock: MonotonicClock,
    private readonly maxKeys: number,
  ) {}

  get(limiter: string, limit: string, strategy: StrategyName): Table {
    const id = idPrefix(limiter) + limit;
    let table = this.#tables.get(id);
    if (!table) this.#tables.set(id, (table = new Table(strategy)));
    this.#sweeper ??= startTimer(SWEEP_INTERVAL_MS, () => this.#sweep());
    return table;
  }

  tick(): number {
    return (this.#tick = nextTick(this.#tick));
  }

  add(table: Table, key: string): number {
    this.size++;
    return table.add(key);
  }

  remove(table: Table, row: number): void {
    this.size--;
    table.remove(row);
  }

  /** Rows move, so this comes after a call has written all of its own. */
  trim(now: number): void {
    while (this.size > this.maxKeys) {
      for (const [id, table] of this.#tables) if (table.lastExpiry <= now) this.#retire(id, table);
      if (this.size > this.maxKeys) this.size -= evict(this.#tables.values(), this.size, this.#tick, now);
    }
  }

  clear(limiter?: string): void {
    const prefix = limiter === undefined ? '' : idPrefix(limiter);
    for (const [id, table] of this.#tables) if (id.startsWith(prefix)) this.#retire(id, table);
    if (this.#tables.size > 0) return;
    this.#sweeper?.cancel();
    this.#sweeper = undefined;
  }

  #retire(id: string, table: Table): void {
    this.size -= table.size;
    this.#tables.delete(id);
    table.retire();
  }

  /** One slice of a pass over all tables. The timer ends with the last table, so an idle store can be collected. */
  #sweep(pass = this.#tables.entries(), entry = pass.next().value): void {
    const now = this.clock.now();
    let budget = SWEEP_BUDGET;
    for (; entry; entry = pass.next().value) {
      const [id, table] = entry;
      if (table.lastExpiry <= now && !table.retired) this.#retire(id, table);
      budget = this.#sweepRows(table, now, budget);
      if (budget <= 0) break;
    }
    if (entry) this.#sweeper = startTimer(0, () => this.#sweep(pass, entry));
    else
      this.#sweeper = this.#tables.size > 0 ? startTimer(SWEEP_INTERVAL_MS, () => this.#sweep()) : undefined;
  }

  /** Returns what is left of the budget. */
  #sweepRows(table: Table, now: number, budget: number): number {
    while (table.sweepRow < table.size) {
      if (--budget <= 0) return 0;
      if (table.expiresAt(table.sweepRow) > now) {
        table.sweepRow++;
      } else {
        this.remove(table, table.sweepRow);
        budget -= REMOVAL_COST;
      }
    }
    table.sweepRow = 0;
    return budget;
  }
}

function idPrefix(limiter: string): string {
  return `${limiter.length}:${limiter}:`;
}
