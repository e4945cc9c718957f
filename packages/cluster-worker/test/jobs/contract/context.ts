import { eventually } from '#support/eventually';
import type { Jobs } from '@penstock/cluster-worker/core';
import type { JobSetup } from '../job-setup.js';

/** What the parts of the contract work with. */
export interface ContractContext {
  jobSetup: JobSetup;
  connect(options?: object): Jobs;
  pair(options?: object): { jobs: Jobs; worker: Jobs };
}

export const NONE = { waiting: 0, delayed: 0, active: 0, completed: 0, failed: 0 };

export const withCode = (code: string) => ({ code: `PENSTOCK_${code}` });

export const reaches = (jobs: Jobs, name: string, counts: object) =>
  eventually(async () => expect(await jobs.counts(name)).toMatchObject(counts));

export const dataOf = (listed: { data: unknown }[]) => listed.map(({ data }) => data);

/** The error that a promise rejects with. Unlike `rejects`, it may be looked at later. */
export const errorOf = (promise: Promise<unknown>) =>
  promise.then(
    (value) => ({ resolvedWith: value }),
    (error) => error,
  );

/** A handler whose jobs run until the test finishes them, or ends. Each returns its data. */
export function heldJobs(jobSetup: JobSetup) {
  const running = new Map<unknown, () => void>();
  const started = [];
  let isHolding = true;
  const held = {
    /** The data of each job that has started, in order. */
    started,
    handler(data: unknown) {
      started.push(data);
      // Clean-ups run last first, so this one comes before the service's `close`, which waits for the job.
      jobSetup.cleanups.push(held.finishAll);
      return isHolding ? new Promise((resolve) => running.set(data, () => resolve(data))) : data;
    },
    haveStarted: (...expected: unknown[]) =>
      eventually(() => expect([...started].sort()).toEqual(expected.sort())),
    finish: (data: unknown) => running.get(data)(),
    /** Later jobs end at once too. */
    finishAll() {
      isHolding = false;
      for (const finish of running.values()) finish();
    },
  };
  return held;
}

/** Sets `Date.now` back, until the function that it returns is called. */
export function setClockBack(ms: number): () => void {
  const { now } = Date;
  Date.now = () => now() - ms;
  return () => void (Date.now = now);
}
