import {
  Busy,
  didYouMean,
  nearest,
  PenstockError,
  show,
  withCode,
  type Logger,
} from '@penstock/rate-limit/internal-base';
import type { Sender } from './address.js';
import { inCleanContext } from './clean-context.js';
import { DroppedMessages } from './dropped-messages.js';
import { formatError, packError } from './error-data.js';
import { decode, encode } from './payload.js';
import type { MessageDelivery, Reply } from './protocol.js';

/** Handles the messages of a topic. What it returns, or throws, is the reply to a request. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the app knows what a topic carries
export type MessageHandler<Payload = any> = (payload: Payload, from: Sender) => unknown;

const MAX_EARLY = 10_000;

/** The handlers of one process. */
export class Inbox {
  readonly busy = new Busy();
  readonly #handlers = new Map<string, Set<{ handle: MessageHandler }>>();
  /** Until `open`, a message without a handler waits here for one. */
  #early: MessageDelivery[] | undefined = [];
  readonly #dropped: DroppedMessages;
  #closed = false;

  constructor(
    private readonly self: Sender,
    private readonly logger: Logger,
    private readonly reply: (reply: Reply) => void,
  ) {
    this.#dropped = new DroppedMessages(logger);
  }

  get hasHandlers(): boolean {
    return this.#handlers.size > 0;
  }

  add(topic: string, handle: MessageHandler): () => void {
    const entry = { handle };
    const entries = this.#handlers.get(topic) ?? new Set();
    this.#handlers.set(topic, entries.add(entry));
    if (this.#early?.length) queueMicrotask(() => this.#retryEarly([]));
    return () => {
      if (entries.delete(entry) && entries.size === 0) this.#handlers.delete(topic);
    };
  }

  /** Says that the process has added the handlers that it starts with. */
  open(): void {
    this.#retryEarly(undefined);
  }

  /** Says that the app is being closed, and its handlers with it. */
  close(): void {
    this.#closed = true;
    this.open();
  }

  deliver(delivery: MessageDelivery): void {
    if (this.#closed) return this.#rejectAsClosed(delivery);
    const mustWait = this.#early && this.#early.length < MAX_EARLY && !this.#handlers.has(delivery.topic);
    if (mustWait) this.#early?.push(delivery);
    else void this.busy.during(() => this.#handle(delivery));
  }

  #rejectAsClosed({ id }: MessageDelivery): void {
    if (id === undefined) return;
    const error = new PenstockError('PENSTOCK_NO_WORKER', `${show(this.self.name)} is closing.`);
    this.reply({ type: 'reply', id, error: packError(error) });
  }

  #retryEarly(next: MessageDelivery[] | undefined): void {
    const early = this.#early;
    if (!early) return;
    this.#early = next;
    for (const delivery of early) this.deliver(delivery);
  }

  async #handle({ id, from, topic, body, isBroadcast }: MessageDelivery): Promise<void> {
    const entries = [...(this.#handlers.get(topic) ?? [])];
    const calls = entries.map(({ handle }) => inCleanContext(async () => handle(decode(body), from)));
    const outcomes = await Promise.allSettled(calls);
    if (id !== undefined) return this.reply(this.#replyTo(id, topic, outcomes));

    if (entries.length === 0 && !isBroadcast) this.#dropped.report(topic, () => this.#noHandler(topic));
    for (const outcome of outcomes) {
      if (outcome.status === 'fulfilled') continue;
      const line = `A handler of ${show(topic)} failed: ${formatError(outcome.reason)}`;
      this.logger.error(withCode('PENSTOCK_CALLBACK_FAILED', line));
    }
  }

  /** Of several handlers, the first error is the reply, or else the first value. */
  #replyTo(id: number, topic: string, outcomes: PromiseSettledResult<unknown>[]): Reply {
    try {
      if (outcomes.length === 0) throw this.#noHandler(topic);
      const values = outcomes.map((outcome) => {
        if (outcome.status === 'rejected') throw outcome.reason;
        return outcome.value;
      });
      const value = values.find((candidate) => candidate !== undefined);
      return { type: 'reply', id, body: encode(value, `The reply to ${show(topic)}`) };
    } catch (error) {
      return { type: 'reply', id, error: packError(error) };
    }
  }

  #noHandler(topic: string): PenstockError {
    const advice = didYouMean(nearest(topic, this.#handlers.keys()));
    const message = `${show(this.self.name)} has no handler for ${show(topic)}.${advice}`;
    return new PenstockError('PENSTOCK_NO_HANDLER', message);
  }
}
