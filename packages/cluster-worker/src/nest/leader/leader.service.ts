import { Inject, Injectable } from '@nestjs/common';
import { BehaviorSubject, defer, type Observable } from 'rxjs';
import type { LeaderElection } from '../../coordination/leader-election.js';
import { ELECTION } from '../tokens.js';

/** Whether this process is the one leader among all that share the store. Injecting it makes the process a candidate. */
@Injectable()
export class LeaderService {
  /** Gives `isLeader` on subscription and at each change, and completes when the app closes. */
  readonly changes$: Observable<boolean>;

  readonly #election: LeaderElection;
  readonly #changes = new BehaviorSubject(false);

  /** @internal */
  constructor(@Inject(ELECTION) election: LeaderElection) {
    this.#election = election;
    election.subscribe((isLeader) => this.#changes.next(isLeader));
    this.changes$ = defer(() => {
      // The read notices a lease that has run out during a freeze, before the subscriber is told anything.
      void this.isLeader;
      return this.#changes;
    });
  }

  /** Checks the lease's deadline, so it is right even straight after a freeze. */
  get isLeader(): boolean {
    this.#election.join('LeaderService');
    return this.#election.isLeader;
  }

  /** @internal */
  onApplicationShutdown(): void {
    this.#changes.complete();
  }
}
