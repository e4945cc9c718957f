import type { Delivery, Outcome, RunningJob } from '../engine.js';
import type { BrokerConnection, DeliveredJob, Ref, DeliveryId } from './protocol.js';

const PROGRESS_FLUSH_MS = 50;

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
  }

  markIsolated(): Promise<void> {
    const { connection, ref } = this.consumer;
    connection.send(['suspect', ref, this.deliveryId]);
    return connection.sync();
  }

  /** A handler that holds the thread would otherwise show no progress until it had ended. */
  progress(json: string): void {
    const { connection, ref } = this.consumer;
    connection.send(['progress', ref, this.deliveryId, json], json.length);
    if (performance.now() - this.#flushedAt < PROGRESS_FLUSH_MS) return;
    this.#flushedAt = performance.now();
    connection.flush();
  }

  end(outcome: Outcome): void {
    this.consumer.ended(this, outcome);
  }

  free(): void {
    this.consumer.freed(this);
  }
}
