import type { JobCounts } from '../../job.js';
import type { Broker } from './broker.js';
import type { Operations } from '../protocol.js';
import type { JobQueue, QueueSettings } from './job-queue.js';

/** Reading a name that is unknown doesn't create its queue. */
export function operationsOf(broker: Broker): Operations {
  const { table } = broker;
  const { queues } = table;
  return {
    get: (name, id) => broker.find(name, id)?.snapshot() ?? null,
    counts: (name) => countsOf(queues.get(name)),
    list: (name, state, limit) => (queues.get(name)?.list(state, limit) ?? []).map((job) => job.snapshot()),
    isPaused: (name) => queues.get(name)?.settings.paused ?? false,
    names: () => [...queues.keys()],
    sync() {},

    cancel(name, id) {
      const job = broker.find(name, id);
      if (!job || job.isFinished) return false;
      broker.cancel(job);
      broker.file?.changedDurably(job);
      return true;
    },
    retry(name, id) {
      const job = broker.find(name, id);
      if (job?.state !== 'failed') return false;
      broker.retry(job);
      broker.file?.changedDurably(job);
      return true;
    },
    async pause(name) {
      const { consumers } = configure(broker, name, { paused: true });
      await Promise.all(consumers.map((consumer) => consumer.recall()));
    },
    resume(name) {
      configure(broker, name, { paused: false });
    },
    setConcurrency(name, concurrency) {
      for (const { channel, ref } of configure(broker, name, { concurrency }).consumers) {
        channel.send(['concurrency', ref, concurrency]);
      }
    },
    isUnhandled(name) {
      const queue = queues.get(name);
      if (!queue || queue.needsNoWarning) return false;
      queue.needsNoWarning = true;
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
