import type { JobCounts, JobState } from '../../job.js';
import { RenewedMap } from '../renewed-map.js';
import { BlockedList } from './blocked-list.js';
import { JobList } from './job-list.js';
import { Heap } from './heap.js';
import type { ConsumerState } from './consumer-state.js';
import type { Block, JobLocation, StoredJob } from './stored-job.js';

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
  readonly jobs = new RenewedMap<string, StoredJob>();
  readonly aliases = new Map<string, StoredJob>();
  /** By key: the unfinished job that holds it, and the debounced job that follows that one. */
  readonly holders = new Map<string, StoredJob>();
  readonly followers = new Map<string, StoredJob>();
  /** By group. */
  readonly blocked = new Map<string, BlockedList>();
  readonly consumers: ConsumerState[] = [];
  readonly counts: JobCounts = { waiting: 0, delayed: 0, active: 0, completed: 0, failed: 0 };
  readonly delayed = new Heap<StoredJob>((a, b) => a.readyAt - b.readyAt || a.order - b.order);
  readonly completed = new JobList();
  readonly failed = new JobList();
  settings: QueueSettings = { paused: false };
  /** The schedule's latest job. */
  tick: StoredJob | undefined;
  /** Whether the warning that nobody handles it has been given since it last had a consumer. */
  wasReportedUnhandled = false;
  /** Since when it has had a consumer without a break. */
  consumedSince = Infinity;

  readonly #unblocked = new JobList();
  /** Priority 0 is the common case, so its list is never removed. */
  readonly #urgent = new PriorityList(0);
  readonly #byPriority = new Map<number, PriorityList>();
  readonly #byUrgency = new Heap<PriorityList>((a, b) => a.priority - b.priority);

  constructor(readonly name: string) {}

  /** The waiting job to run next. */
  get next(): StoredJob | undefined {
    return this.#unblocked.first ?? this.#urgent.first ?? this.#byUrgency.first?.first;
  }

  /** The waiting jobs that were blocked, and have been woken. */
  get unblocked(): StoredJob[] {
    return this.#unblocked.slice(0, Infinity);
  }

  /** Since when the job that has waited longest has been due. Each list is in the order of its jobs' coming. */
  get waitingSince(): number | undefined {
    let since = Infinity;
    for (const { first } of [this.#unblocked, this.#urgent, ...this.#byPriority.values()]) {
      // A `runAt` may lie before the add.
      if (first) since = Math.min(since, Math.max(first.readyAt, first.addedAt));
    }
    return since === Infinity ? undefined : since;
  }

  find(id: string): StoredJob | undefined {
    return this.jobs.get(id) ?? this.aliases.get(id);
  }

  /** Takes the job out of its location and puts it in another, or in none. */
  move(job: StoredJob, location: JobLocation | undefined, order: number): void {
    this.#count(job.state, -1);
    this.#leave(job);
    job.location = location;
    job.state = stateOf(location);
    job.order = order;
    this.#count(job.state, 1);
    this.#join(job);
    if (job.key !== undefined) this.#updateHolder(job, job.key);
  }

  list(state: JobState, limit: number, offset = 0): StoredJob[] {
    const end = offset + limit;
    if (state === 'completed' || state === 'failed') {
      const { size } = this[state];
      return this[state].slice(Math.max(0, size - end), size - offset).reverse();
    }
    if (state === 'active') {
      const active = this.consumers.flatMap((consumer) => consumer.jobs());
      return active.sort((a, b) => a.deliveryId - b.deliveryId).slice(offset, end);
    }
    if (state === 'waiting')
      return sliceOver([this.#unblocked, this.#urgent, ...this.#byUrgency.slice(0, end)], offset, end);
    const { followers } = this;
    const following: JobSequence = {
      size: followers.size,
      slice: (...range) => [...followers.values()].slice(...range),
    };
    return sliceOver([this.delayed, ...this.blocked.values(), following], offset, end);
  }

  /** Each field is named, because `counts[state]` is several times slower. */
  #count(state: JobState | undefined, change: 1 | -1): void {
    if (state === undefined) return;
    if (state === 'waiting') this.counts.waiting += change;
    else if (state === 'active') this.counts.active += change;
    else if (state === 'completed') this.counts.completed += change;
    else this.counts[state] += change;
  }

  #join(job: StoredJob): void {
    const { location } = job;
    if (location === undefined || location === 'active') return;
    if (location === 'waiting') this.#listOf(job.priority).add(job);
    else if (location === 'completed' || location === 'failed') this[location].add(job);
    else if (location === 'delayed') this.delayed.add(job);
    else if (location === 'blocked') this.#groupOf(job).add(job);
    else if (location === 'unblocked') this.#unblocked.insert(job);
    else this.followers.set(job.key as string, job);
  }

  #leave(job: StoredJob): void {
    const { location } = job;
    if (location === undefined || location === 'active') return;
    if (location === 'waiting') this.#leaveList(job);
    else if (location === 'completed' || location === 'failed') this[location].remove(job);
    else if (location === 'delayed') this.delayed.remove(job);
    else if (location === 'blocked') this.#leaveGroup(job);
    else if (location === 'unblocked') this.#unblocked.remove(job);
    else this.followers.delete(job.key as string);
  }

  #updateHolder(job: StoredJob, key: string): void {
    const mayHold = job.state !== undefined && !job.isFinished && job.location !== 'following';
    const holder = this.holders.get(key);
    if (mayHold && !holder) this.holders.set(key, job);
    else if (!mayHold && holder === job) this.holders.delete(key);
  }

  #groupOf(job: StoredJob): BlockedList {
    const { group } = job.block as Block;
    let list = this.blocked.get(group);
    if (!list) this.blocked.set(group, (list = new BlockedList()));
    return list;
  }

  #leaveGroup(job: StoredJob): void {
    const list = this.#groupOf(job);
    list.remove(job);
    if (list.size === 0) this.blocked.delete((job.block as Block).group);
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

type JobSequence = Pick<JobList, 'size' | 'slice'>;

/** `slice` on the sequences one after the other. Those before `start` are passed over by their size. */
function sliceOver(sequences: JobSequence[], start: number, end: number): StoredJob[] {
  const parts: StoredJob[][] = [];
  let passed = 0;
  for (const sequence of sequences) {
    if (passed >= end) break;
    if (passed + sequence.size > start) parts.push(sequence.slice(Math.max(0, start - passed), end - passed));
    passed += sequence.size;
  }
  return parts.flat();
}

function stateOf(location: JobLocation | undefined): JobState | undefined {
  if (location === undefined) return undefined;
  if (location === 'blocked' || location === 'following') return 'delayed';
  return location === 'unblocked' ? 'waiting' : location;
}
