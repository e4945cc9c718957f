import type { JobHook } from '../hooks.js';
import type { ProcessOptions } from '../job-options.js';
import type { JobHandler } from '../job.js';
import type { JobRateLimiter } from './job-rate-limiter.js';
import type { JobPlaces } from './places/places.js';

/** How the jobs of one name are run, with every default filled in. */
export interface HandlerSettings {
  readonly name: string;
  readonly handler: JobHandler;
  readonly concurrency: number;
  readonly attempts: number;
  readonly backoffMs: number;
  readonly timeoutMs: number;
  readonly rateLimiter: JobRateLimiter | undefined;
  readonly places: JobPlaces | undefined;
  /** Those that have `around`, the outermost first. */
  readonly hooks: readonly JobHook[];
  readonly onFailed: ProcessOptions['onFailed'];
}
