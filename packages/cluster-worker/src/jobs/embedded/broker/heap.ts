import { sortedSlice } from './sorted-slice.js';

/** A binary heap that any item can leave early: each remembers its own position. */
export class Heap<Item extends { position: number }> {
  readonly #items: Item[] = [];

  /** `compare` is negative if its first item comes out first. */
  constructor(private readonly compare: (a: Item, b: Item) => number) {}

  get size(): number {
    return this.#items.length;
  }

  get first(): Item | undefined {
    return this.#items[0];
  }

  add(item: Item): void {
    this.#settle(item, this.#items.push(item) - 1);
  }

  remove(item: Item): void {
    const last = this.#items.pop() as Item;
    if (last !== item) this.#settle(last, item.position);
  }

  /** As `slice` on the sorted items, without sorting them all. A few at the front are taken out and put back. */
  slice(start: number, end: number): Item[] {
    if (end > this.size / 50) return sortedSlice(this.#items, start, end, this.compare);
    const taken: Item[] = [];
    for (let item = this.first; item && taken.length < end; item = this.first) {
      taken.push(item);
      this.remove(item);
    }
    for (const item of taken) this.add(item);
    return taken.slice(start);
  }

  /** Moves the gap at `position` up or down to where `item` belongs. */
  #settle(item: Item, position: number): void {
    const items = this.#items;
    while (position > 0 && this.compare(item, items[(position - 1) >> 1]) < 0) {
      position = this.#move((position - 1) >> 1, position);
    }
    for (let child = 2 * position + 1; child < items.length; child = 2 * position + 1) {
      if (child + 1 < items.length && this.compare(items[child + 1], items[child]) < 0) child++;
      if (this.compare(items[child], item) >= 0) break;
      position = this.#move(child, position);
    }
    items[position] = item;
    item.position = position;
  }

  #move(from: number, to: number): number {
    (this.#items[to] = this.#items[from]).position = to;
    return from;
  }
}
