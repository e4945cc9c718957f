/// <reference types="node" preserve="true" />
import { setMaxListeners } from 'node:events';
import { Transform, type TransformCallback } from 'node:stream';
import type { Limiter } from '../limiter/limiter.js';
import type { Key } from '../limiter/stored-key.js';
import { checkOptions, conflictingOptions } from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import { LinkedQueue } from '../base/scheduling/linked-queue.js';
import { checkKey, checkLimiter } from './flow-checks.js';

/** Options of `Valve`. */
export interface ValveOptions<Item> {
  /** How many items are worked on at once. 0 holds them all back. Default 1. */
  concurrency?: number | string;
  /** Each item waits for one unit of it before its work starts. */
  limiter?: Limiter;
  /** The limiter's key, or a function that gives an item's. Default `'valve'`. */
  key?: Key | ((item: Item) => Key);
  /** Whether results leave in the order that their items came. Default true. */
  ordered?: boolean;
  /** Whether the first failure destroys the stream. Default false: it goes on. */
  stopOnError?: boolean;
}

/** An item whose work threw or rejected. */
export interface ValveFailure<Item> {
  readonly item: Item;
  readonly error: unknown;
}

interface Slot {
  finished: boolean;
  result?: unknown;
}

const KEPT_FAILURES = 1000;
/** A limiter rejects more waiters than its `maxWaiters`, so further items are held back instead. */
const MAX_WAITING = 1000;

const schema = {
  concurrency: checks.number({ whole: true, infinite: true }),
  limiter: checkLimiter,
  key: checks.orFunc<Key, (item: unknown) => Key>(checkKey),
  ordered: checks.boolean,
  stopOnError: checks.boolean,
};

/**
 * An object-mode stream that runs `work` on each item, a few at a time, and passes the results on. `null` and
 * `undefined` are left out. It takes an item only when it has a free slot and its reader keeps up.
 *
 * @example
 * await pipeline(urls, new Valve(download, { concurrency: 8, limiter }), archive);
 */
export class Valve<Item = unknown> extends Transform {
  /** The first 1,000 failures. */
  readonly errors: ValveFailure<Item>[] = [];
  /** How many items have failed in all. */
  errorCount = 0;

  readonly #work: (item: Item, signal: AbortSignal) => unknown;
  readonly #options: Required<Omit<ValveOptions<Item>, 'concurrency' | 'limiter'>> & { limiter?: Limiter };
  readonly #stopped = new AbortController();
  /** An item keeps its slot until its result has left, which bounds the results that wait for their turn. */
  readonly #slots = new LinkedQueue<Slot>();
  #concurrency: number;
  /** The items that wait for the limiter. */
  #waiting = 0;
  #readerIsBehind = false;
  #offered: { item: Item; accept: () => void } | undefined;
  #onEmpty: (() => void) | undefined;

  /** `signal` aborts when the stream is destroyed. */
  constructor(work: (item: Item, signal: AbortSignal) => unknown, options?: ValveOptions<Item>) {
    super({ objectMode: true });
    this.#work = checks.func<typeof work>()(work, { where: 'Valve', name: 'work' });
    const { concurrency = 1, ...rest } = checkOptions('Valve', options, schema);
    if (rest.key !== undefined && !rest.limiter)
      throw conflictingOptions('Valve', '"key" needs a "limiter".');
    this.#options = { key: 'valve', ordered: true, stopOnError: false, ...rest };
    this.#concurrency = concurrency;
    setMaxListeners(0, this.#stopped.signal);
  }

  /** May be set while it flows. Lowering it lets running work finish. */
  get concurrency(): number {
    return this.#concurrency;
  }

  set concurrency(concurrency: number) {
    this.#concurrency = schema.concurrency(concurrency, { where: 'Valve', name: 'concurrency' });
    this.#admit();
  }

  /** @internal Transform's own `_write` notices a slow reader only if results are pushed before the item is accepted. */
  override _write(item: Item, _encoding: BufferEncoding, accept: () => void): void {
    this.#offered = { item, accept };
    this.#admit();
  }

  /** @internal */
  override _read(): void {
    this.#readerIsBehind = false;
    this.#admit();
  }

  /** @internal */
  override _flush(done: TransformCallback): void {
    if (this.#slots.size === 0) done();
    else this.#onEmpty = done;
  }

  /** @internal */
  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#stopped.abort(error ?? undefined);
    done(error);
  }

  #admit(): void {
    if (!this.#offered || this.destroyed) return;
    if (this.#readerIsBehind || this.#slots.size >= this.#concurrency || this.#waiting >= MAX_WAITING) return;
    const { item, accept } = this.#offered;
    this.#offered = undefined;
    void this.#process(item);
    accept();
  }

  async #process(item: Item): Promise<void> {
    const slot: Slot = { finished: false };
    const queueEntry = this.#slots.join(slot);
    try {
      slot.result = await this.#workInTurn(item);
    } catch (error) {
      if (!this.destroyed) this.#fail(item, error);
    }
    if (this.destroyed) return;
    slot.finished = true;

    if (!this.#options.ordered && this.#slots.leave(queueEntry)) this.#passOn(slot);
    while (this.#slots.first?.finished) this.#passOn(this.#slots.shift() as Slot);
    if (this.#slots.size === 0) this.#onEmpty?.();
    this.#admit();
  }

  async #workInTurn(item: Item): Promise<unknown> {
    const { limiter, key } = this.#options;
    const { signal } = this.#stopped;
    if (limiter) await this.#waitFor(limiter.wait(typeof key === 'function' ? key(item) : key, { signal }));
    signal.throwIfAborted();
    return this.#work(item, signal);
  }

  async #waitFor(turn: Promise<unknown>): Promise<void> {
    this.#waiting++;
    try {
      await turn;
    } finally {
      this.#waiting--;
      this.#admit();
    }
  }

  #passOn({ result }: Slot): void {
    if (result === undefined || result === null) return;
    // `push` may call `_read`, which clears the flag, so set it first.
    this.#readerIsBehind = true;
    if (this.push(result)) this.#readerIsBehind = false;
  }

  #fail(item: Item, error: unknown): void {
    if (++this.errorCount <= KEPT_FAILURES) this.errors.push({ item, error });
    // A stream treats a falsy error as no error.
    if (this.#options.stopOnError) this.destroy((error as Error) || new Error(String(error)));
  }
}
