import { Global, Module, type DynamicModule } from '@nestjs/common';
import { checkOptions } from '@penstock/rate-limit/internal-base';
import { checkTime } from '../jobs/add-options.js';
import type { JobRuntime } from '../jobs/job-runtime.js';
import { ClusterWorkerModule } from '../nest/cluster-worker.module.js';
import { JOB_RUNTIME, MODULE_OVERRIDES } from '../nest/tokens.js';
import { JobTester } from './job-tester.js';
import { TestSetup } from './test-setup.js';

const START_TIME = Symbol('penstock.cluster-worker.testing.start-time');

/** The options of `JobTestingModule.forRoot`. */
export interface JobTestingOptions {
  /** Where the jobs' clock starts: a `Date`, Unix milliseconds, or text such as `'2027-01-05T09:00Z'`. Default: now. */
  now?: Date | number | string;
}

/**
 * Import it in a test, beside the app's module. Jobs are then kept in memory, whatever engine, file or Redis the app
 * names, and held until `JobTester` runs them.
 */
@Global()
@Module({
  imports: [ClusterWorkerModule],
  providers: [
    {
      provide: MODULE_OVERRIDES,
      inject: [{ token: START_TIME, optional: true }],
      useFactory: (now = Date.now()) => new TestSetup(now),
    },
    {
      provide: JobTester,
      inject: [JOB_RUNTIME, MODULE_OVERRIDES],
      useFactory: (runtime: JobRuntime, setup: TestSetup) => new JobTester(runtime, setup),
    },
  ],
  exports: [MODULE_OVERRIDES, JobTester],
})
export class JobTestingModule {
  /** Use it in place of the plain import, to choose the time at which the test starts. */
  static forRoot(options?: JobTestingOptions): DynamicModule {
    const { now } = checkOptions('JobTestingModule.forRoot', options, { now: checkTime });
    return {
      module: JobTestingModule,
      providers: now === undefined ? [] : [{ provide: START_TIME, useValue: now }],
    };
  }
}
