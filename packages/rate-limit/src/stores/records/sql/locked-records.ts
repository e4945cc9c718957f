import { PenstockError } from '../../../base/diagnostics/penstock-error.js';
import type { RecordAdapter, RecordSnapshot } from '../record-adapter.js';

/** Once writes of a record that nobody changes have failed for this long, the cause may be a lock. */
const SUSPECT_AFTER_MS = 50;
/** How long calls wait for a locked record. Later calls fail at once, until it is free. */
export const LONGEST_LOCK_WAIT_MS = 2000;
/** How often a call that waits for a lock looks again. */
export const LOCK_POLL_MS = 20;
const FORGET_AFTER_MS = 10_000;

interface Unchanged {
  readonly version: unknown;
  readonly since: number;
}

interface Lock extends Unchanged {
  readonly seenAt: number;
}

export function recordLocked({ name }: Pick<RecordAdapter, 'name'>): PenstockError {
  const message = `An open transaction has locked a row of the ${name} store. Commit it or roll it back.`;
  return new PenstockError('PENSTOCK_RECORD_LOCKED', message);
}

/** The records that somebody's open transaction has locked. Batches leave them out, so that other keys go on. */
export class LockedRecords {
  readonly #locks = new Map<string, Lock>();
  /** The records that the last attempt couldn't write. */
  #unwritten = new Map<string, Unchanged>();

  constructor(private readonly adapter: RecordAdapter) {}

  /** Whether the next batch needs an `update`. */
  get suspected(): boolean {
    return this.#locks.size > 0 || this.#unwritten.size > 0;
  }

  noteUnwritten(ids: readonly string[], { records }: RecordSnapshot<unknown>, startedAt: number): void {
    if (!this.adapter.findUnlocked || ids.length + this.#unwritten.size === 0) return;
    const before = this.#unwritten;
    this.#unwritten = new Map();
    for (const id of ids) {
      const version = records.get(id)?.version;
      const known = before.get(id);
      this.#unwritten.set(id, known && known.version === version ? known : { version, since: startedAt });
    }
  }

  /** Asks the database about those records of a batch that may be locked. */
  async update({ records }: RecordSnapshot<unknown>, ids: readonly string[]): Promise<void> {
    const now = performance.now();
    for (const [id, { seenAt }] of this.#locks) if (now - seenAt > FORGET_AFTER_MS) this.#locks.delete(id);
    for (const id of ids) if (!records.has(id)) this.#locks.delete(id);

    const isStuck = (id: string): boolean => {
      const known = this.#unwritten.get(id);
      return !!known && known.version === records.get(id)?.version && now - known.since >= SUSPECT_AFTER_MS;
    };
    const suspects = ids.filter((id) => records.has(id) && (this.#locks.has(id) || isStuck(id)));
    if (suspects.length === 0) return;

    const unlocked = new Set(await this.adapter.findUnlocked?.(suspects));
    for (const id of suspects) {
      const version = records.get(id)?.version;
      const lock = this.#locks.get(id) ?? { version, since: now };
      // A record that keeps changing is only busy: each writer locks it for a moment.
      if (unlocked.has(id) || lock.version !== version) this.#locks.delete(id);
      else this.#locks.set(id, { ...lock, seenAt: now });
    }
  }

  includesAny(ids: readonly string[]): boolean {
    return this.#locks.size > 0 && ids.some((id) => this.#locks.has(id));
  }

  /** The error for a call on these records, if it should wait no longer. */
  errorFor(ids: readonly string[]): PenstockError | undefined {
    const isOverdue = (lock?: Lock): boolean => !!lock && lock.seenAt - lock.since >= LONGEST_LOCK_WAIT_MS;
    return ids.some((id) => isOverdue(this.#locks.get(id))) ? recordLocked(this.adapter) : undefined;
  }
}
