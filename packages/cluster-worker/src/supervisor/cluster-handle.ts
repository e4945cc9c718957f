import { ClusterClient } from '../messaging/cluster-client.js';
import type { Cluster, ClusterEvents, ClusterListener } from './cluster-api.js';
import type { Supervisor } from './supervisor.js';

/** What `runCluster` returns in the primary. */
export class ClusterHandle extends ClusterClient implements Cluster {
  readonly signal: AbortSignal;
  readonly #supervisor: Supervisor;

  constructor(supervisor: Supervisor) {
    super(supervisor.connection.messenger);
    this.signal = supervisor.connection.draining;
    this.#supervisor = supervisor;
  }

  on<Event extends keyof ClusterEvents>(event: Event, listener: ClusterListener<Event>): this {
    this.#supervisor.events.on(event, listener);
    return this;
  }

  off<Event extends keyof ClusterEvents>(event: Event, listener: ClusterListener<Event>): this {
    this.#supervisor.events.off(event, listener);
    return this;
  }

  /** Straight to the supervisor, so that the caller goes on before the process ends. */
  override async stop(): Promise<void> {
    this.#supervisor.stop('primary');
    await this.#supervisor.stopped;
  }
}
