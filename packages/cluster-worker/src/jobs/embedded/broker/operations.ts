import { PenstockError } from '@penstock/rate-limit/internal-base';
import type { TimeSteps } from '../../engine.js';
import type { JobCounts } from '../../job.js';
import { MAX_WHOLE_ANSWER_SIZE, sizeInMessage } from '../memory.js';
import type { Operations } from '../protocol.js';
import type { Broker } from './broker.js';
import { changeInSteps } from './change-in-steps.js';
import type { JobList } from './job-list.js';
import type { JobQueue, QueueSettings } from './job-queue.js';
import type { StoredJob } from './stored-job.js';

/** Reading a name that is unknown doesn't create its queue. */
export function operationsOf(broker: Broker): Operations {
  const { table, scheduler, outbox } = broker;
  const { queues } = table;
  const changed = (job: StoredJob): true => {
    broker.file?.changedDurably(job);
    return true;
  };
  const retry = (job?: StoredJob): boolean => job?.state === 'failed' && broker.retry(job) && changed(job);
  const remove = (job?: StoredJob): boolean => {
    if (!job || job.state === 'active') return false;
    broker.cancel(job);
    return changed(job);
  };
  return {
    get(name, id) {
      const job = table.find(name, id);
      return job ? { ...job.snapshot(), logs: job.logs?.slice() ?? [] } : null;
    },
    list(name, state, limit, offset = 0, maxBytes = MAX_WHOLE_ANSWER_SIZE) {
      const jobs = queues.get(name)?.list(state, limit, offset) ?? [];
      const snapshots = jobs.map((job) => job.snapshot());
      return checkSize(snapshots, maxBytes);
    },
    counts: (name) => countsOf(queues.get(name)),
    waitingSince: (name) => queues.get(name)?.waitingSince,
    countFinished: (name, steps) => ({
      completed: countByStep(queues.get(name)?.completed, steps),
      failed: countByStep(queues.get(name)?.failed, steps),
    }),
    isPaused: (name) => queues.get(name)?.settings.paused ?? false,
    names: () => [...queues.keys()],
    sync() {},

    cancel(name, id) {
      const job = table.find(name, id);
      if (!job || job.isFinished) return false;
      broker.cancel(job);
      return changed(job);
    },
    retry: (name, id) => retry(table.find(name, id)),
    async retryAll(name) {
      const newest = new Map<string | undefined, StoredJob>();
      await changeInSteps(broker, name, 'failed', (job) => {
        if (job.isDebounced) newest.set(job.key, job);
        return false;
      });
      const hasLastData = (job: StoredJob): boolean => !job.isDebounced || newest.get(job.key) === job;
      return changeInSteps(broker, name, 'failed', (job) => hasLastData(job) && retry(job));
    },
    remove: (name, id) => remove(table.find(name, id)),
    clear(name, state) {
      // Removing an unblocked job unblocks the next, which was delayed when the call came.
      const unblocked = new Set(queues.get(name)?.unblocked);
      const wasInState = (job: StoredJob): boolean => job.location !== 'unblocked' || unblocked.has(job);
      return changeInSteps(broker, name, state, (job) => wasInState(job) && remove(job));
    },

    setSchedule: (name, schedule) => outbox.saved(scheduler.set(name, schedule)),
    removeSchedule: async (name, id) => scheduler.remove(name, id) && outbox.saved(true),
    listSchedules: (name, limit, offset, maxBytes) =>
      checkSize(scheduler.list(name, limit, offset), maxBytes),
    getSchedule: (name, id) => scheduler.get(name, id),
    countSchedules: (name) => scheduler.count(name),
    swapLastTick: (name, at) => scheduler.swapLastTick(name, at),

    async pause(name) {
      const { consumers } = configure(broker, name, { paused: true });
      await Promise.all(consumers.map((consumer) => consumer.recall()));
    },
    resume(name) {
      broker.blocked.probe(configure(broker, name, { paused: false }).blocked.keys());
    },
    setConcurrency(name, concurrency) {
      for (const { channel, ref } of configure(broker, name, { concurrency }).consumers) {
        channel.send(['concurrency', ref, concurrency]);
      }
    },
    isUnhandled(name) {
      const queue = queues.get(name);
      if (!queue || queue.consumers.length > 0 || queue.wasReportedUnhandled) return false;
      queue.wasReportedUnhandled = true;
      return true;
    },
  };
}

export function configure(broker: Broker, name: string, changes: Partial<QueueSettings>): JobQueue {
  const queue = broker.table.queue(name);
  Object.assign(queue.settings, changes);
  broker.file?.configured(name, queue.settings);
  return queue;
}

function checkSize<Item>(items: Item[], maxBytes: number): Item[] {
  const size = sizeInMessage(items);
  if (size <= maxBytes) return items;
  const problem = `This list of ${items.length} takes ${size} bytes, and there is memory for ${maxBytes}.`;
  throw new PenstockError(
    'PENSTOCK_TOO_LARGE',
    `${problem} Ask for fewer at a time, with "limit" and "offset".`,
  );
}

function countByStep(finished: JobList | undefined, { from, stepMs, steps }: TimeSteps): number[] {
  const counts = Array<number>(steps).fill(0);
  for (let job = finished?.last; job && job.finishedAt >= from; job = job.before) {
    const step = Math.floor((job.finishedAt - from) / stepMs);
    if (step < steps) counts[step]++;
  }
  return counts;
}

/** A prefetched job is about to start, but it is still waiting. */
function countsOf(queue: JobQueue | undefined): JobCounts {
  if (!queue) return { waiting: 0, delayed: 0, active: 0, completed: 0, failed: 0 };
  const { counts, consumers } = queue;
  const spare = consumers.map((consumer) =>
    consumer.prefetch > 0 ? Math.max(0, consumer.jobs().length - consumer.slots) : 0,
  );
  const prefetched = spare.reduce((sum, count) => sum + count, 0);
  return { ...counts, waiting: counts.waiting + prefetched, active: counts.active - prefetched };
}
