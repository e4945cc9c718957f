import { isRecord, PenstockError, withCode, within } from '@penstock/rate-limit/internal-base';
import type { WorkerInfo } from '../../messaging/address.js';
import { explain } from '../../messaging/error-data.js';
import { decode, encode, type Body } from '../../messaging/payload.js';
import type { WorkerConfig } from '../cluster-api.js';
import type { ClusterSettings } from '../options/cluster-settings.js';

/** A worker's `config`, and the calls of `beforeEach` and `afterEach` that go with it. */
export class WorkerHooks {
  #claimed: WorkerConfig | undefined;

  /** `given` is the role's config, then that of `spawn`. */
  constructor(
    private readonly settings: ClusterSettings,
    public given: Body[],
  ) {}

  get config(): WorkerConfig {
    return Object.assign({}, ...this.given.map(decode), this.#claimed);
  }

  /** Rejects if `beforeEach` fails, or returns what is not JSON. */
  async claim(worker: WorkerInfo): Promise<void> {
    const { beforeEach, startTimeoutMs } = this.settings;
    try {
      const claimed = await within(startTimeoutMs, beforeEach?.({ ...worker, config: this.config }), late);
      this.#claimed = isRecord(claimed) ? claimed : {};
      encode(this.config, 'The config');
    } catch (cause) {
      const message = `beforeEach failed for worker ${worker.name}: ${explain(cause)}`;
      throw new PenstockError('PENSTOCK_WORKER_FAILED', message, { cause });
    }
  }

  /** Never rejects. It does nothing if `beforeEach` threw. */
  async release(worker: WorkerInfo): Promise<void> {
    const { afterEach, stopTimeoutMs, logger } = this.settings;
    if (!this.#claimed) return;
    try {
      await within(stopTimeoutMs, afterEach?.({ ...worker, config: this.config }), late);
    } catch (error) {
      const line = `afterEach failed for worker ${worker.name}: ${explain(error)}`;
      logger.error(withCode('PENSTOCK_CALLBACK_FAILED', line));
    }
  }
}

function late(): never {
  throw new Error('It did not finish in time.');
}
