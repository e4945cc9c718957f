import type { BrokerChannel, DeliveredJob, Ref, DeliveryId } from '../protocol.js';
import { RenewedMap } from '../renewed-map.js';
import type { StoredJob } from './stored-job.js';

/** A message of jobs ends once it has this many characters of data. */
const MESSAGE_SIZE = 256 * 1024;
/** A job with more characters of data takes longer to send than a round trip does. */
const MAX_PREFETCHED_SIZE = 64 * 1024;

/** One process's consumer of one name, as the broker sees it. */
export class ConsumerState {
  /** A cancelled job stays here until the process reports its end, because it still uses a slot. */
  readonly held = new RenewedMap<DeliveryId, StoredJob>();
  /** How many jobs it can run now, and how many more it wants to prefetch. */
  slots = 0;
  prefetch = 0;
  #unsent: StoredJob[] = [];
  readonly #recalls: (() => void)[] = [];

  constructor(
    readonly name: string,
    readonly channel: BrokerChannel,
    readonly ref: Ref,
    /** False for a process of protocol revision 1. */
    readonly readsExtras: boolean,
  ) {}

  /** The job of this delivery, unless it was cancelled. */
  job(deliveryId: DeliveryId): StoredJob | undefined {
    const job = this.held.get(deliveryId);
    return job?.consumer === this && job.deliveryId === deliveryId ? job : undefined;
  }

  jobs(): StoredJob[] {
    return [...this.held.keys()].flatMap((deliveryId) => this.job(deliveryId) ?? []);
  }

  /**
   * Only the most urgent jobs are prefetched, because nothing that is added later could overtake them. A debounced job
   * isn't, because its data may change until it starts.
   */
  hasRoomFor(job: StoredJob): boolean {
    if (this.held.size < this.slots) return true;
    const mayPrefetch = job.priority === 0 && !job.isDebounced && job.data.length <= MAX_PREFETCHED_SIZE;
    return mayPrefetch && this.held.size < this.slots + this.prefetch;
  }

  take(job: StoredJob, deliveryId: DeliveryId): void {
    job.consumer = this;
    job.deliveryId = deliveryId;
    this.held.set(deliveryId, job);
    this.#unsent.push(job);
  }

  /** Sends what `take` has gathered, except jobs that were removed because the file couldn't take them. */
  send(now: number): void {
    if (this.#unsent.length === 0) return;
    let message: DeliveredJob[] = [];
    let size = 0;
    for (const job of this.#unsent) {
      if (job.consumer === this) message.push(toDelivered(job, now));
      else this.held.delete(job.deliveryId);
      if ((size += job.data.length + (job.extras?.length ?? 0)) < MESSAGE_SIZE) continue;
      this.channel.send(['jobs', this.ref, message], size);
      [message, size] = [[], 0];
    }
    this.#unsent = [];
    if (message.length > 0) this.channel.send(['jobs', this.ref, message], size);
    this.channel.flush();
  }

  /** Resolves once the process has given back the jobs that it hasn't started. */
  async recall(): Promise<void> {
    if (this.held.size <= Math.max(0, this.slots)) return;
    this.channel.send(['recall', this.ref]);
    await new Promise<void>((resolve) => this.#recalls.push(resolve));
  }

  recalled(): void {
    this.#recalls.shift()?.();
  }

  close(): void {
    while (this.#recalls.length > 0) this.recalled();
  }
}

function toDelivered(
  { deliveryId, id, data, readyAt, attempts, crashCount, deferrals, extras }: StoredJob,
  now: number,
): DeliveredJob {
  if (extras !== undefined)
    return [deliveryId, id, data, now - readyAt, attempts, crashCount, deferrals, extras];
  if (attempts + crashCount + deferrals === 0) return [deliveryId, id, data, now - readyAt];
  return [deliveryId, id, data, now - readyAt, attempts, crashCount, deferrals];
}
