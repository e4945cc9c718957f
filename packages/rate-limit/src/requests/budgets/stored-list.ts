import { createHash } from 'node:crypto';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { Limiter } from '../../limiter/limiter.js';
import type { Store } from '../../stores/store.js';

/** The newest entry takes the place of the oldest beyond this. */
const MAX_ENTRIES = 1000;
/** A counter is a double, which holds this many bytes exactly. */
const WORD_BYTES = 6;
/** What a counter reads that was never written. */
const EMPTY = 2 ** (8 * WORD_BYTES);
const MAX_BYTES = 2 ** 12;

/**
 * A short list of texts that all processes on a store share. It is kept in counters, since they are all that every
 * store has.
 *
 * | key        | what remains of it                        |
 * | ---------- | ----------------------------------------- |
 * | `count`    | falls by one for each entry that is added |
 * | `N`        | the checksum and length of entry N        |
 * | `N.0`, ... | its UTF-8, six bytes each, big-endian     |
 */
export class StoredList {
  readonly #counters: Limiter;
  /** What was last read or written at each index. While the head is the same, so is the text. */
  readonly #known = new Map<number, { head: number; text: string }>();

  constructor(name: string, store: Store, storeTimeoutMs: number | undefined) {
    const limit = { max: EMPTY, windowMs: Infinity };
    this.#counters = new Limiter({ ...limit, name, store, storeTimeoutMs, onStoreError: 'deny' });
  }

  async read(): Promise<string[]> {
    const length = Math.min(EMPTY - (await this.#get('count')), MAX_ENTRIES);
    const texts = await Promise.all(Array.from({ length }, (_, index) => this.#entryAt(index)));
    return [...new Set(texts.filter((text) => text !== undefined))];
  }

  /** Adds the text unless it is there. That takes one call to the store if this process has seen it there before. */
  async add(text: string): Promise<void> {
    const seenAt = [...this.#known].find(([, entry]) => entry.text === text)?.[0];
    if (seenAt !== undefined && (await this.#entryAt(seenAt)) === text) return;
    if ((await this.read()).includes(text)) return;

    const bytes = Buffer.from(text);
    const index = (EMPTY - remainingOf(await this.#counters.consume('count')) - 1) % MAX_ENTRIES;
    const padded = Buffer.concat([bytes], wordsFor(bytes.length) * WORD_BYTES);
    await Promise.all(
      wordKeys(index, bytes.length).map((key, i) =>
        this.#counters.setRemaining(key, padded.readUIntBE(i * WORD_BYTES, WORD_BYTES)),
      ),
    );
    await this.#counters.setRemaining(index, headOf(bytes));
    this.#known.set(index, { head: headOf(bytes), text });
  }

  /** `undefined` for an entry that is gone, or is being written. */
  async #entryAt(index: number): Promise<string | undefined> {
    const head = await this.#get(index);
    const known = this.#known.get(index);
    if (known?.head === head) return known.text;
    this.#known.delete(index);

    const length = head % MAX_BYTES;
    const words = await Promise.all(wordKeys(index, length).map((key) => this.#get(key)));
    const padded = Buffer.alloc(words.length * WORD_BYTES);
    words.forEach((word, i) => padded.writeUIntBE(word % EMPTY, i * WORD_BYTES, WORD_BYTES));
    const bytes = padded.subarray(0, length);
    if (headOf(bytes) !== head) return undefined;
    this.#known.set(index, { head, text: bytes.toString() });
    return bytes.toString();
  }

  async #get(key: string | number): Promise<number> {
    return remainingOf(await this.#counters.check(key, 0));
  }
}

/** Nothing but an outage refuses these calls. */
function remainingOf({ allowed, remaining }: { allowed: boolean; remaining: number }): number {
  if (allowed) return remaining;
  throw new PenstockError('PENSTOCK_STORE_UNAVAILABLE', 'The store is down. Try again later.');
}

function headOf(bytes: Buffer): number {
  return createHash('sha256').update(bytes).digest().readUInt32BE() * MAX_BYTES + bytes.length;
}

function wordsFor(length: number): number {
  return Math.ceil(length / WORD_BYTES);
}

function wordKeys(index: number, length: number): string[] {
  return Array.from({ length: wordsFor(length) }, (_, i) => `${index}.${i}`);
}
