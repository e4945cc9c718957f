import type { Provider, Type } from '@nestjs/common';
import type { Store } from '@penstock/rate-limit/core';
import { LeaderElection } from '../coordination/leader-election.js';
import { clusterMessenger } from '../messaging/transport/current-connection.js';
import type { Messenger } from '../messaging/messenger.js';
import { singleProcessMessenger } from '../messaging/single-process.js';
import { LeaderElectionProvider } from './leader/leader-election.provider.js';
import { ClusterService } from './messages/cluster.service.js';
import { Discovery } from './discovery.js';
import { LeaderService } from './leader/leader.service.js';
import { LockService } from './lock.service.js';
import { logger } from './logger.js';
import { MessageHandlers } from './messages/message-handlers.js';
import { CLUSTER_WORKER_OPTIONS, CLUSTER_WORKER_STORE, ELECTION, MESSENGER } from './tokens.js';

/**
 * The providers for messages, locks and the leader. They need the options and the store of tokens.ts, and read
 * `leaderTtlMs` from the options. They give their leases back in `beforeApplicationShutdown`, so the store must
 * stay open until `onApplicationShutdown`.
 */
export const clusterProviders: Provider[] = [
  Discovery,
  { provide: MESSENGER, inject: [CLUSTER_WORKER_STORE], useFactory: messengerFor },
  {
    provide: ELECTION,
    inject: [CLUSTER_WORKER_STORE, CLUSTER_WORKER_OPTIONS],
    useFactory: (store: Store, options: { leaderTtlMs: number }) =>
      new LeaderElection(store, options.leaderTtlMs, logger),
  },
  MessageHandlers,
  LeaderElectionProvider,
  ClusterService,
  LockService,
  LeaderService,
];

/** Those of `clusterProviders` that other modules may inject. */
export const clusterExports: (Type | symbol)[] = [
  ClusterService,
  LockService,
  LeaderService,
  MESSENGER,
  ELECTION,
];

function messengerFor(store: Store): Messenger {
  const messenger = clusterMessenger() ?? singleProcessMessenger(logger);
  messenger.offerStore(store);
  return messenger;
}
