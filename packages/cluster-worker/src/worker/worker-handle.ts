import { checks, type Logger } from '@penstock/rate-limit/internal-base';
import { ClusterClient } from '../messaging/cluster-client.js';
import { formatError } from '../messaging/error-data.js';
import type { PrimaryConnection } from '../messaging/transport/primary-connection.js';
import { decode } from '../messaging/payload.js';
import type { Assignment } from '../messaging/protocol.js';
import type { Worker, WorkerConfig } from '../supervisor/cluster-api.js';

const checkLevel = checks.oneOf('log', 'info', 'warn', 'error');

/** What a worker's `start` is given. */
export class WorkerHandle extends ClusterClient implements Worker {
  readonly id: number;
  readonly name: string;
  readonly role: string;
  readonly config: WorkerConfig;
  readonly signal: AbortSignal;
  readonly #logger: Logger;

  constructor(connection: PrimaryConnection, assignment: Assignment, logger: Logger) {
    super(connection.messenger);
    ({ id: this.id, name: this.name, role: this.role } = assignment);
    this.config = decode(assignment.config) as WorkerConfig;
    this.signal = connection.draining;
    this.#logger = logger;
  }

  log(level: 'log' | 'info' | 'warn' | 'error', message: string): void {
    const checked = checkLevel(level, { where: 'worker.log', name: 'level' });
    this.#logger[checked === 'info' ? 'log' : checked](
      typeof message === 'string' ? message : formatError(message),
    );
  }
}
