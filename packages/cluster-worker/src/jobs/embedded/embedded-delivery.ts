import type { Delivery, Outcome, Run } from '../engine.js';
import type { BrokerLink, Handed, Ref, Ticket } from './protocol.js';

const PROGRESS_FLUSH_MS = 50;

/** The consumer that a delivery reports to. */
export interface DeliveryOwner {
  readonly ref: Ref;
  readonly link: BrokerLink;
  ended(delivery: EmbeddedDelivery, outcome: Outcome): void;
  freed(delivery: EmbeddedDelivery): void;
}

/** A job that the broker has handed to this process. */
export class EmbeddedDelivery implements Delivery {
  readonly ticket: Ticket;
  readonly id: string;
  readonly data: unknown;
  readonly readyAt: number;
  readonly attempts: number;
  readonly deaths: number;
  readonly deferrals: number;
  run: Run | undefined;
  startedAt = 0;
  lingers = false;
  #flushedAt = -Infinity;

  constructor(
    private readonly consumer: DeliveryOwner,
    handed: Handed,
    now: number,
  ) {
    this.ticket = handed[0];
    this.id = handed[1];
    this.data = JSON.parse(handed[2]);
    this.readyAt = now - handed[3];
    this.attempts = handed[4] ?? 0;
    this.deaths = handed[5] ?? 0;
    this.deferrals = handed[6] ?? 0;
  }

  markSuspect(): Promise<void> {
    const { link, ref } = this.consumer;
    link.send(['suspect', ref, this.ticket]);
    return link.sync();
  }

  /** A handler that holds the thread would otherwise show no progress until it had ended. */
  progress(json: string): void {
    const { link, ref } = this.consumer;
    link.send(['progress', ref, this.ticket, json], json.length);
    if (performance.now() - this.#flushedAt < PROGRESS_FLUSH_MS) return;
    this.#flushedAt = performance.now();
    link.flush();
  }

  end(outcome: Outcome): void {
    this.consumer.ended(this, outcome);
  }

  free(): void {
    this.consumer.freed(this);
  }
}
