/**
 * Gathers what is added in one turn of the event loop, so that it can cross to another process together.
 * It flushes with `setImmediate`: each HTTP request arrives in a callback of its own, so `nextTick` would
 * gather nothing, and a timer would slow a lone call.
 */
export class Batcher<Item> {
  #items: Item[] = [];
  #count = 0;
  #size = 0;
  #scheduled = false;

  /** `send` must not throw. A full batch leaves at once, so that the other side works while this one does. */
  constructor(
    private readonly send: (items: Item[], size: number) => void,
    private readonly maxItems = 32,
    private readonly maxSize = Infinity,
  ) {}

  get last(): Item | undefined {
    return this.#items.at(-1);
  }

  add(item: Item, size = 0): void {
    this.#items.push(item);
    this.count(size);
  }

  /** Counts an item that the caller has put into the `last` one. */
  count(size: number): void {
    this.#size += size;
    if (++this.#count >= this.maxItems || this.#size >= this.maxSize) {
      this.flush();
    } else if (!this.#scheduled) {
      this.#scheduled = true;
      setImmediate(this.#flushScheduled);
    }
  }

  flush(): void {
    const items = this.#items;
    const size = this.#size;
    if (items.length === 0) return;
    this.#items = [];
    this.#count = this.#size = 0;
    this.send(items, size);
  }

  readonly #flushScheduled = (): void => {
    this.#scheduled = false;
    this.flush();
  };
}
