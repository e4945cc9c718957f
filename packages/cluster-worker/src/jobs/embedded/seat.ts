import type { BrokerChannel, Handed, Ref, Ticket } from './protocol.js';
import type { StoredJob } from './stored-job.js';

/** A message of jobs ends once it has this many characters of data. */
const MESSAGE_SIZE = 256 * 1024;

/** One process's consumer of one name, as the broker sees it. */
export class Seat {
  /** A cancelled job stays until the process has let go of it, though it is no longer this seat's. */
  readonly held = new Map<Ticket, StoredJob>();
  /** How many jobs it can run now, and how many more it wants at hand. */
  slots = 0;
  prefetch = 0;
  #unsent: StoredJob[] = [];
  readonly #recalls: (() => void)[] = [];

  constructor(
    readonly name: string,
    readonly channel: BrokerChannel,
    readonly ref: Ref,
  ) {}

  /** The job under this ticket, unless it was cancelled. */
  job(ticket: Ticket): StoredJob | undefined {
    const job = this.held.get(ticket);
    return job?.seat === this && job.ticket === ticket ? job : undefined;
  }

  jobs(): StoredJob[] {
    return [...this.held.keys()].flatMap((ticket) => this.job(ticket) ?? []);
  }

  /** Only the most urgent jobs are prefetched, because nothing that is added later could overtake them. */
  hasRoomFor(job: StoredJob): boolean {
    return this.held.size < this.slots + (job.priority === 0 ? this.prefetch : 0);
  }

  take(job: StoredJob, ticket: Ticket): void {
    job.seat = this;
    job.ticket = ticket;
    this.held.set(ticket, job);
    this.#unsent.push(job);
  }

  /** Sends what `take` has gathered, but for jobs that were removed because the file couldn't take them. */
  send(now: number): void {
    if (this.#unsent.length === 0) return;
    let message: Handed[] = [];
    let size = 0;
    for (const job of this.#unsent) {
      if (job.seat === this) message.push(handed(job, now));
      else this.held.delete(job.ticket);
      if ((size += job.data.length) < MESSAGE_SIZE) continue;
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

function handed({ ticket, id, data, readyAt, attempts, deaths, deferrals }: StoredJob, now: number): Handed {
  if (attempts + deaths + deferrals === 0) return [ticket, id, data, now - readyAt];
  return [ticket, id, data, now - readyAt, attempts, deaths, deferrals];
}
