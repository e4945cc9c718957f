import { Inject, Injectable } from '@nestjs/common';
import { ClusterClient } from '../../messaging/cluster-client.js';
import type { Messenger } from '../../messaging/messenger.js';
import { MESSENGER } from '../tokens.js';

/**
 * Messages between the processes of the cluster, and control of its workers. Without `runCluster` the process is
 * the only worker, and acts as the primary and as every role.
 */
@Injectable()
export class ClusterService extends ClusterClient {
  /** This worker's id. */
  readonly id: number;
  /** This worker's name, such as `'web-2'`. */
  readonly name: string;
  /** This worker's role. Absent in the primary. */
  readonly role: string | undefined;

  /** @internal */
  constructor(@Inject(MESSENGER) messenger: Messenger) {
    super(messenger);
    ({ id: this.id, name: this.name, role: this.role } = messenger.self);
  }
}
