import { UNBLOCK_INTERVAL_MS } from '../../engine.js';
import { byBlockOrder } from './blocked-list.js';
import type { JobQueue } from './job-queue.js';
import type { JobTable } from './job-table.js';
import type { Block, StoredJob } from './stored-job.js';

/** Beyond this many, the groups are forgotten. At worst a job then waits for the next probe. */
const MAX_FREED_GROUPS = 10_000;

/** The jobs that wait for a place under `maxConcurrent`. The places themselves are the runner's. */
export class BlockedJobs {
  /** The groups in which a place came free while no job was blocked. */
  readonly #freed = new Set<string>();
  /** The groups in which a free place has unblocked a job since the last probe. */
  readonly #moving = new Set<string>();
  #probeAt = Infinity;

  constructor(private readonly table: JobTable) {}

  block(queue: JobQueue, job: StoredJob, group: string): void {
    if (job.block?.group !== group) {
      this.forget(job);
      // Each message brings a copy of the text, and one is enough for the whole group.
      const shared = queue.blocked.get(group)?.first?.block?.group ?? group;
      // The order of delivery, because several processes may report theirs in any order.
      job.block = { group: shared, order: job.deliveryId, isProbe: false };
    }
    job.block.isProbe = false;
    this.table.move(queue, job, this.#freed.delete(group) ? 'unblocked' : 'blocked', 'keep order');
  }

  unblock(group: string): void {
    if (this.#unblockOldest(group, false)) return void this.#moving.add(group);
    if (this.#freed.size >= MAX_FREED_GROUPS) this.#freed.clear();
    this.#freed.add(group);
  }

  /**
   * Call it once a job has left its group for good. If a probe got through and no place was said to be free, a deploy
   * may have removed the limit or changed the key. Two more probes then follow, so that the group soon empties.
   */
  forget(job: StoredJob): void {
    const { block } = job;
    if (!block) return;
    job.block = undefined;
    if (block.isProbe && !this.#moving.has(block.group)) this.probe([block.group, block.group]);
  }

  /** Tries the oldest job of each group again. */
  probe(groups: Iterable<string>): void {
    for (const group of groups) this.#unblockOldest(group, true);
  }

  /** Probes all groups if it is time to, and returns when it next is. */
  probeIfDue(now: number): number {
    if (this.#probeAt <= now) {
      this.#probeAt = Infinity;
      this.#moving.clear();
      this.probe(new Set([...this.table.queues.values()].flatMap(({ blocked }) => [...blocked.keys()])));
    }
    for (const queue of this.table.queues.values()) {
      if (queue.blocked.size === 0 || !runsJobs(queue)) continue;
      return (this.#probeAt = Math.min(this.#probeAt, now + UNBLOCK_INTERVAL_MS));
    }
    if (this.#moving.size > 0) this.#moving.clear();
    return (this.#probeAt = Infinity);
  }

  #unblockOldest(group: string, isProbe: boolean, mayRun = runsJobs): boolean {
    let oldest: StoredJob | undefined;
    for (const queue of this.table.queues.values()) {
      const first = queue.blocked.get(group)?.first;
      if (first && mayRun(queue) && (!oldest || byBlockOrder(first, oldest) < 0)) oldest = first;
    }
    if (!oldest) return false;
    (oldest.block as Block).isProbe = isProbe;
    const queue = this.table.queue(oldest.name);
    this.table.move(queue, oldest, 'unblocked', 'keep order');
    // While that job waits for a slot, another name of its pool can use the place.
    if (!hasFreeSlot(queue)) this.#unblockOldest(group, isProbe, hasFreeSlot);
    return true;
  }
}

function runsJobs({ settings, consumers }: JobQueue): boolean {
  return !settings.paused && consumers.length > 0;
}

function hasFreeSlot({ settings, consumers }: JobQueue): boolean {
  return !settings.paused && consumers.some(({ held, slots }) => held.size < slots);
}
