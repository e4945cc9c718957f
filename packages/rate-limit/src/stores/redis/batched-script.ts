import { Batcher } from '../../base/scheduling/batcher.js';
import type { Receiver } from '../store.js';
import type { RedisConnection, Script } from './redis-connection.js';

/** Each call is a byte and two doubles. */
const CALL_BYTES = 17;

/** How the calls of one script are written and its reply is read. */
export interface Codec<Call, Result> {
  /** Calls for which this is the same may share a script call on Redis Cluster. */
  slot(call: Call): string;
  /** Adds the call's keys, and writes its bytes at `offset`. */
  write(call: Call, keys: string[], calls: Buffer, offset: number): void;
  /** The result of the call at this index of its batch. If it throws, that call fails alone. */
  read(call: Call, reply: Buffer, index: number): Result;
}

/** What a script reads before its calls. */
export interface Settings {
  bytes(): Buffer;
  /** Whether the script did nothing because the settings were out of date. They are then brought up to date. */
  wereRefused(reply: Buffer): boolean;
}

interface Pending<Call, Result> {
  readonly call: Call;
  readonly receiver: Receiver<Result>;
}

/** Runs the calls of one turn of the event loop in one script call; on Redis Cluster, in one for each slot. */
export class BatchedScript<Call, Result> {
  readonly #batcher = new Batcher<Pending<Call, Result>>((batch) => this.#dispatch(batch));
  #unanswered = 0;
  #lastCameAlone = false;

  /** A script's one argument is a byte for `RedisConnection`, then `settings`, then the calls. */
  constructor(
    private readonly connection: RedisConnection,
    private readonly script: Script,
    private readonly codec: Codec<Call, Result>,
    private readonly settings?: Settings,
  ) {}

  submit(call: Call, receiver: Receiver<Result>): void {
    const wasIdle = this.#unanswered++ === 0;
    // While calls come one at a time, waiting for the end of the turn would gather nothing.
    if (wasIdle && this.#lastCameAlone) this.#dispatch([{ call, receiver }]);
    else this.#batcher.add({ call, receiver });
    this.#lastCameAlone = wasIdle;
  }

  /** The names of the keys, and which may share a command, are known only after connecting. */
  #dispatch(batch: Pending<Call, Result>[]): void {
    this.connection.whenConnected(
      () => {
        if (!this.connection.hasSlots) this.#run(batch);
        else for (const part of this.#bySlot(batch)) this.#run(part);
      },
      (error) => this.#fail(batch, error),
    );
  }

  #bySlot(batch: Pending<Call, Result>[]): Iterable<Pending<Call, Result>[]> {
    const parts = new Map<string, Pending<Call, Result>[]>();
    for (const pending of batch) {
      const slot = this.codec.slot(pending.call);
      if (!parts.get(slot)?.push(pending)) parts.set(slot, [pending]);
    }
    return parts.values();
  }

  #run(batch: Pending<Call, Result>[]): void {
    const keys: string[] = [];
    const settings = this.settings?.bytes();
    const start = 1 + (settings?.length ?? 0);
    const calls = Buffer.allocUnsafe(start + batch.length * CALL_BYTES);
    if (settings) calls.set(settings, 1);
    for (let i = 0; i < batch.length; i++)
      this.codec.write(batch[i].call, keys, calls, start + i * CALL_BYTES);

    this.connection.run(this.script, keys, calls, {
      resolve: (reply) => this.#handleReply(batch, reply),
      reject: (error) => this.#fail(batch, error),
    });
  }

  #fail(batch: Pending<Call, Result>[], error: unknown): void {
    this.#unanswered -= batch.length;
    for (const { receiver } of batch) receiver.reject(error);
  }

  #handleReply(batch: Pending<Call, Result>[], reply: Buffer): void {
    if (this.settings?.wereRefused(reply)) return this.#dispatch(batch);
    this.#unanswered -= batch.length;
    for (let i = 0; i < batch.length; i++) {
      const { call, receiver } = batch[i];
      try {
        receiver.resolve(this.codec.read(call, reply, i));
      } catch (error) {
        receiver.reject(error);
      }
    }
  }
}

export function writeCall(calls: Buffer, offset: number, code: number, first: number, second: number): void {
  calls[offset] = code;
  calls.writeDoubleLE(second, calls.writeDoubleLE(first, offset + 1));
}
