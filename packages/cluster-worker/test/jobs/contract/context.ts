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
