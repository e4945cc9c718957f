import { messageOf, withCode } from '@penstock/rate-limit/internal-base';
import type { Engine, NewJob } from '../../engine.js';
import { nextTickOf, type StoredSchedule } from '../../schedules/schedule-options.js';
import type { BullmqConnection } from '../connection/bullmq-connection.js';
import { isOutage, isSetupError } from '../connection/server-errors.js';
import { digestOf } from '../records/record-names.js';
import { RepeatedTask } from '../records/repeated-task.js';
import { inTable } from './in-table.js';
import type { Advance } from './schedule-table.js';
import { Uptime } from './uptime.js';

/** How long a process has to add the ticks that it has claimed. Those of a dead process wait as long. */
const CLAIM_MS = 10_000;
const TICKS_PER_ROUND = 100;
/** The longest pause between rounds, which find what other processes have changed or left undone. */
const POLL_MS = 1000;
/** As for a handler's `cron`, a tick may be late by half the time to the next, within these bounds. */
const LATENESS_MS = { least: 30_000, most: 12 * 3_600_000 };
/** An expression may run out of ticks, and the servers store no `Infinity`. This is the last time a `Date` can hold. */
const NEVER = 8.64e15;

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
    const plans = due.map((schedule) => planOf(schedule, since, now));
    const missed = new Map<string, string>();
    const advances = await Promise.all(plans.map((plan) => this.#carryOut(plan, missed)));
    this.#warn(missed);

    const release = async (): Promise<void> => {
      const done = advances.filter((advance) => advance !== undefined);
      await inTable(connection, name, (table) => table.release(ids, until, done));
    };
    await release().catch(() => connection.keepTrying(release, () => !this.#isStopped && Date.now() < until));
  }

  /** Resolves to `undefined` if the tick must be tried again. */
  async #carryOut(
    { schedule, tick, isTooLate, nextAt }: Plan,
    missed: Map<string, string>,
  ): Promise<Advance | undefined> {
    try {
      if (isTooLate) missed.set(schedule.id, 'it could not be added in time');
      else if (tick !== undefined) await this.engine.add(jobOf(this.name, schedule, tick));
    } catch (error) {
      if (isOutage(error) || isSetupError(error)) return undefined;
      missed.set(schedule.id, messageOf(error));
    }
    return { id: schedule.id, from: schedule.nextAt, to: Math.min(nextAt, NEVER) };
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

interface Plan {
  readonly schedule: StoredSchedule;
  /** The tick to add, which stands for all that are due. There is none if they all came before `since`. */
  readonly tick: number | undefined;
  readonly isTooLate: boolean;
  readonly nextAt: number;
}

function planOf(schedule: StoredSchedule, since: number, now: number): Plan {
  const nextAt = nextTickOf(schedule, now);
  if (schedule.catchUp) return { schedule, tick: schedule.nextAt, isTooLate: false, nextAt };
  const tick = schedule.nextAt >= since ? schedule.nextAt : nextTickOf(schedule, since - 1);
  if (tick > now) return { schedule, tick: undefined, isTooLate: false, nextAt };
  const allowedMs = Math.min(Math.max((nextAt - tick) / 2, LATENESS_MS.least), LATENESS_MS.most);
  return { schedule, tick, isTooLate: now - tick > allowedMs, nextAt };
}

/** `unique` leaves the tick out while the schedule's last job is unfinished. The digest keeps the id short enough. */
function jobOf(name: string, { id, data }: StoredSchedule, tick: number): NewJob {
  const key = `schedule-${digestOf(id)}`;
  return {
    name,
    id: `${key}-${tick}`,
    data,
    delayMs: 0,
    priority: 0,
    unique: key,
    isTick: false,
    mayExist: true,
  };
}
