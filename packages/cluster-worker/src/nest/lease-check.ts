import { Inject, Injectable } from '@nestjs/common';
import { healthOf } from '@penstock/rate-limit/internal';
import type { JobRuntime } from '../jobs/job-runtime.js';
import { logger } from './logger.js';
import { CHOSEN_STORE, JOB_RUNTIME, type ChosenStore } from './tokens.js';

/** For the features that need leases from the start: `@LeaderOnly`, `LeaderService` and `cron`. */
@Injectable()
export class LeaseCheck {
  constructor(
    @Inject(CHOSEN_STORE) private readonly chosen: ChosenStore,
    @Inject(JOB_RUNTIME) private readonly runtime: JobRuntime,
  ) {}

  /** Rejects if the store can never give a lease. A store that is only down passes. */
  async verify(): Promise<void> {
    const { store, owned } = this.chosen;
    const health = healthOf(store);
    if (owned) health.logger = logger;
    health.needLeases();
    try {
      await health.verify();
    } catch (error) {
      // Nest calls no shutdown hook of an app that has failed to start.
      await this.runtime.close();
      if (owned) await store.close();
      throw error;
    }
  }
}
