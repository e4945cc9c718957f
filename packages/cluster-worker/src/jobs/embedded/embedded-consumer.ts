import { LinkedQueue, type Timer } from '@penstock/rate-limit/internal-base';
import { systemClock, type Clock } from '../clock.js';
import type { Consumer, ConsumerSpec, Outcome } from '../engine.js';
import { cancelled } from '../job-errors.js';
import { EmbeddedDelivery, type DeliveryOwner } from './embedded-delivery.js';
import type { BrokerConnection, Ref, DeliveryId, ToConsumer } from './protocol.js';

/** Jobs that take less than a round trip to the broker are fetched ahead, this many. */
const PREFETCH = 64;
const QUICK_MS = 0.5;
/** The mean duration starts here and never exceeds it. About twenty quick jobs bring it below `QUICK_MS`. */
const SLOW_MS = 5;
/** Prefetched jobs go back if none has started for this long, since another process may be idle. */
const STUCK_MS = 20;

/** Takes the jobs of one name from the broker, and tells it how much room this process has. */
export class EmbeddedConsumer implements Consumer, DeliveryOwner {
  #concurrency: number;
  /** Handed over and not ended, whether started or not. */
  readonly #held = new Map<DeliveryId, EmbeddedDelivery>();
  readonly #backlog = new LinkedQueue<EmbeddedDelivery>();
  /** Slots in use, and how many of them hold a handler that still runs after its job has ended. */
  #busy = 0;
  #overrunning = 0;
  #meanMs = SLOW_MS;
  #reportedCapacity: [slots: number, prefetch: number];
  #starts = 0;
  #starting = false;
  #isOnHold = false;
  #backlogTimer: Timer | undefined;
  #stopping: (() => void) | undefined;

  constructor(
    readonly ref: Ref,
    private readonly handler: ConsumerSpec,
    readonly connection: BrokerConnection,
    private readonly clock: Clock,
  ) {
    this.#concurrency = handler.concurrency;
    this.#reportedCapacity = [handler.concurrency, 0];
    connection.send(['consume', ref, handler.name, handler.concurrency]);
  }

  receive(message: ToConsumer): void {
    if (message[0] === 'jobs') {
      const now = this.clock.now();
      for (const delivered of message[2]) {
        const delivery = new EmbeddedDelivery(this, delivered, now);
        this.#held.set(delivery.deliveryId, delivery);
        this.#backlog.join(delivery);
      }
    } else if (message[0] === 'concurrency') {
      this.#concurrency = message[2];
      this.#reportedCapacity = [NaN, NaN];
    } else if (message[0] === 'cancel') {
      this.#cancel(message[2]);
    } else {
      this.#giveBack();
      this.connection.send(['recalled', this.ref]);
    }
    this.#advance();
  }

  setOnHold(isOnHold: boolean): void {
    this.#isOnHold = isOnHold;
    this.#advance();
  }

  async stop(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#stopping = resolve;
      this.#advance();
    });
    this.#backlogTimer?.cancel();
    this.connection.send(['leave', this.ref]);
    await this.connection.sync();
  }

  /** After a timeout or a cancel, the handler may still be running. A microtask later we know if it is. */
  ended(delivery: EmbeddedDelivery, outcome: Outcome): void {
    if (outcome.type === 'completed') return this.#report(delivery, outcome.result, outcome.result.length);
    delivery.isOverrunning = true;
    this.#overrunning++;
    // Not `queueMicrotask`, which fake timers replace.
    void Promise.resolve().then(() => {
      this.#reportCapacity();
      this.#report(delivery, outcome);
      this.#advance();
    });
  }

  freed(delivery: EmbeddedDelivery): void {
    const tookMs = performance.now() - delivery.startedAt;
    this.#meanMs = Math.min(SLOW_MS, this.#meanMs + (tookMs - this.#meanMs) / 10);
    this.#busy--;
    if (delivery.isOverrunning) this.#overrunning--;
    // The next job may hold the thread as long as this one did.
    if (tookMs > SLOW_MS) this.connection.flush();
    this.#advance();
  }

  get #takesJobs(): boolean {
    return !this.#stopping && !this.#isOnHold;
  }

  #report({ deliveryId }: EmbeddedDelivery, outcome: string | Outcome, size?: number): void {
    this.#held.delete(deliveryId);
    this.connection.send(['end', this.ref, deliveryId, outcome], size);
  }

  /** A loop, not a recursion, although a handler may be freed before `start` returns. */
  #advance(): void {
    if (this.#starting) return;
    this.#starting = true;
    while (this.#takesJobs && this.#busy < this.#concurrency && this.#backlog.size > 0) {
      const delivery = this.#backlog.shift() as EmbeddedDelivery;
      if (!this.#held.has(delivery.deliveryId)) continue;
      this.#busy++;
      this.#starts++;
      delivery.startedAt = performance.now();
      delivery.run = this.handler.start(delivery);
    }
    this.#starting = false;
    this.#reportCapacity();
    if (!this.#takesJobs || this.#meanMs >= QUICK_MS) this.#giveBack();
    else if (this.#backlog.size > 0) this.#backlogTimer ??= this.#watchBacklog();
    if (this.#held.size === 0) this.#stopping?.();
  }

  #watchBacklog(): Timer {
    const starts = this.#starts;
    const check = (): void => {
      this.#backlogTimer = undefined;
      if (this.#starts === starts && this.#backlog.size > 0) this.#meanMs = SLOW_MS;
      this.#advance();
    };
    return this.clock.at(this.clock.now() + STUCK_MS, check, { ref: false });
  }

  #giveBack(): void {
    for (let delivery = this.#backlog.shift(); delivery; delivery = this.#backlog.shift()) {
      if (this.#held.has(delivery.deliveryId)) this.#report(delivery, { type: 'released' });
    }
  }

  #reportCapacity(): void {
    const slots = this.#takesJobs ? this.#concurrency - this.#overrunning : 0;
    // Under a test's clock, what a job's state is must not depend on how fast the machine is.
    const prefetch = slots > 0 && this.#meanMs < QUICK_MS && this.clock === systemClock ? PREFETCH : 0;
    if (slots === this.#reportedCapacity[0] && prefetch === this.#reportedCapacity[1]) return;
    this.#reportedCapacity = [slots, prefetch];
    this.connection.send(['room', this.ref, slots, prefetch]);
  }

  #cancel(deliveryId: DeliveryId): void {
    const delivery = this.#held.get(deliveryId);
    if (delivery?.run) delivery.run.abort(cancelled(this.handler.name, delivery.id));
    else if (delivery) this.#report(delivery, { type: 'released' });
  }
}
