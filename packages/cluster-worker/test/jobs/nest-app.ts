import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, JobService } from '@penstock/cluster-worker';
import type { JobSetup } from './job-setup.js';

/** A Nest app that is closed when the test ends. */
export async function compileApp(
  jobSetup: JobSetup,
  providers = [],
  imports: unknown[] = [ClusterWorkerModule.forRoot()],
) {
  const app = await Test.createTestingModule({ imports: imports as never, providers })
    .setLogger(jobSetup.logger)
    .compile();
  jobSetup.cleanups.push(() => app.close().catch(() => {}));
  return { app, jobs: app.get(JobService) };
}
