import { isRecord, PenstockError, withCode, within } from '@penstock/rate-limit/internal-base';
import type { WorkerInfo } from '../../messaging/address.js';
import { formatError } from '../../messaging/error-data.js';
import { decode, encode, type Body } from '../../messaging/payload.js';
import type { WorkerConfig } from '../cluster-api.js';
import type { ClusterSettings } from '../options/cluster-settings.js';

/** A worker's `config`, and the calls of `beforeEach` and `afterEach` that go with it. */
export class WorkerHooks {
  #addedConfig: WorkerConfig | undefined;

  /** `given` is the role's config, then that of `spawn`. */
  constructor(
    private readonly settings: ClusterSettings,
    public given: Body[],
  ) {}

  get config(): WorkerConfig {
    return Object.assign({}, ...this.given.map(decode), this.#addedConfig);
  }

  /** Rejects if `beforeEach` fails, or returns what is not JSON. */
  async runBeforeEach(worker: WorkerInfo): Promise<void> {
    const { beforeEach, startTimeoutMs } = this.settings;
    try {
      const result = await within(startTimeoutMs, beforeEach?.({ ...worker, config: this.config }), timedOut);
      this.#addedConfig = isRecord(result) ? result : {};
      encode(this.config, 'The config');
    } catch (cause) {
      const message = `beforeEach failed for worker ${worker.name}: ${formatError(cause)}`;
      throw new PenstockError('PENSTOCK_WORKER_FAILED', message, { cause });
    }
  }

  /** Never rejects. It does nothing if `beforeEach` threw. */
  async runAfterEach(worker: WorkerInfo): Promise<void> {
    const { afterEach, stopTimeoutMs, logger } = this.settings;
    if (!this.#addedConfig) return;
    try {
      await within(stopTimeoutMs, afterEach?.({ ...worker, config: this.config }), timedOut);
    } catch (error) {
      const line = `afterEach failed for worker ${worker.name}: ${formatError(error)}`;
      logger.error(withCode('PENSTOCK_CALLBACK_FAILED', line));
    }
  }
}

function timedOut(): never {
  throw new Error('It did not finish in time.');
}
