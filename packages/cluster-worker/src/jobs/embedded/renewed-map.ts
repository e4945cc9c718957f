const DELETES_PER_RENEWAL = 32_768;
/** Copying a larger map would hold the thread, and its entries grow old anyway. */
const MAX_RENEWED_SIZE = 4096;

/**
 * A `Map` for entries that come and go by the thousand. As deleted entries pile up, V8 moves a `Map` to a new table,
 * and links the old table to it. Once a full collection has made one table old, that chain keeps every later table and
 * its entries alive until the next one, which triples the collector's work. Moving to a new `Map` ends the chain.
 */
export class RenewedMap<Key, Value> {
  #map = new Map<Key, Value>();
  #deletes = 0;

  get size(): number {
    return this.#map.size;
  }

  has(key: Key): boolean {
    return this.#map.has(key);
  }

  get(key: Key): Value | undefined {
    return this.#map.get(key);
  }

  set(key: Key, value: Value): void {
    this.#map.set(key, value);
  }

  delete(key: Key): void {
    this.#map.delete(key);
    if (++this.#deletes < DELETES_PER_RENEWAL) return;
    this.#deletes = 0;
    if (this.#map.size <= MAX_RENEWED_SIZE) this.#map = new Map(this.#map);
  }

  clear(): void {
    this.#map.clear();
  }

  /** An iterator may miss what is set or deleted after it was made. */
  keys(): Iterable<Key> {
    return this.#map.keys();
  }

  values(): Iterable<Value> {
    return this.#map.values();
  }
}
