import { PenstockError } from '../../diagnostics/penstock-error.js';
import type { RecordAdapter, RecordSnapshot } from './record-adapter.js';

/** Once writes have failed for this long, the cause may be a lock instead of a race. */
const SUSPECT_AFTER_MS = 50;
/** How long calls wait for a locked record. Later calls fail at once, until it is free. */
export const LONGEST_LOCK_WAIT_MS = 2000;
/** How often a call that waits for a lock looks again. */
export const LOCK_POLL_MS = 20;
const FORGET_AFTER_MS = 10_000;

interface Lock {
  readonly version: unknown;
  readonly since: number;
  readonly seenAt: number;
}

export function recordLocked({ name }: Pick<RecordAdapter, 'name'>): PenstockError {
  const message = `An open transaction has locked a row of the ${name} store. Commit it or roll it back.`;
  return new PenstockError('PENSTOCK_RECORD_LOCKED', message);
}

/** The records that somebody's open transaction has locked. Batches leave them out, so that other keys go on. */
export class LockedRecords {
  readonly #locks = new Map<string, Lock>();
  #failingSince = Infinity;

  constructor(private readonly adapter: RecordAdapter) {}

  /** Whether the next batch needs an `update`. */
  get suspected(): boolean {
    return this.#locks.size > 0 || this.#keepsFailing();
  }

  noteRound(startedAt: number, wroteAll: boolean): void {
    if (wroteAll || !this.adapter.findUnlocked) this.#failingSince = Infinity;
    else this.#failingSince = Math.min(this.#failingSince, startedAt);
  }

  /** Asks the database about those records of a batch that may be locked. */
  async update({ records }: RecordSnapshot<unknown>, ids: readonly string[]): Promise<void> {
    const now = performance.now();
    for (const [id, { seenAt }] of this.#locks) if (now - seenAt > FORGET_AFTER_MS) this.#locks.delete(id);
    for (const id of ids) if (!records.has(id)) this.#locks.delete(id);

    const suspectAll = this.#keepsFailing();
    if (suspectAll) this.#failingSince = Infinity;
    const suspects = ids.filter((id) => records.has(id) && (suspectAll || this.#locks.has(id)));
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

  #keepsFailing(): boolean {
    return performance.now() - this.#failingSince >= SUSPECT_AFTER_MS;
  }
}
