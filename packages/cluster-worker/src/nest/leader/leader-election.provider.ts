import { Inject, Injectable, type BeforeApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { Busy, conflictingOptions } from '@penstock/rate-limit/internal-base';
import { types } from 'node:util';
import type { LeaderElection } from '../../coordination/leader-election.js';
import type { Messenger } from '../../messaging/messenger.js';
import { primaryConnection } from '../../messaging/transport/current-connection.js';
import { Discovery } from '../discovery.js';
import { LEADER_CHECK, LEADER_ONLY, type LeaderCheck } from './leader-only.decorator.js';
import { LeaderService } from './leader.service.js';
import { LeaseCheck } from '../lease-check.js';
import { ELECTION, MESSENGER } from '../tokens.js';

/**
 * Joins the leader election if the app uses `@LeaderOnly` or `LeaderService`. An app that uses neither must not win,
 * or the `@LeaderOnly` methods of another role would run nowhere.
 */
@Injectable()
export class LeaderElectionProvider implements OnModuleInit, BeforeApplicationShutdown, LeaderCheck {
  readonly #calls = new Busy();
  readonly #removeDrainHook = primaryConnection()?.onDrain(async () => {
    await Promise.all([this.election.resign(), this.#calls.idle()]);
  });

  constructor(
    @Inject(ELECTION) private readonly election: LeaderElection,
    @Inject(MESSENGER) messenger: Messenger,
    @Inject(Discovery) private readonly discovery: Discovery,
    @Inject(LeaseCheck) private readonly leaseCheck: LeaseCheck,
  ) {
    election.subscribe((isLeader) => messenger.reportLeadership(isLeader));
  }

  get isLeader(): boolean {
    return this.election.isLeader;
  }

  track(result: unknown): unknown {
    return types.isPromise(result) ? this.#calls.during(() => result) : result;
  }

  async onModuleInit(): Promise<void> {
    const methods = this.discovery.find(LEADER_ONLY);
    const hasService = this.discovery.isInjected(LeaderService);
    if (methods.length > 0 || hasService) await this.leaseCheck.verify();

    for (const { instance, label } of methods) {
      const feature = `@LeaderOnly on ${label}`;
      if (!instance) throw conflictingOptions(feature, 'the class must not be request-scoped or transient.');
      Object.defineProperty(instance, LEADER_CHECK, { value: this, configurable: true });
      this.election.join(feature);
    }
    if (this.election.isOnlyCandidate || hasService) this.election.join('LeaderService');
    await this.election.settled();
  }

  beforeApplicationShutdown(): Promise<void> {
    this.#removeDrainHook?.();
    return this.election.resign();
  }
}
