import { randomFillSync } from 'node:crypto';

const { imul } = Math;

const SHARD_BITS = 8;
const SMALLEST_SHARD = 16;
/** A slot is two cells: a key's hash, and its row. No hash is 0, which marks a free slot. */
const SLOT = 2;

/**
 * A map from key to row, for a large table. A `Map` holds the thread while it grows, some 20 ms at a million keys,
 * and many small ones hold it in the garbage collector. This is a hash table with linear probing, in typed arrays
 * that the collector doesn't look into. It is split into shards, each of which grows and shrinks alone.
 */
export class HashIndex {
  readonly #shards = Array.from({ length: 1 << SHARD_BITS }, () => new Int32Array(SMALLEST_SHARD * SLOT));
  readonly #sizes = new Int32Array(1 << SHARD_BITS);

  constructor(private readonly keyOf: (row: number) => string) {}

  /** The key may be one that hasn't been checked yet. */
  get(key: string): number | undefined {
    if (typeof key !== 'string') return undefined;
    const hash = hashOf(key);
    const cells = this.#shards[shardOf(hash)];
    const at = this.#find(cells, hash, key);
    return cells[at] === 0 ? undefined : cells[at + 1];
  }

  set(key: string, row: number): void {
    const hash = hashOf(key);
    const cells = this.#shards[shardOf(hash)];
    const at = this.#find(cells, hash, key);
    const isNew = cells[at] === 0;
    cells[at] = hash;
    cells[at + 1] = row;
    if (isNew) this.#count(shardOf(hash), +1);
  }

  /** For a key that it has. */
  delete(key: string): void {
    const hash = hashOf(key);
    const cells = this.#shards[shardOf(hash)];
    let at = this.#find(cells, hash, key);
    cells[at] = 0;
    // A search ends at a free slot, so the keys that follow this one are placed again.
    for (at = next(cells, at); cells[at] !== 0; at = next(cells, at)) {
      const following = cells[at];
      cells[at] = 0;
      place(cells, following, cells[at + 1]);
    }
    this.#count(shardOf(hash), -1);
  }

  /** The key's slot, or the free one that it would get. */
  #find(cells: Int32Array, hash: number, key: string): number {
    let at = first(cells, hash);
    while (cells[at] !== 0 && (cells[at] !== hash || this.keyOf(cells[at + 1]) !== key)) at = next(cells, at);
    return at;
  }

  /** Keeps a shard between an eighth and five eighths full. */
  #count(shard: number, change: number): void {
    const slots = this.#shards[shard].length / SLOT;
    const load = (this.#sizes[shard] += change) / slots;
    if (load > 5 / 8) this.#resize(shard, slots * 2);
    else if (load < 1 / 8 && slots > SMALLEST_SHARD) this.#resize(shard, slots / 2);
  }

  #resize(shard: number, slots: number): void {
    const old = this.#shards[shard];
    const cells = (this.#shards[shard] = new Int32Array(slots * SLOT));
    for (let at = 0; at < old.length; at += SLOT) if (old[at] !== 0) place(cells, old[at], old[at + 1]);
  }
}

const shardOf = (hash: number): number => hash >>> (32 - SHARD_BITS);
const first = (cells: Int32Array, hash: number): number => (hash * SLOT) & (cells.length - 1);
const next = (cells: Int32Array, at: number): number => (at + SLOT) & (cells.length - 1);

function place(cells: Int32Array, hash: number, row: number): void {
  let at = first(cells, hash);
  while (cells[at] !== 0) at = next(cells, at);
  cells[at] = hash;
  cells[at + 1] = row;
}

/** One for each position in a key. Clients choose their keys, but can't know which of them collide. */
const FACTORS = randomFillSync(new Int32Array(256));

function hashOf(key: string): number {
  let sum = 0;
  for (let i = 0; i < key.length; i++) sum = (sum + imul(key.charCodeAt(i) + 1, FACTORS[i & 255])) | 0;
  // Keys that differ by a step have sums that differ by a step. Mixing the bits keeps them from forming runs.
  sum = imul(sum ^ (sum >>> 16), 0x9e3779b1);
  sum = imul(sum ^ (sum >>> 15), 0x9e3779b1);
  return sum ^ (sum >>> 16) || 1;
}
