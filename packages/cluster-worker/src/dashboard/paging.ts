import type { Paging } from './browser-view.js';

const ROWS_PER_PAGE = 25;
/** About the characters of JSON that one read asks for. */
const READ_SIZE = 4 * 1024 * 1024;

/** A page beyond the end gives the last one, since a queue may have shrunk since its address was made. */
export function pagingOf(total: number, wanted = 1, size = ROWS_PER_PAGE): Paging {
  const pages = Math.max(1, Math.ceil(total / size));
  const page = Math.min(wanted, pages);
  return { page, pages, offset: (page - 1) * size, size, total };
}

export function pageOf<Item>(items: readonly Item[], wanted?: number, size?: number): [Item[], Paging] {
  const paging = pagingOf(items.length, wanted, size);
  return [items.slice(paging.offset, paging.offset + paging.size), paging];
}

/**
 * Items come with all their data, which may be megabytes each. So large ones are read a few at a time, and only their
 * rows are kept. The list's first item, which is quick to find, shows how large they are.
 */
export async function readPage<Item extends { id: string }, Row>(
  { offset, size }: Paging,
  read: (range: { limit: number; offset: number }) => Promise<Item[]>,
  show: (item: Item) => Row,
): Promise<Row[]> {
  // By id, since the list may move between two reads.
  const rows = new Map<string, Row>();
  let items = await read({ limit: 1, offset: 0 });
  for (let done = 0; done < size && items.length > 0;) {
    const fitting = Math.floor(READ_SIZE / Math.max(...items.map(sizeOf)));
    const limit = Math.min(size - done, Math.max(1, fitting));
    items = await read({ limit, offset: offset + done });
    for (const item of items) rows.set(item.id, show(item));
    if (items.length < limit) break;
    done += limit;
  }
  return [...rows.values()];
}

function sizeOf(item: object): number {
  try {
    return JSON.stringify(item).length;
  } catch {
    // It is nested too deep.
    return Infinity;
  }
}
