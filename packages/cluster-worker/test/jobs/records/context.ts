import { eventually } from '#support/eventually';
import { MemoryStore } from '@penstock/rate-limit/core';
import { BullmqEngine } from '../../../src/jobs/bullmq/bullmq-engine.js';
import { chooseServer } from '../../../src/jobs/bullmq/connection/choose-server.js';
import type { Delivery } from '../../../src/jobs/engine.js';
import { setClockBack } from '../contract/context.js';
import type { JobSetup } from '../job-setup.js';

export type RecordContext = ReturnType<typeof recordContext>;

/** Engines without a runner, so that a test decides what is refused and when a place comes free. */
export function recordContext(jobSetup: JobSetup, url: () => string) {
  return {
    jobSetup,

    engine(): BullmqEngine {
      const engine = new BullmqEngine(chooseServer('test', url(), new MemoryStore()), {}, jobSetup.logger);
      jobSetup.cleanups.push(() => engine.close());
      return engine;
    },

    /** Blocks a job in the group that `groupOf` gives, and completes it if there is none. */
    consume(engine: BullmqEngine, name: string, groupOf = (_: Delivery) => undefined, mayBlock = true) {
      const ran = [];
      const start = (delivery: Delivery) => {
        const group = groupOf(delivery);
        if (!group) ran.push(delivery.data);
        delivery.end(group ? { type: 'blocked', group } : { type: 'completed', result: 'null' });
        delivery.free();
        return { abort() {}, release() {} };
      };
      const consumer = engine.consume({ name, concurrency: 1, timeoutMs: Infinity, mayBlock, start });
      jobSetup.cleanups.push(consumer.stop);
      return { ran, stop: consumer.stop };
    },

    add(engine: BullmqEngine, name: string, ...ids: string[]) {
      const job = { name, delayMs: 0, priority: 0, isTick: false, mayExist: false };
      return engine.addMany(ids.map((id) => ({ ...job, id, data: JSON.stringify(id) })));
    },

    reaches: (engine: BullmqEngine, name: string, counts: object) =>
      eventually(async () => expect(await engine.counts(name)).toMatchObject(counts)),

    skip: (ms: number) => void jobSetup.cleanups.push(setClockBack(-ms)),

    /** No group's check comes due, so only `unblock` wakes a job. */
    stopClock() {
      const { now } = Date;
      const at = now();
      Date.now = () => at;
      jobSetup.cleanups.push(() => (Date.now = now));
    },
  };
}
