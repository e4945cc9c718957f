import { JobList } from './job-list.js';
import type { Block, StoredJob } from './stored-job.js';

/** The blocked jobs of one name and group, the one that has been blocked longest first. */
export class BlockedList extends JobList {
  /** The last job that came out of order. A process that reports late brings more jobs that belong near it. */
  #late: StoredJob | undefined;

  override add(job: StoredJob): void {
    const { first, last } = this;
    if (!first || !last || byBlockOrder(last, job) < 0) return this.insert(job);
    if (byBlockOrder(job, first) < 0) return this.insert(job, first);

    const distanceTo = (other: StoredJob): number => Math.abs(byBlockOrder(job, other));
    let [after] = [first, this.#late ?? last, last].sort((a, b) => distanceTo(a) - distanceTo(b));
    while (after.after && byBlockOrder(after, job) < 0) after = after.after;
    while (after.before && byBlockOrder(job, after.before) < 0) after = after.before;
    this.insert(job, after);
    this.#late = job;
  }

  override remove(job: StoredJob): void {
    if (job === this.#late) this.#late = undefined;
    super.remove(job);
  }
}

/** Negative if `a` has been blocked longer. */
export function byBlockOrder(a: StoredJob, b: StoredJob): number {
  return (a.block as Block).order - (b.block as Block).order;
}
