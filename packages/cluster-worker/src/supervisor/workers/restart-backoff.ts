import type { ClusterSettings } from '../options/cluster-settings.js';

const HEALTHY_AFTER_MS = 60_000;

/** Counts a worker's failures in a row, and says how long to wait after each. */
export class RestartBackoff {
  attempt = 0;

  constructor(private readonly restart: ClusterSettings['restart']) {}

  get isExhausted(): boolean {
    return this.attempt > this.restart.maxAttempts;
  }

  /** Counts the failure of a process that had been ready for `healthyMs`, and returns the wait. */
  fail(healthyMs: number): number {
    this.attempt = healthyMs >= HEALTHY_AFTER_MS ? 1 : this.attempt + 1;
    return Math.min(this.restart.backoffMs * 2 ** (this.attempt - 1), this.restart.maxBackoffMs);
  }
}
