import { ignore } from '@penstock/rate-limit/internal-base';
import type { IRedisClient, JobJson, Queue, RedisQueueBackend } from 'bullmq';
import type { ClearedState, JobCommands, Removed } from '../connection/job-commands.js';
import type { DebounceKeys } from '../stored-options.js';
import { SCRIPTS } from './scripts.js';

/** Adds in quick succession share one look for due jobs. */
const PROMOTE_INTERVAL_MS = 2;
/** Bounds how long one script holds Redis. */
const MAX_PROMOTED = 10_000;

export async function redisCommands(queue: Queue): Promise<JobCommands> {
  const client = await (queue.getBackend() as RedisQueueBackend).client;
  for (const [name, lua] of Object.entries(SCRIPTS))
    client.defineCommand(`penstock:${name}`, { numberOfKeys: 1, lua });
  return new RedisCommands(queue, client);
}

class RedisCommands implements JobCommands {
  #promotedAt = -Infinity;

  constructor(
    private readonly queue: Queue,
    private readonly client: IRedisClient,
  ) {}

  /** BullMQ promotes only when a worker asks for a job, and then behind those that were added in the meantime. */
  promoteDue(): void {
    const now = Date.now();
    if (Math.abs(now - this.#promotedAt) < PROMOTE_INTERVAL_MS) return;
    this.#promotedAt = now;
    this.#run('promoteDue', now, MAX_PROMOTED).catch(ignore);
  }

  debounce({ id, name, data, opts, timestamp }: JobJson, keys: DebounceKeys): Promise<string> {
    return this.#run('debounce', ...keys, id, name, data, JSON.stringify(opts), timestamp);
  }

  async startFollower(id: string, keys: DebounceKeys): Promise<boolean> {
    return (await this.#run('startFollower', id, Date.now(), ...keys)) === 1;
  }

  async isAnyKeyTaken(keys: readonly string[]): Promise<boolean> {
    return (await this.#run('isAnyKeyTaken', ...keys)) === 1;
  }

  retakeKey(id: string, key: string, keys: readonly string[]): Promise<void> {
    return this.#run('retakeKey', id, key, ...keys);
  }

  appendLog(id: string, rows: string[], keep: number): Promise<void> {
    return this.#run('appendLog', id, keep, ...rows);
  }

  readLog(id: string): Promise<string[]> {
    return this.client.lrange(this.queue.toKey(`${id}:logs`), 0, -1);
  }

  async detachFromScheduler(id: string): Promise<void> {
    await this.client.hdel(this.queue.toKey(id), 'rjk');
  }

  async remove(id: string, removeChildren: boolean): Promise<Removed | undefined> {
    const [[name, finishedOn], count] = await Promise.all([
      this.client.hmget(this.queue.toKey(id), 'name', 'finishedOn'),
      this.queue.remove(id, { removeChildren }),
    ]);
    // BullMQ also counts a job that wasn't there.
    if (count !== 1 || name === null) return undefined;
    return finishedOn ? 'finished' : 'unfinished';
  }

  async clear(state: ClearedState, limit: number, finishedBy = Number.MAX_SAFE_INTEGER): Promise<string[]> {
    const backend = this.queue.getBackend();
    if (state === 'completed' || state === 'failed') {
      const hasAny = await this.#run('hasFinishedBy', state, finishedBy);
      return hasAny ? backend.cleanJobsByState(state, finishedBy, limit) : [];
    }
    for (const type of state === 'waiting' ? (['wait', 'prioritized'] as const) : [state]) {
      const ids = await this.#clean(type, limit);
      if (ids.length > 0) return ids;
    }
    return state === 'delayed' ? this.#removeParents(limit) : [];
  }

  /** BullMQ looks at the first `limit` jobs only, and those may all be schedulers' jobs, which it leaves. */
  async #clean(type: 'wait' | 'prioritized' | 'delayed', limit: number): Promise<string[]> {
    const clean = (count: number): Promise<string[]> =>
      this.queue.getBackend().cleanJobsByState(type, Number.MAX_SAFE_INTEGER, count);
    const ids = await clean(limit);
    const schedulers = ids.length === 0 ? await this.queue.getJobSchedulersCount() : 0;
    return schedulers > 0 ? clean(limit + schedulers) : ids;
  }

  /** A plain flow's parents count as delayed. */
  async #removeParents(limit: number): Promise<string[]> {
    const ids = await this.queue.getRanges(['waiting-children'], 0, limit - 1);
    const removed = await Promise.all(ids.map((id) => this.remove(id, false)));
    return ids.filter((_, index) => removed[index]);
  }

  #run<Answer>(script: keyof typeof SCRIPTS, ...args: unknown[]): Promise<Answer> {
    return this.client.runCommand(`penstock:${script}`, [this.queue.toKey(''), ...args]);
  }
}
