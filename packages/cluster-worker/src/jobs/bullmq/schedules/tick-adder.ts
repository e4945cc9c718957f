import { isSetupError } from '@penstock/rate-limit/internal';
import { messageOf, withCode } from '@penstock/rate-limit/internal-base';
import type { Engine, NewJob } from '../../engine.js';
import { tickJobId, type StoredSchedule } from '../../schedules/schedule-options.js';
import type { BullmqConnection } from '../connection/bullmq-connection.js';
import { isOutage } from '../connection/server-errors.js';
import { digestOf } from '../records/record-names.js';
import { RepeatedTask } from '../records/repeated-task.js';
import { inTable } from './in-table.js';
import type { Advance } from './schedule-table.js';
import { TickPlanner } from './tick-planner.js';
import { Uptime } from './uptime.js';

/** How long a process has to add the ticks that it has claimed. Those of a dead process wait as long. */
const CLAIM_MS = 10_000;
const TICKS_PER_ROUND = 100;
/** The longest pause between rounds, which find what other processes have changed or left undone. */
const POLL_MS = 1000;
/** Another machine may have stored an expression or a zone that this one can't read. It is tried again this late. */
const UNREADABLE_RETRY_MS = 3_600_000;

/**
 * Adds the ticks of one name's schedules. Every process that handles the name runs one. It claims the due schedules,
 * adds their jobs, and then moves them on. After a crash in between, the tick's id makes a second add harmless.
 */
export class TickAdder {
  readonly #task: RepeatedTask;
  readonly #uptime: Uptime;
  #isStopped = false;

  constructor(
    private readonly connection: BullmqConnection,
    private readonly engine: Pick<Engine, 'add'>,
    private readonly name: string,
  ) {
    this.#task = new RepeatedTask(connection, () => this.#round());
    this.#uptime = new Uptime(connection, name);
  }

  runNow(): void {
    this.#task.runNow();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#task.stop();
    await this.#uptime.withdraw();
  }

  /** Resolves to the pause before the next round. */
  async #round(): Promise<number> {
    const { connection, name } = this;
    await connection.verified();
    const since = await this.#uptime.since();
    const now = Date.now();
    const until = now + CLAIM_MS;
    const { ids, soonestAt } = await inTable(connection, name, (table) =>
      table.claim(now, until, TICKS_PER_ROUND),
    );
    const nextAt = ids.length > 0 ? now : soonestAt;
    await this.#uptime.announce(nextAt);
    if (ids.length > 0) await this.#addClaimed(ids, since, until);
    return Math.min(nextAt - Date.now(), POLL_MS);
  }

  async #addClaimed(ids: string[], since: number, until: number): Promise<void> {
    const { connection, name } = this;
    // Read after the claim: `unschedule` has either removed a schedule by now, or sees the claim and waits for it.
    const schedules = await inTable(connection, name, (table) => table.read(ids));
    const now = Date.now();
    const due = until - now > CLAIM_MS / 2 ? schedules.filter(({ nextAt }) => nextAt <= now) : [];
    const planner = new TickPlanner(since, now);
    const missed = new Map<string, string>();
    const advances = await Promise.all(due.map((schedule) => this.#fire(schedule, planner, missed)));
    this.#warn(missed);

    const release = async (): Promise<void> => {
      const done = advances.filter((advance) => advance !== undefined);
      await inTable(connection, name, (table) => table.release(ids, until, done));
    };
    await release().catch(() => connection.keepTrying(release, () => !this.#isStopped && Date.now() < until));
  }

  /** Resolves to `undefined` if the tick must be tried again. */
  async #fire(
    schedule: StoredSchedule,
    planner: TickPlanner,
    missed: Map<string, string>,
  ): Promise<Advance | undefined> {
    let to = Date.now() + UNREADABLE_RETRY_MS;
    try {
      const { tick, isTooLate, nextAt } = planner.plan(schedule);
      to = nextAt;
      if (isTooLate) missed.set(schedule.id, 'it could not be added in time.');
      else if (tick !== undefined) await this.engine.add(jobOf(this.name, schedule, tick));
    } catch (error) {
      if (isOutage(error) || isSetupError(error)) return undefined;
      missed.set(schedule.id, messageOf(error));
    }
    return { id: schedule.id, from: schedule.nextAt, to };
  }

  /** One line for a round, with the reason of the first. */
  #warn(missed: Map<string, string>): void {
    if (missed.size === 0) return;
    const [[id, reason]] = missed;
    const others = missed.size > 1 ? ` and of ${missed.size - 1} more` : '';
    const problem = `Job ${JSON.stringify(this.name)} missed a tick of the schedule ${JSON.stringify(id)}${others}`;
    this.connection.logger.warn(withCode('PENSTOCK_TICK_MISSED', `${problem}: ${reason}`));
  }
}

/** `unique` leaves the tick out while the schedule's last job is unfinished. */
function jobOf(name: string, { id, data }: StoredSchedule, tick: number): NewJob {
  const unique = `schedule-${digestOf(id)}`;
  return {
    name,
    id: tickJobId(id, tick),
    data,
    delayMs: 0,
    priority: 0,
    unique,
    isTick: false,
    mayExist: true,
  };
}
