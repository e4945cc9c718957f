/** One entry of an event stream, as BullMQ's backends return it. */
export type Entry = [id: string, fields: string[]];

/** Soon, for the usual commit, and then again for a slow one. */
export const LOOK_AGAIN_MS = [100, 1000];

/** Reads the stretch from `from` to `to` again at `dueAt`. */
interface Look {
  readonly lagMs: number;
  from: number;
  to: number;
  dueAt: number;
}

/**
 * PostgreSQL numbers an event when it is written and shows it when it is committed, so a reader can pass one that
 * isn't there yet. This reads each stretch of the stream again, a little later.
 */
export class LateEventReader {
  readonly #seen = new Set<string>();
  readonly #looks: Look[];

  constructor(
    cursor: string,
    private readonly readAfter: (cursor: string) => Promise<Entry[]>,
  ) {
    this.#looks = LOOK_AGAIN_MS.map((lagMs) => ({
      lagMs,
      from: Number(cursor),
      to: Number(cursor),
      dueAt: 0,
    }));
  }

  /** Whether a stretch has yet to be read again. */
  get areLikely(): boolean {
    return this.#seen.size > 0;
  }

  /** Takes what the reader has just read, and returns what it has missed before. */
  async find(entries: Entry[], cursor: string, now: number): Promise<Entry[]> {
    for (const [id] of entries) this.#seen.add(id);
    const missed: Entry[] = [];
    for (const look of this.#looks.filter(({ from, to, dueAt }) => from === to || dueAt <= now)) {
      if (look.from < look.to) await this.#reread(look, missed);
      look.to = Number(cursor);
      look.dueAt = now + look.lagMs;
    }
    return missed;
  }

  async #reread(look: Look, missed: Entry[]): Promise<void> {
    while (look.from < look.to) {
      const page = (await this.readAfter(String(look.from))).filter(([id]) => Number(id) <= look.to);
      missed.push(...page.filter(([id]) => !this.#seen.has(id)));
      for (const [id] of page) this.#seen.add(id);
      look.from = Number(page.at(-1)?.[0] ?? look.to);
    }
    const settled = Math.min(...this.#looks.map(({ from }) => from));
    for (const id of this.#seen) if (Number(id) <= settled) this.#seen.delete(id);
  }
}
