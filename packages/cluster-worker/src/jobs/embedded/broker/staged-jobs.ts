import type { AddedJob, Ref } from '../protocol.js';
import type { JobTable } from './job-table.js';
import { toStoredJob } from './job-inserter.js';

interface Stage {
  parts: AddedJob[][];
  bytes: number;
  refusal?: unknown;
}

/** The parts of one process's `addMany` calls whose last part is still to come. They count against `maxBytes`. */
export class StagedJobs {
  readonly #stages = new Map<Ref, Stage>();

  constructor(private readonly table: JobTable) {}

  keep(ref: Ref, part: AddedJob[]): void {
    const stage = this.#stages.get(ref) ?? { parts: [], bytes: 0 };
    this.#stages.set(ref, stage);
    if (stage.refusal) return;
    const bytes = part.reduce((sum, added) => sum + toStoredJob('', added, 0).measure(), 0);
    try {
      this.table.checkRoom(0, bytes);
      this.table.reserve(bytes);
      stage.bytes += bytes;
      stage.parts.push(part);
    } catch (refusal) {
      this.table.reserve(-stage.bytes);
      this.#stages.set(ref, { parts: [], bytes: 0, refusal });
    }
  }

  /** All jobs of the call. Throws if there was no room for a part. */
  take(ref: Ref, lastPart: AddedJob[]): AddedJob[] {
    const stage = this.#stages.get(ref);
    if (!stage) return lastPart;
    this.#stages.delete(ref);
    this.table.reserve(-stage.bytes);
    if (stage.refusal) throw stage.refusal;
    return [...stage.parts, lastPart].flat();
  }

  clear(): void {
    for (const { bytes } of this.#stages.values()) this.table.reserve(-bytes);
    this.#stages.clear();
  }
}
