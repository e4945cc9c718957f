import { Observable } from 'rxjs';
import { JobClient } from '../../jobs/job-client.js';
import type { JobRuntime } from '../../jobs/job-runtime.js';
import type { JobEvent } from '../../jobs/job.js';

/** Adds jobs and looks after them. `ClusterWorkerModule` provides it to the whole app. */
export class JobService extends JobClient {
  /** What happens to jobs, in any process, from the moment of subscribing. It completes when the app closes. */
  readonly events$: Observable<JobEvent>;

  /** @internal */
  constructor(runtime: JobRuntime) {
    super(runtime);
    this.events$ = new Observable((subscriber) => runtime.events.subscribe(subscriber));
  }
}
