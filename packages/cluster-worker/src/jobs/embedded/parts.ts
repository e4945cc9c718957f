/** A part ends once it has this many characters. */
const PART_SIZE = 256 * 1024;

export interface Part<Item> {
  readonly items: Item[];
  readonly size: number;
  readonly isLast: boolean;
}

/** Splits a list, so that no message is much larger than its largest item. An empty list gives one part. */
export function* inParts<Item>(list: readonly Item[], sizeOf: (item: Item) => number): Iterable<Part<Item>> {
  let items: Item[] = [];
  let size = 0;
  for (const item of list) {
    if (size >= PART_SIZE) {
      yield { items, size, isLast: false };
      [items, size] = [[], 0];
    }
    items.push(item);
    size += sizeOf(item);
  }
  yield { items, size, isLast: true };
}
