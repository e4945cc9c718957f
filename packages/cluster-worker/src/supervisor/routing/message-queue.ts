import { LinkedQueue, type QueueEntry } from '@penstock/rate-limit/internal-base';
import { sizeOf } from '../../messaging/payload.js';
import { MAX_WAITING_SIZE, queueFull, type RoutedMessage } from './endpoint.js';

/** The messages that wait for a worker or a role, in order. */
export class MessageQueue {
  readonly #messages = new LinkedQueue<RoutedMessage>();
  #size = 0;

  constructor(
    private readonly owner: string,
    private readonly maxMessages: number,
  ) {}

  get first(): RoutedMessage | undefined {
    return this.#messages.first;
  }

  add(routed: RoutedMessage): void {
    const isFull =
      this.#messages.size >= this.maxMessages || this.#size + sizeOf(routed.body) > MAX_WAITING_SIZE;
    if (isFull) throw queueFull(this.owner);
    const queueEntry = this.#messages.join(routed);
    this.#size += sizeOf(routed.body);
    if (routed.id !== undefined) routed.sender.queued.set(routed.id, () => this.#withdraw(queueEntry));
  }

  take(): RoutedMessage | undefined {
    const routed = this.#messages.shift();
    if (routed) this.#forget(routed);
    return routed;
  }

  #withdraw(queueEntry: QueueEntry<RoutedMessage>): void {
    if (this.#messages.leave(queueEntry)) this.#forget(queueEntry.item);
  }

  #forget({ sender, id, body }: RoutedMessage): void {
    this.#size -= sizeOf(body);
    if (id !== undefined) sender.queued.delete(id);
  }
}
