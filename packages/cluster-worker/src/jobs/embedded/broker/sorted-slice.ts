type Compare<Item> = (a: Item, b: Item) => number;

/** Gives `items.sort(compare).slice(start, end)`, but sorts only that part, by Hoare's selection. It reorders `items`. */
export function sortedSlice<Item>(items: Item[], start: number, end: number, compare: Compare<Item>): Item[] {
  if (start > 0) select(items, 0, start, compare);
  select(items, start, end, compare);
  return items.slice(start, end).sort(compare);
}

/** Among the items from `low` on, moves the one that belongs at `index` there, with all smaller ones before it. */
function select<Item>(items: Item[], low: number, index: number, compare: Compare<Item>): void {
  for (let high = items.length - 1; low < high && index <= high;) {
    const pivot = items[low + Math.floor(Math.random() * (high - low + 1))];
    let [left, right] = [low, high];
    while (left <= right) {
      while (compare(items[left], pivot) < 0) left++;
      while (compare(pivot, items[right]) < 0) right--;
      if (left > right) break;
      const moved = items[left];
      items[left++] = items[right];
      items[right--] = moved;
    }
    if (index <= right) high = right;
    else if (index >= left) low = left;
    else return;
  }
}
