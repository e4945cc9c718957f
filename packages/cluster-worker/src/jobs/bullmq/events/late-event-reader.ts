/** One entry of an event stream, as BullMQ's backends return it. */
export type Entry = [id: string, fields: string[]];

/** Soon, for the usual commit, and then again for a slow one. */
export const REREAD_AFTER_MS = [100, 1000];

/** Reads the range from `from` to `to` again at `dueAt`. */
interface Range {
  readonly lagMs: number;
  from: number;
  to: number;
  dueAt: number;
}

/**
 * PostgreSQL numbers an event when it is written and shows it when it is committed, so a reader can pass one that
 * isn't there yet. This reads each range of the stream again, a little later.
 */
export class LateEventReader {
  readonly #seen = new Set<string>();
  readonly #ranges: Range[];

  constructor(
    cursor: string,
    private readonly readAfter: (cursor: string) => Promise<Entry[]>,
  ) {
    this.#ranges = REREAD_AFTER_MS.map((lagMs) => ({
      lagMs,
      from: Number(cursor),
      to: Number(cursor),
      dueAt: 0,
    }));
  }

  /** Whether a range has yet to be read again. */
  get hasRangesToReread(): boolean {
    return this.#seen.size > 0;
  }

  /** Takes what the reader has just read, and returns what it has missed before. */
  async find(entries: Entry[], cursor: string, now: number): Promise<Entry[]> {
    for (const [id] of entries) this.#seen.add(id);
    const missed: Entry[] = [];
    for (const range of this.#ranges.filter(({ from, to, dueAt }) => from === to || dueAt <= now)) {
      if (range.from < range.to) await this.#reread(range, missed);
      range.to = Number(cursor);
      range.dueAt = now + range.lagMs;
    }
    return missed;
  }

  async #reread(range: Range, missed: Entry[]): Promise<void> {
    while (range.from < range.to) {
      const page = (await this.readAfter(String(range.from))).filter(([id]) => Number(id) <= range.to);
      missed.push(...page.filter(([id]) => !this.#seen.has(id)));
      for (const [id] of page) this.#seen.add(id);
      range.from = Number(page.at(-1)?.[0] ?? range.to);
    }
    const settled = Math.min(...this.#ranges.map(({ from }) => from));
    for (const id of this.#seen) if (Number(id) <= settled) this.#seen.delete(id);
  }
}
