import type { Delivery, Outcome, RunningJob } from '../engine.js';
import type { BrokerConnection, DeliveredJob, Ref, DeliveryId } from './protocol.js';

const FLUSH_MS = 50;

/** The consumer that a delivery reports to. */
export interface DeliveryOwner {
  readonly ref: Ref;
  readonly connection: BrokerConnection;
  ended(delivery: EmbeddedDelivery, outcome: Outcome): void;
  freed(delivery: EmbeddedDelivery): void;
}

/** A job that the broker has handed to this process. */
export class EmbeddedDelivery implements Delivery {
  readonly deliveryId: DeliveryId;
  readonly id: string;
  readonly data: unknown;
  readonly extras: string | undefined;
  readonly readyAt: number;
  readonly attempts: number;
  readonly crashCount: number;
  readonly deferrals: number;
  run: RunningJob | undefined;
  startedAt = 0;
  isOverrunning = false;
  #flushedAt = -Infinity;

  constructor(
    private readonly consumer: DeliveryOwner,
    delivered: DeliveredJob,
    now: number,
  ) {
    this.deliveryId = delivered[0];
    this.id = delivered[1];
    this.data = JSON.parse(delivered[2]);
    this.readyAt = now - delivered[3];
    this.attempts = delivered[4] ?? 0;
    this.crashCount = delivered[5] ?? 0;
    this.deferrals = delivered[6] ?? 0;
    this.extras = delivered[7];
  }

  markIsolated(): Promise<void> {
    const { connection, ref } = this.consumer;
    connection.send(['suspect', ref, this.deliveryId]);
    return connection.sync();
  }

  progress(json: string): void {
    this.#report('progress', json);
  }

  log(line: string): void {
    this.#report('log', line);
  }

  end(outcome: Outcome): void {
    this.consumer.ended(this, outcome);
  }

  free(): void {
    this.consumer.freed(this);
  }

  /** It flushes, because a handler that holds the thread would otherwise show nothing until it had ended. */
  #report(type: 'progress' | 'log', text: string): void {
    const { connection, ref } = this.consumer;
    connection.send([type, ref, this.deliveryId, text], text.length);
    if (performance.now() - this.#flushedAt < FLUSH_MS) return;
    this.#flushedAt = performance.now();
    connection.flush();
  }
}
