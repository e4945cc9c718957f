import type { JobCounts, JobState } from '../../job.js';
import { JobList } from './job-list.js';
import { Heap } from './heap.js';
import type { ConsumerState } from './consumer-state.js';
import type { StoredJob } from './stored-job.js';

/** What is set for a name, and kept in the file. */
export interface QueueSettings {
  paused: boolean;
  /** From `setConcurrency`. It holds until `declared`, the one in the handler's code, changes. */
  concurrency?: number;
  declared?: number;
}

/** The waiting jobs of one priority. */
class PriorityList extends JobList {
  position = 0;

  constructor(readonly priority: number) {
    super();
  }
}

/** The jobs of one name, by state. */
export class JobQueue {
  readonly jobs = new Map<string, StoredJob>();
  readonly consumers: ConsumerState[] = [];
  readonly counts: JobCounts = { waiting: 0, delayed: 0, active: 0, completed: 0, failed: 0 };
  readonly delayed = new Heap<StoredJob>((a, b) => a.readyAt - b.readyAt || a.order - b.order);
  readonly completed = new JobList();
  readonly failed = new JobList();
  settings: QueueSettings = { paused: false };
  /** The schedule's latest job. */
  tick: StoredJob | undefined;
  /** Whether the warning that nobody handles it would be wrong, or has been given. */
  needsNoWarning = false;

  /** Priority 0 is the common case, so its list is never removed. */
  readonly #urgent = new PriorityList(0);
  readonly #byPriority = new Map<number, PriorityList>();
  readonly #byUrgency = new Heap<PriorityList>((a, b) => a.priority - b.priority);

  constructor(readonly name: string) {}

  /** The waiting job to run next. */
  get next(): StoredJob | undefined {
    return this.#urgent.first ?? this.#byUrgency.first?.first;
  }

  /** Takes the job out of its state and puts it in another, or in none. */
  move(job: StoredJob, state: JobState | undefined, order: number): void {
    if (job.state) this.#leave(job, job.state);
    job.state = state;
    job.order = order;
    if (state) this.#join(job, state);
  }

  list(state: JobState, limit: number): StoredJob[] {
    if (state === 'delayed') return this.delayed.peek(limit);
    if (state === 'completed' || state === 'failed') return this[state].peek(limit, 'last');
    if (state === 'active') {
      const active = this.consumers.flatMap((consumer) => consumer.jobs());
      return active.sort((a, b) => a.deliveryId - b.deliveryId).slice(0, limit);
    }
    const waiting: StoredJob[] = [];
    for (const list of [this.#urgent, ...this.#byUrgency.peek(limit)]) {
      waiting.push(...list.peek(limit - waiting.length, 'first'));
    }
    return waiting;
  }

  #join(job: StoredJob, state: JobState): void {
    this.counts[state]++;
    if (state === 'waiting') this.#listOf(job.priority).add(job);
    else if (state === 'delayed') this.delayed.add(job);
    else if (state !== 'active') this[state].add(job);
  }

  #leave(job: StoredJob, state: JobState): void {
    this.counts[state]--;
    if (state === 'waiting') this.#leaveList(job);
    else if (state === 'delayed') this.delayed.remove(job);
    else if (state !== 'active') this[state].remove(job);
  }

  #listOf(priority: number): PriorityList {
    let list = priority === 0 ? this.#urgent : this.#byPriority.get(priority);
    if (!list) {
      list = new PriorityList(priority);
      this.#byPriority.set(priority, list);
      this.#byUrgency.add(list);
    }
    return list;
  }

  #leaveList(job: StoredJob): void {
    const list = this.#listOf(job.priority);
    list.remove(job);
    if (list.size > 0 || list === this.#urgent) return;
    this.#byPriority.delete(list.priority);
    this.#byUrgency.remove(list);
  }
}
