import { LinkedQueue, PenstockError, withCode, type Logger } from '@penstock/rate-limit/internal-base';
import { describeError } from '../../job-errors.js';
import { MAX_UNREAD_SIZE } from '../memory.js';
import type { BrokerChannel, FromBroker, ToBroker } from '../protocol.js';

/** In characters: how much may be on its way, and how often the process is asked how far it has read. */
const WINDOW_SIZE = 16 * 1024 * 1024;
const ASK_EVERY_SIZE = WINDOW_SIZE / 4;
const DEFAULT_SIZE = 100;
const TOO_MUCH_UNREAD = 'Too many results and events wait for a process that is not reading them.';

interface HeldMessage {
  readonly message: FromBroker;
  readonly size: number;
  /** Its share of `MAX_UNREAD_SIZE`. */
  readonly cost: number;
}

/**
 * Sends no faster than the process reads. A message that is sent is a copy, while one that is held shares its text
 * with the job, so a thousand calls for one large job cost the primary little.
 */
export class PacedChannel implements BrokerChannel {
  #held = new LinkedQueue<HeldMessage>();
  #heldCost = 0;
  #lastHeldResult: string | undefined;
  #sent = 0;
  #asked = 0;
  #received = 0;
  #hasWarned = false;
  #isClosed = false;

  constructor(
    private readonly channel: BrokerChannel,
    private readonly logger: Logger,
  ) {}

  send(message: FromBroker, size = DEFAULT_SIZE): void {
    if (this.#isClosed) return;
    if (this.#sent - this.#received < WINDOW_SIZE) this.#transmit(message, size);
    else this.#hold(message, size);
  }

  flush(): void {
    this.channel.flush();
  }

  onMessage(listener: (message: ToBroker) => void): () => void {
    return this.channel.onMessage(listener);
  }

  /** Afterwards nothing is held, or the window is full again. So `send` never overtakes a held message. */
  received(total: number): void {
    this.#received = Math.max(this.#received, Math.min(total, this.#sent));
    while (this.#held.size > 0 && this.#sent - this.#received < WINDOW_SIZE) {
      const { message, size, cost } = this.#held.shift() as HeldMessage;
      this.#heldCost -= cost;
      this.#transmit(message, size);
    }
    if (this.#held.size > 0) return;
    this.#lastHeldResult = undefined;
    this.#hasWarned = false;
  }

  close(): void {
    this.#isClosed = true;
    this.#held = new LinkedQueue();
    this.#lastHeldResult = undefined;
  }

  #transmit(message: FromBroker, size: number): void {
    this.channel.send(message, size);
    this.#sent += size;
    if (this.#sent - this.#asked < ASK_EVERY_SIZE) return;
    this.#asked = this.#sent;
    this.channel.send(['sent', 0, this.#sent]);
  }

  #hold(message: FromBroker, size: number): void {
    const cost = this.#costOf(message, size);
    if (cost > 0 && this.#heldCost + cost > MAX_UNREAD_SIZE) return this.#drop(message);
    if (message[0] === 'result') this.#lastHeldResult = message[2];
    this.#heldCost += cost;
    this.#held.join({ message, size, cost });
  }

  /** Only results and events go on coming while a process does nothing. A job's watchers share one result. */
  #costOf(message: FromBroker, size: number): number {
    if (message[0] === 'event') return size + DEFAULT_SIZE;
    return message[0] === 'result' && size > DEFAULT_SIZE && message[2] !== this.#lastHeldResult ? size : 0;
  }

  #drop([type, ref]: FromBroker): void {
    if (type === 'result') {
      const advice = 'The job has completed: ask for its result again.';
      const error = new PenstockError('PENSTOCK_QUEUE_FULL', `${TOO_MUCH_UNREAD} ${advice}`);
      this.#hold(['error', ref, describeError(error)], DEFAULT_SIZE);
    } else if (!this.#hasWarned) {
      this.#hasWarned = true;
      this.logger.warn(
        withCode('PENSTOCK_QUEUE_FULL', `${TOO_MUCH_UNREAD} It misses job events until it reads.`),
      );
    }
  }
}
