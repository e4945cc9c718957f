const SAMPLE_SIZE = 1000;
/** Four standard deviations of an item's rank in the sample. */
const MARGIN = 2 * Math.ceil(Math.sqrt(SAMPLE_SIZE));

/**
 * Gives `items.toSorted(compare).slice(start, end)` in about one pass, by the idea of Floyd and Rivest: a sample shows
 * between which two items the slice very likely lies, and only those between them are looked at again.
 */
export function sortedSlice<Item>(
  items: readonly Item[],
  start: number,
  end: number,
  compare: (a: Item, b: Item) => number,
): Item[] {
  const { length } = items;
  if (start >= length) return [];
  const stop = Math.min(end, length);
  const bySorting = (): Item[] => items.toSorted(compare).slice(start, stop);
  if (length <= SAMPLE_SIZE || stop - start > length / 4) return bySorting();

  const sample = Array.from({ length: SAMPLE_SIZE }, () => items[Math.floor(Math.random() * length)]);
  sample.sort(compare);
  const low: Item | undefined = sample[Math.floor((start / length) * SAMPLE_SIZE) - MARGIN];
  const high: Item | undefined = sample[Math.ceil((stop / length) * SAMPLE_SIZE) + MARGIN];
  const between: Item[] = [];
  let below = 0;
  for (const item of items) {
    if (low !== undefined && compare(item, low) < 0) below++;
    else if (high === undefined || compare(item, high) < 0) between.push(item);
  }
  const isNarrowed = below <= start && stop <= below + between.length && between.length < length;
  return isNarrowed ? sortedSlice(between, start - below, stop - below, compare) : bySorting();
}
