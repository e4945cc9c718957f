import { Batcher } from '../../base/scheduling/batcher.js';
import type { Receiver } from '../store.js';
import type { Send } from './clients/client.js';
import type { RedisConnection, Script } from './redis-connection.js';
import type { ShardFinder } from './shard-finder.js';

/** Each call is a byte and two doubles. */
const CALL_BYTES = 17;
const BATCH_SIZE = 32;
/** On Redis Cluster, a batch is divided among the shards. */
const CLUSTER_BATCH_SIZE = 128;

/** How the calls of one script are written and its reply is read. */
export interface Codec<Call, Result> {
  /** Calls for which this is the same have all their keys in one slot. */
  slot(call: Call): string;
  firstKey(call: Call): string;
  addKeys(call: Call, keys: string[]): void;
  write(call: Call, calls: Buffer, offset: number): void;
  /** Whether both have the same bytes. It is for a script that repeats its last call for the keys that remain. */
  repeats?(call: Call, before: Call): boolean;
  /** Whether the script left this call undone, because its undeclared keys may be on another shard. */
  wasSkipped?(reply: Buffer, index: number): boolean;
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

/**
 * Runs the calls of one turn of the event loop in one script call. On Redis Cluster it takes one for each shard, given
 * `shards` that allow it, and otherwise one for each slot.
 */
export class BatchedScript<Call, Result> {
  /** Its sizes are shares of a full batch. */
  readonly #batcher = new Batcher<Pending<Call, Result>>(
    (batch) => this.#dispatch(batch, this.#shards),
    Infinity,
    1,
  );
  readonly #settings: Settings | undefined;
  readonly #shards: ShardFinder | undefined;
  #unanswered = 0;
  #lastCameAlone = false;

  /** A script's first argument is a byte for `RedisConnection`, then `settings`, then the calls. */
  constructor(
    private readonly connection: RedisConnection,
    private readonly script: Script,
    private readonly codec: Codec<Call, Result>,
    { settings, shards }: { settings?: Settings; shards?: ShardFinder } = {},
  ) {
    this.#settings = settings;
    this.#shards = shards;
  }

  submit(call: Call, receiver: Receiver<Result>): void {
    const wasIdle = this.#unanswered++ === 0;
    const batchSize = this.#shards && this.connection.hasSlots ? CLUSTER_BATCH_SIZE : BATCH_SIZE;
    // While calls come one at a time, waiting for the end of the turn would gather nothing.
    if (wasIdle && this.#lastCameAlone) this.#dispatch([{ call, receiver }], this.#shards);
    else this.#batcher.add({ call, receiver }, 1 / batchSize);
    this.#lastCameAlone = wasIdle;
  }

  /**
   * The names of the keys, and which may share a command, are known only after connecting. Without `shards`, all
   * keys are declared: the client then follows Redis's redirections, and learns where the slots are now.
   */
  #dispatch(batch: Pending<Call, Result>[], shards?: ShardFinder): void {
    this.connection.whenConnected(
      () => {
        if (this.connection.hasSlots) this.connection.together(() => this.#runInParts(batch, shards));
        else this.#run(batch);
      },
      (error) => this.#fail(batch, error),
    );
  }

  #runInParts(batch: Pending<Call, Result>[], shards: ShardFinder | undefined): void {
    const parts = new Map<Send | string, Pending<Call, Result>[]>();
    for (const pending of batch) {
      const shardOrSlot = shards?.find(this.codec.firstKey(pending.call)) ?? this.codec.slot(pending.call);
      if (!parts.get(shardOrSlot)?.push(pending)) parts.set(shardOrSlot, [pending]);
    }
    for (const [where, part] of parts) this.#run(part, typeof where === 'string' ? undefined : where);
  }

  #run(batch: Pending<Call, Result>[], shard?: Send): void {
    const keys: string[] = [];
    for (const { call } of batch) this.codec.addKeys(call, keys);
    const receiver: Receiver<Buffer> = {
      resolve: (reply) => this.#handleReply(batch, reply),
      reject: (error) => this.#fail(batch, error),
    };
    this.connection.run(this.script, keys, this.#write(batch), receiver, shard);
  }

  #write(batch: Pending<Call, Result>[]): Buffer {
    let count = batch.length;
    while (count > 1 && this.codec.repeats?.(batch[count - 1].call, batch[count - 2].call)) count--;
    const settings = this.#settings?.bytes();
    const start = 1 + (settings?.length ?? 0);
    const calls = Buffer.allocUnsafe(start + count * CALL_BYTES);
    if (settings) calls.set(settings, 1);
    for (let i = 0; i < count; i++) this.codec.write(batch[i].call, calls, start + i * CALL_BYTES);
    return calls;
  }

  #fail(batch: Pending<Call, Result>[], error: unknown): void {
    this.#unanswered -= batch.length;
    for (const { receiver } of batch) receiver.reject(error);
  }

  #handleReply(batch: Pending<Call, Result>[], reply: Buffer): void {
    if (this.#settings?.wereRefused(reply)) return this.#dispatch(batch, this.#shards);
    let skipped: Pending<Call, Result>[] | undefined;
    for (let i = 0; i < batch.length; i++) {
      if (this.codec.wasSkipped?.(reply, i)) (skipped ??= []).push(batch[i]);
      else this.#answer(batch[i], reply, i);
    }
    if (skipped) this.#dispatch(skipped);
  }

  #answer({ call, receiver }: Pending<Call, Result>, reply: Buffer, index: number): void {
    this.#unanswered--;
    try {
      receiver.resolve(this.codec.read(call, reply, index));
    } catch (error) {
      receiver.reject(error);
    }
  }
}

export function writeCall(calls: Buffer, offset: number, code: number, first: number, second: number): void {
  calls[offset] = code;
  calls.writeDoubleLE(second, calls.writeDoubleLE(first, offset + 1));
}
