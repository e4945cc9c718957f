import { Busy, ignore } from '@penstock/rate-limit/internal-base';
import type { Job } from 'bullmq';
import { UNBLOCK_INTERVAL_MS } from '../engine.js';
import { MAX_STEP, type BlockedList, type Groups, type WakeReason } from './blocked/blocked-list.js';
import { PostgresBlockedList } from './blocked/postgres-blocked-list.js';
import { PostgresGroups } from './blocked/postgres-groups.js';
import { RedisBlockedList } from './blocked/redis-blocked-list.js';
import { RedisGroups } from './blocked/redis-groups.js';
import { CONTROL, type BullmqConnection } from './connection/bullmq-connection.js';
import { isOutage } from './connection/server-errors.js';
import { NameFlags } from './records/name-flags.js';
import { isOnPostgres } from './records/postgres-records.js';
import { digestOf } from './records/record-names.js';
import { RepeatedTask } from './records/repeated-task.js';

const CHECK_EVERY_MS = UNBLOCK_INTERVAL_MS / 2;
const GROUPS_PER_CHECK = 50;
/** While more groups are due, checks rest this many times as long as they took, so that running jobs come first. */
const CHECK_REST_FACTOR = 10;
const LEAST_CHECK_REST_MS = 100;

/**
 * The jobs that wait for a place under `maxConcurrent`.
 *
 * No wake-up is lost: `block` stores its job and then looks for a free place, while `unblock` notes a free place and
 * then looks for a job, so one of them sees the other. What a crash cuts short, the group's next check makes good.
 */
export class BlockedJobs {
  readonly #flags: NameFlags;
  readonly #checks = new Map<string, RepeatedTask>();
  readonly #unblocking = new Busy();
  readonly #flagged = new Map<string, { at: number; done: Promise<void> }>();
  #lastPosition = 0;

  constructor(private readonly connection: BullmqConnection) {
    this.#flags = new NameFlags(connection, 'blocks');
  }

  /** Moves an active job, whose lock is `token`, among the delayed ones until its group is unblocked. */
  async block(name: string, job: Job, token: string, group: string): Promise<void> {
    const key = digestOf(group);
    const position = (this.#lastPosition = Math.max(Date.now() * 1000, this.#lastPosition + 1));
    const add = async (): Promise<void> => {
      try {
        await this.#flag(name);
        await this.#inList(name, (list) => list.add(key, { id: job.id as string, token, position }));
      } catch (error) {
        // A job that stayed active would stall, which counts as a crash.
        if (isOutage(error)) throw error;
        this.connection.report(error);
        await job.moveToDelayed(Date.now() + UNBLOCK_INTERVAL_MS, token).catch(ignore);
      }
    };
    await this.connection.keepTrying(add, () => true);
    if (await this.#inGroups((groups) => groups.join(key, name, job.processedOn ?? 0))) this.unblock(group);
  }

  unblock(group: string): void {
    const key = digestOf(group);
    const unblock = async (): Promise<void> => {
      const names = await this.#inGroups((groups) => groups.free(key, false));
      if (names.length === 0 || (await this.#wakeOldest(names, key))) return;
      await this.#wakeOldest(await this.#inGroups((groups) => groups.free(key, true)), key);
    };
    this.#unblocking.during(unblock).catch((error) => this.connection.report(error));
  }

  /** Says that this process runs jobs of this name. Without `mayBlock`, it wakes all that other code has blocked. */
  start(name: string, mayBlock: boolean): void {
    const checks = new RepeatedTask(this.connection, () =>
      this.#check(name, mayBlock ? 'check' : 'unlimited'),
    );
    this.#checks.set(name, checks);
    if (mayBlock) checks.runNow();
    else this.#flags.watch(name, () => checks.runNow());
  }

  stop(name: string): void {
    this.#flags.unwatch(name);
    void this.#checks.get(name)?.stop();
    this.#checks.delete(name);
  }

  async close(): Promise<void> {
    for (const name of this.#checks.keys()) this.stop(name);
    await this.#unblocking.idle();
  }

  /** Tells handlers without `maxConcurrent` to look for blocked jobs. It is repeated, as a server may lose its data. */
  #flag(name: string): Promise<void> {
    const last = this.#flagged.get(name);
    if (last && performance.now() - last.at < UNBLOCK_INTERVAL_MS) return last.done;
    const done = this.#flags.set(name);
    this.#flagged.set(name, { at: performance.now(), done });
    done.catch(() => this.#flagged.delete(name));
    return done;
  }

  async #wakeOldest(names: string[], group: string): Promise<boolean> {
    if (names.length === 1) return this.#wake(names[0], group, 'freed');
    const inOrder = await this.#oldestFirst(names, group);
    for (const reason of ['offered', 'freed'] as const) {
      for (const name of inOrder) if (await this.#wake(name, group, reason)) return true;
    }
    return false;
  }

  /** Those of the names that have a job to wake. */
  async #oldestFirst(names: string[], group: string): Promise<string[]> {
    const positions = await Promise.all(names.map((name) => this.#firstPosition(name, group)));
    return names
      .map((name, index) => ({ name, position: positions[index] }))
      .filter(({ position }) => position < Infinity)
      .sort((one, other) => one.position - other.position)
      .map(({ name }) => name);
  }

  /** `Infinity` if there is none. It drops stale entries in steps, since a `clear` may have left any number. */
  async #firstPosition(name: string, group: string): Promise<number> {
    for (let scan = 1; ; scan = MAX_STEP) {
      const { position, dropped } = await this.#inList(name, (list) => list.first(group, scan));
      if (position !== undefined || dropped === 0) return position ?? Infinity;
    }
  }

  async #wake(name: string, group: string, reason: WakeReason): Promise<boolean> {
    for (;;) {
      const { woken, dropped } = await this.#inList(name, (list) => list.wake(group, reason));
      if (woken > 0) return true;
      if (dropped === 0 || (await this.#firstPosition(name, group)) === Infinity) return false;
    }
  }

  /** Checks some of the name's groups that are due, and resolves to the pause before the next. */
  async #check(name: string, reason: 'check' | 'unlimited'): Promise<number> {
    const startedAt = performance.now();
    const { groups, hasMore } = await this.#inList(name, (list) => list.takeDueGroups(GROUPS_PER_CHECK));
    await Promise.all(groups.map((group) => this.#checkGroup(name, group, reason)));
    const restMs = Math.max((performance.now() - startedAt) * CHECK_REST_FACTOR, LEAST_CHECK_REST_MS);
    if (this.#checks.has(name)) await this.#inGroups(async (all) => all.removeExpired?.());
    if (!hasMore) return CHECK_EVERY_MS;
    return reason === 'unlimited' ? 0 : Math.min(restMs, CHECK_EVERY_MS);
  }

  async #checkGroup(name: string, group: string, reason: 'check' | 'unlimited'): Promise<void> {
    while (this.#checks.has(name)) {
      if (!(await this.#wake(name, group, reason)) || reason === 'check') return;
    }
  }

  #inList<T>(name: string, ask: (list: BlockedList) => Promise<T>): Promise<T> {
    return this.connection.call(name, (queue) =>
      ask(isOnPostgres(queue) ? new PostgresBlockedList(queue) : new RedisBlockedList(queue)),
    );
  }

  #inGroups<T>(ask: (groups: Groups) => Promise<T>): Promise<T> {
    return this.connection.call(CONTROL, (queue) =>
      ask(isOnPostgres(queue) ? new PostgresGroups(queue) : new RedisGroups(queue)),
    );
  }
}
