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
    const queueEntry: QueueEntry<Item> = { item, before: this.#last, after: undefined, left: false };
    if (this.#last) this.#last.after = queueEntry;
    else this.#first = queueEntry;
    this.#last = queueEntry;
    this.size++;
    return queueEntry;
  }

  /** False if the item had left already. */
  leave(queueEntry: QueueEntry<Item>): boolean {
    if (queueEntry.left) return false;
    if (queueEntry.before) queueEntry.before.after = queueEntry.after;
    else this.#first = queueEntry.after;
    if (queueEntry.after) queueEntry.after.before = queueEntry.before;
    else this.#last = queueEntry.before;
    queueEntry.before = queueEntry.after = undefined;
    queueEntry.left = true;
    this.size--;
    return true;
  }

  /** A copy, so items may leave while it is gone through. */
  toArray(): Item[] {
    const items: Item[] = [];
    for (let queueEntry = this.#first; queueEntry; queueEntry = queueEntry.after) items.push(queueEntry.item);
    return items;
  }

  shift(): Item | undefined {
    const queueEntry = this.#first;
    if (queueEntry) this.leave(queueEntry);
    return queueEntry?.item;
  }
}
