/** An item's place in a `LinkedQueue`. */
export interface QueueEntry<Item> {
  readonly item: Item;
  before: QueueEntry<Item> | undefined;
  after: QueueEntry<Item> | undefined;
  left: boolean;
}

/** A first-in, first-out queue that any item can leave early. Every operation takes constant time. */
export class LinkedQueue<Item> {
  size = 0;
  #first: QueueEntry<Item> | undefined;
  #last: QueueEntry<Item> | undefined;

  get first(): Item | undefined {
    return this.#first?.item;
  }

  join(item: Item): QueueEntry<Item> {
    const entry: QueueEntry<Item> = { item, before: this.#last, after: undefined, left: false };
    if (this.#last) this.#last.after = entry;
    else this.#first = entry;
    this.#last = entry;
    this.size++;
    return entry;
  }

  /** False if the item had left already. */
  leave(entry: QueueEntry<Item>): boolean {
    if (entry.left) return false;
    if (entry.before) entry.before.after = entry.after;
    else this.#first = entry.after;
    if (entry.after) entry.after.before = entry.before;
    else this.#last = entry.before;
    entry.before = entry.after = undefined;
    entry.left = true;
    this.size--;
    return true;
  }

  /** A copy, so items may leave while it is gone through. */
  toArray(): Item[] {
    const items: Item[] = [];
    for (let entry = this.#first; entry; entry = entry.after) items.push(entry.item);
    return items;
  }

  shift(): Item | undefined {
    const entry = this.#first;
    if (entry) this.leave(entry);
    return entry?.item;
  }
}
