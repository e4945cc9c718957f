import { Batcher, detached, isRecord, PenstockError, show } from '@penstock/rate-limit/internal-base';
import type { Channel, Merge } from './channel.js';

/** The version of the envelope and of every channel's messages. After a reload, new workers talk to the old primary. */
const VERSION = 1;
const TAG = 'penstock:cluster';

const MAX_BATCH_MESSAGES = 64;
const MAX_BATCH_SIZE = 128 * 1024;
const DEFAULT_SIZE = 100;

/** Messages that follow each other on one channel. */
type ChannelMessages = [channel: string, messages: unknown[]];

export interface Envelope {
  [TAG]: number;
  batch: ChannelMessages[];
}

/** Sends an envelope, and calls `done` once it is sent or has failed. It must not throw. */
export type Transmit = (envelope: Envelope, done: () => void) => void;

/** `listeners` is replaced, never changed, so a listener may remove itself while it is being called. */
type OpenChannel = Channel & { listeners: ((message: unknown) => void)[] };

/** One end of the connection between a process and the primary. All channels share it, in one order. */
export class IpcTransport {
  /** Characters that were flushed and have not left yet. It grows while the other side isn't reading. */
  backlog = 0;

  readonly #channels = new Map<string, OpenChannel>();
  readonly #batcher = new Batcher(this.#sendBatch.bind(this), MAX_BATCH_MESSAGES, MAX_BATCH_SIZE);
  #closed = false;
  #flushedBatches = 0;
  #sentBatches = 0;
  readonly #awaitingSent: { upTo: number; resolve: () => void }[] = [];

  constructor(private readonly transmit: Transmit) {}

  /** Both ends of a connection within one process. Like a real one, it never delivers during `send`. */
  static pair(): [IpcTransport, IpcTransport] {
    const towards = (other: () => IpcTransport): IpcTransport =>
      new IpcTransport((envelope, done) => {
        detached(() =>
          setImmediate(() => {
            other().receive(envelope);
            done();
          }),
        );
      });
    const ends: [IpcTransport, IpcTransport] = [towards(() => ends[1]), towards(() => ends[0])];
    return ends;
  }

  channel<Out, In>(name: string): Channel<Out, In> {
    const channel: OpenChannel = this.#channels.get(name) ?? {
      listeners: [],
      send: (message, size = DEFAULT_SIZE, merge) => this.#add(name, message, size, merge),
      flush: () => this.flush(),
      onMessage(listener) {
        channel.listeners = [...channel.listeners, listener];
        return () => void (channel.listeners = channel.listeners.filter((other) => other !== listener));
      },
    };
    this.#channels.set(name, channel);
    return channel as Channel<Out, In>;
  }

  /** Takes whatever arrives, and ignores what other libraries sent. Throws for a version it doesn't know. */
  receive(envelope: unknown): void {
    if (this.#closed || !isRecord(envelope) || !(TAG in envelope)) return;
    if (envelope[TAG] !== VERSION) {
      throw new PenstockError(
        'PENSTOCK_UNKNOWN_FORMAT',
        `A process sent cluster messages of version ${show(envelope[TAG])}, and this one reads version ${VERSION}. Restart the whole cluster.`,
      );
    }
    for (const [name, messages] of envelope.batch as ChannelMessages[]) {
      const channel = this.#channels.get(name);
      if (!channel) continue;
      for (const message of messages) for (const listener of channel.listeners) listener(message);
    }
  }

  flush(): void {
    this.#batcher.flush();
  }

  /** Flushes, and resolves once all of it has left this process or the other side has gone. */
  async sent(): Promise<void> {
    this.flush();
    if (this.#closed || this.#sentBatches === this.#flushedBatches) return;
    await new Promise<void>((resolve) => this.#awaitingSent.push({ upTo: this.#flushedBatches, resolve }));
  }

  /** Call it when the other process has exited. */
  close(): void {
    this.#closed = true;
    for (const { resolve } of this.#awaitingSent.splice(0)) resolve();
  }

  #add(name: string, message: unknown, size: number, merge: Merge<unknown> | undefined): void {
    const { last } = this.#batcher;
    if (last?.[0] !== name) return this.#batcher.add([name, [message]], size);
    const messages = last[1];
    const merged = merge?.(messages.at(-1), message);
    if (merged) messages[messages.length - 1] = merged;
    else messages.push(message);
    this.#batcher.count(size);
  }

  #sendBatch(batch: ChannelMessages[], size: number): void {
    if (this.#closed) return;
    this.#flushedBatches++;
    this.backlog += size;
    this.transmit({ [TAG]: VERSION, batch }, () => {
      this.backlog -= size;
      this.#sentBatches++;
      while (this.#awaitingSent[0]?.upTo <= this.#sentBatches) this.#awaitingSent.shift()?.resolve();
    });
  }
}
