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
  readonly deaths: number;
  readonly deferrals: number;
  run: RunningJob | undefined;
  startedAt = 0;
  lingers = false;
  #flushedAt = -Infinity;

  constructor(
    private readonly consumer: DeliveryOwner,
    handed: DeliveredJob,
    now: number,
  ) {
    this.deliveryId = handed[0];
    this.id = handed[1];
    this.data = JSON.parse(handed[2]);
    this.readyAt = now - handed[3];
    this.attempts = handed[4] ?? 0;
    this.deaths = handed[5] ?? 0;
    this.deferrals = handed[6] ?? 0;
  }

  markSuspect(): Promise<void> {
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
