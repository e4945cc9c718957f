import type { Timer } from '@penstock/rate-limit/internal-base';
// Not the global, which an app's tests may freeze.
import { performance } from 'node:perf_hooks';
import { systemClock } from '../../clock.js';
import type { Broker } from './broker.js';
import type { ConsumerState } from './consumer-state.js';
import type { JobQueue } from './job-queue.js';
import type { StoredJob } from './stored-job.js';

const WRITE_AGAIN_MS = 1000;
/** While messages keep coming, a turn waits up to this long for more. A commit or a send costs as much as ten jobs. */
const GATHER_MS = 1;

/**
 * What the broker does after a run of messages: it deals with what has come due, assigns jobs, commits all
 * changes to the file, and only then sends the jobs and the replies.
 */
export class Dispatcher {
  #lastDeliveryId = 0;
  #turn: Timer | undefined;
  #wokenAt = 0;
  #hasNewWork = false;
  readonly #due = { at: Infinity, ref: true, timer: undefined as Timer | undefined };
  /** Jobs that wait only to be forgotten don't keep the process alive. */
  readonly #expiry = { at: Infinity, ref: false, timer: undefined as Timer | undefined };

  constructor(private readonly broker: Broker) {}

  /** Schedules one turn. */
  wake(): void {
    this.#hasNewWork = true;
    if (this.#turn) return;
    this.#wokenAt = performance.now();
    this.#turn = this.broker.clock.soon(this.#waitOrRunTurn);
  }

  /** Runs a last turn. */
  stop(): void {
    this.#turn?.cancel();
    this.#runTurn();
    for (const timer of [this.#turn, this.#due.timer, this.#expiry.timer]) timer?.cancel();
  }

  readonly #waitOrRunTurn = (): void => {
    const { clock } = this.broker;
    // Under a test's clock, the order of jobs must not depend on how fast the machine is.
    const waits = this.#hasNewWork && clock === systemClock && performance.now() - this.#wokenAt < GATHER_MS;
    this.#hasNewWork = false;
    if (waits) this.#turn = clock.soon(this.#waitOrRunTurn);
    else this.#runTurn();
  };

  #runTurn(): void {
    const { table, file, outbox, scheduler, blocked, clock, isStopped } = this.broker;
    if (isStopped) return;
    this.#turn = undefined;
    const now = clock.now();
    let dueAt = Math.min(scheduler.fireDue(now), blocked.probeIfDue(now));
    const expiryAt = table.expire(now);
    for (const queue of table.queues.values()) {
      const { delayed } = queue;
      while (delayed.first && delayed.first.readyAt <= now) table.move(queue, delayed.first, 'waiting');
      dueAt = Math.min(dueAt, delayed.first?.readyAt ?? Infinity);
      if (!queue.settings.paused) this.#handOut(queue, now);
    }
    outbox.commit();
    for (const { consumers } of table.queues.values()) for (const consumer of consumers) consumer.send(now);
    this.#wakeAt(this.#due, file?.hasChanges ? Math.min(dueAt, now + WRITE_AGAIN_MS) : dueAt, now);
    this.#wakeAt(this.#expiry, expiryAt, now);
  }

  /** Each job goes to the consumer that has the fewest. Ties are broken round-robin. */
  #handOut(queue: JobQueue, now: number): void {
    for (let job = queue.next; job; job = queue.next) {
      const consumers = job.extras === undefined ? queue.consumers : this.#consumersOfExtras(queue, job);
      let best: ConsumerState | undefined;
      for (let i = 0; i < consumers.length; i++) {
        const consumer = consumers[(this.#lastDeliveryId + i) % consumers.length];
        if (consumer.hasRoomFor(job) && (!best || consumer.held.size < best.held.size)) best = consumer;
      }
      if (!best) return;
      this.broker.table.move(queue, job, 'active', 'keep order');
      job.deliveredAt = now;
      best.take(job, ++this.#lastDeliveryId);
    }
  }

  /** A worker of an older release gets a job with options of its own only if no newer one handles the name. */
  #consumersOfExtras({ consumers }: JobQueue, { name }: StoredJob): ConsumerState[] {
    const newer = consumers.filter(({ readsExtras }) => readsExtras);
    if (newer.length > 0 || consumers.length === 0) return newer;
    const problem = `Only workers of an older release of Penstock handle job ${JSON.stringify(name)}.`;
    const effect = `They ignore a job's own "attempts" and "backoffMs", and what hooks have captured.`;
    this.broker.warnings.once('PENSTOCK_UNKNOWN_FORMAT', `${problem} ${effect}`);
    return consumers;
  }

  #wakeAt(alarm: { at: number; ref: boolean; timer?: Timer }, at: number, now: number): void {
    // Work that one turn left over needs no timer.
    if (at <= now) return this.wake();
    if (at === alarm.at) return;
    alarm.timer?.cancel();
    alarm.at = at;
    if (at === Infinity) return;
    const fire = (): void => {
      alarm.at = Infinity;
      this.wake();
    };
    alarm.timer = this.broker.clock.at(at, fire, { ref: alarm.ref });
  }
}
