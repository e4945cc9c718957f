import { ignore, sleep } from '@penstock/rate-limit/internal-base';
import type { Engine, Schedules } from '../../engine.js';
import type { StoredSchedule } from '../../schedules/schedule-options.js';
import { CONTROL, type BullmqConnection } from '../connection/bullmq-connection.js';
import { FLAG_POLL_MS, NameFlags } from '../records/name-flags.js';
import { inTable } from './in-table.js';
import { ScheduleWriter } from './schedule-writer.js';
import { TickAdder } from './tick-adder.js';

const LIST_PAGE = 200;
/** How often `remove` looks whether a tick is still being added. */
const CLAIM_POLL_MS = 20;

/** The schedules that were made at run time. */
export class BullmqSchedules implements Schedules {
  readonly #flags: NameFlags;
  readonly #writers = new Map<string, ScheduleWriter>();
  readonly #adders = new Map<string, TickAdder>();
  #lastSwap: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: BullmqConnection,
    private readonly engine: Pick<Engine, 'add'>,
  ) {
    this.#flags = new NameFlags(connection, 'schedules');
  }

  set(name: string, schedule: StoredSchedule): Promise<void> {
    let writer = this.#writers.get(name);
    if (!writer) this.#writers.set(name, (writer = new ScheduleWriter((batch) => this.#write(name, batch))));
    return writer.set(schedule);
  }

  async remove(name: string, id: string): Promise<boolean> {
    await this.#writers.get(name)?.flush();
    const existed = await inTable(this.connection, name, (table) => table.remove(id));
    const claimedUntil = (): Promise<number> =>
      inTable(this.connection, name, (table) => table.claimedUntil(id));
    // A process that claimed it before may be adding a tick just now.
    const claim = await claimedUntil();
    while (claim > 0 && (await claimedUntil()) === claim) await sleep(CLAIM_POLL_MS);
    return existed;
  }

  async list(name: string, limit: number, offset: number): Promise<StoredSchedule[]> {
    const ids = await inTable(this.connection, name, (table) => table.ids(limit, offset));
    const found = new Map<string, StoredSchedule>();
    for (let start = 0; start < ids.length; start += LIST_PAGE) {
      const page = await inTable(this.connection, name, (table) =>
        table.read(ids.slice(start, start + LIST_PAGE)),
      );
      for (const schedule of page) found.set(schedule.id, schedule);
    }
    // Some may have fired, or been removed, since the ids were read.
    return ids.flatMap((id) => found.get(id) ?? []).sort((one, other) => one.nextAt - other.nextAt);
  }

  async get(name: string, id: string): Promise<StoredSchedule | undefined> {
    return (await inTable(this.connection, name, (table) => table.read([id]))).at(0);
  }

  count(name: string): Promise<number> {
    return inTable(this.connection, name, (table) => table.count());
  }

  /** Calls are applied in order, which a pool of connections wouldn't do by itself. */
  swapLastTick(name: string, at: number): Promise<number | undefined> {
    const swap = this.#lastSwap.then(() =>
      inTable(this.connection, CONTROL, (table) => table.swapLastTick(name, at)),
    );
    this.#lastSwap = swap.catch(ignore);
    return swap;
  }

  /** Fires this name's schedules from this process too, from now on. */
  start(name: string): void {
    this.#adders.set(name, new TickAdder(this.connection, this.engine, name));
    this.#flags.watch(name, () => this.check(name));
  }

  /** Looks for the name's next tick at once, if this process fires its schedules. */
  check(name: string): void {
    this.#flags.unwatch(name);
    this.#adders.get(name)?.runNow();
  }

  /** Fires this name's schedules no more. */
  async stop(name: string): Promise<void> {
    const adder = this.#adders.get(name);
    this.#adders.delete(name);
    this.#flags.unwatch(name);
    await adder?.stop();
  }

  async close(): Promise<void> {
    const written = [...this.#writers.values()].map((writer) => writer.flush());
    await Promise.all([...written, ...[...this.#adders.keys()].map((name) => this.stop(name))]);
  }

  async #write(name: string, schedules: StoredSchedule[]): Promise<void> {
    // The flag goes first, so that no crash leaves a schedule that nobody looks for.
    await this.#flags.set(name);
    await inTable(this.connection, name, (table) => table.write(schedules));
    // The handlers' polls find a later tick in time, and also one whose signal is lost.
    if (schedules.every(({ nextAt }) => nextAt - Date.now() > 2 * FLAG_POLL_MS)) return;
    this.check(name);
    await this.connection.publish(CONTROL, { event: 'penstock-schedule', name }).catch(ignore);
  }
}
