import type { StoredJob } from './stored-job.js';

/** A list linked through its jobs, so that joining and leaving take constant time and no memory. */
export class JobList {
  size = 0;
  first: StoredJob | undefined;
  last: StoredJob | undefined;

  /** Keeps the list sorted by `order`. A job that comes back is near the front, and a new one goes last. */
  add(job: StoredJob): void {
    let after = this.last && job.order < this.last.order ? this.first : undefined;
    while (after && after.order < job.order) after = after.after;
    this.insert(job, after);
  }

  /** Puts the job ahead of `after`, or last. */
  insert(job: StoredJob, after?: StoredJob): void {
    job.after = after;
    job.before = after ? after.before : this.last;
    if (job.before) job.before.after = job;
    else this.first = job;
    if (after) after.before = job;
    else this.last = job;
    this.size++;
  }

  remove(job: StoredJob): void {
    if (job.before) job.before.after = job.after;
    else this.first = job.after;
    if (job.after) job.after.before = job.before;
    else this.last = job.before;
    job.before = job.after = undefined;
    this.size--;
  }

  /** As an array's `slice`. It walks from the nearer end, so the last page costs no more than the first. */
  slice(start: number, end: number): StoredJob[] {
    const stop = Math.min(end, this.size);
    const isBackward = this.size - stop < start;
    const onward = isBackward ? 'before' : 'after';
    let job = isBackward ? this.last : this.first;
    for (let skip = isBackward ? this.size - stop : start; job && skip > 0; skip--) job = job[onward];
    const jobs: StoredJob[] = [];
    for (; job && jobs.length < stop - start; job = job[onward]) jobs.push(job);
    return isBackward ? jobs.reverse() : jobs;
  }
}
