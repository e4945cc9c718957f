import type { Jobs } from '@penstock/cluster-worker/core';
import { describeRunning } from './contract/running.js';
import { describeControlling } from './contract/controlling.js';
import { useJobSetup, type JobSetup } from './job-setup.js';

/**
 * What every engine promises. `setUp` is called before each test, and returns a function that makes job services
 * on one fresh set of queues. Each service stands for a process.
 */
export function describeEngine(engine: string, setUp: (jobSetup: JobSetup) => (options?: object) => Jobs) {
  describe(`the engine contract: ${engine}`, () => {
    const jobSetup = useJobSetup();
    let connect: (options?: object) => Jobs;
    beforeEach(() => void (connect = setUp(jobSetup)));

    const context = {
      jobSetup,
      connect: (options?: object) => connect(options),
      pair: (options?: object) => ({ jobs: connect(options), worker: connect(options) }),
    };
    describeRunning(context);
    describeControlling(context);
  });
}
