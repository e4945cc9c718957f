import type { Jobs } from '@penstock/cluster-worker/core';
import { describeAdding } from './contract/adding.js';
import { describeControlling } from './contract/controlling.js';
import { describeDebounce } from './contract/debounce.js';
import { describeFailing } from './contract/failing.js';
import { describeHooks } from './contract/hooks.js';
import { describeInspecting } from './contract/inspecting.js';
import { describeMaxConcurrent } from './contract/max-concurrent.js';
import { describeRemoving } from './contract/removing.js';
import { describeRunning } from './contract/running.js';
import { describeScheduling } from './contract/scheduling.js';
import { describeUnique } from './contract/unique.js';
import { useJobSetup, type JobSetup } from './job-setup.js';

/** The topics that lean on transactions, locks or notifications, which a connection pooler can break. */
export const CONNECTION_TOPICS = [
  describeRunning,
  describeControlling,
  describeDebounce,
  describeMaxConcurrent,
  describeScheduling,
];
const ALL_TOPICS = [
  ...CONNECTION_TOPICS,
  describeAdding,
  describeUnique,
  describeFailing,
  describeInspecting,
  describeRemoving,
  describeHooks,
];

/**
 * What every engine promises. `setUp` is called before each test, and returns a function that makes job services
 * on one fresh set of queues. Each service stands for a process.
 */
export function describeEngine(
  engine: string,
  setUp: (jobSetup: JobSetup) => (options?: object) => Jobs,
  topics = ALL_TOPICS,
) {
  describe(`the engine contract: ${engine}`, () => {
    const jobSetup = useJobSetup();
    let connect: (options?: object) => Jobs;
    beforeEach(() => void (connect = setUp(jobSetup)));

    const context = {
      jobSetup,
      connect: (options?: object) => connect(options),
      pair: (options?: object) => ({ jobs: connect(options), worker: connect(options) }),
    };
    for (const describeTopic of topics) describeTopic(context);
  });
}
