import { storedKey } from '@penstock/rate-limit/internal';
import { Busy, sleep } from '@penstock/rate-limit/internal-base';
import type { Engine } from '../../engine.js';
import type { CheckedMaxConcurrent } from '../../job-options.js';
import type { PlaceLeases } from './place-leases.js';
import { PlacePoller, POLL_MS } from './place-poller.js';
import { Place } from './place.js';

/** A handler that keeps a place busy steps back this often, so that others who want it don't starve. */
const YIELD_EVERY_MS = 1000;
const YIELD_MS = 1.5 * POLL_MS;

/** One handler's `maxConcurrent`. A group is the places of one key. */
export interface JobPlaces {
  groupOf(data: unknown): Promise<string>;
  /** `undefined` if no place is free, or the store can't say. */
  take(group: string, onLost: () => void): Promise<Place | undefined>;
}

export interface PlacesSettings {
  /** The time to live of a lease that is taken now. */
  ttlMs(): number;
  /** Whether others who share the places have queues of their own. */
  readonly hasSeparateQueues: boolean;
  /** False under a test's clock, where no timer may be waited for. */
  readonly mayYield: boolean;
}

interface Limit {
  readonly max: number;
  /** Whether it shares places with jobs that are not in its own queue. */
  readonly isShared: boolean;
  /** The groups in which it steps back just now, each with the end of that. */
  readonly yielding: Map<string, Promise<void>>;
}

/** The places that this process takes and frees. */
export class Places {
  /** By group, the places that are held or being asked for. A lost place counts until its handler returns. */
  readonly #used = new Map<string, number>();
  /** By group, the latest release that the store has not answered. */
  readonly #releases = new Map<string, Promise<void>>();
  readonly #releasing = new Busy();
  readonly #poller = new PlacePoller();

  constructor(
    private readonly engine: Engine,
    private readonly leases: Promise<PlaceLeases>,
    private readonly settings: PlacesSettings,
  ) {}

  forHandler(name: string, { max, key, pool }: CheckedMaxConcurrent): JobPlaces {
    const owner = pool === undefined ? ['job', name] : ['pool', pool];
    const { hasSeparateQueues } = this.settings;
    const limit: Limit = { max, isShared: pool !== undefined || hasSeparateQueues, yielding: new Map() };
    return {
      // JSON keeps the parts apart, and escapes what a database couldn't store.
      groupOf: async (data) =>
        storedKey(JSON.stringify(key ? [...owner, storedKey(await key(data))] : owner)),
      take: (group, onLost) => this.#take(limit, group, onLost),
    };
  }

  /** Resolves once the engine has been told of every place that was released. */
  idle(): Promise<void> {
    return this.#releasing.idle();
  }

  /** Call it once no more jobs start. */
  stop(): Promise<void> {
    this.#poller.stop();
    return this.idle();
  }

  async #take(limit: Limit, group: string, onLost: () => void): Promise<Place | undefined> {
    await limit.yielding.get(group);
    const leases = await this.leases;
    if ((this.#used.get(group) ?? 0) >= limit.max) return undefined;
    this.#count(group, 1);
    await this.#releases.get(group);
    const ttlMs = this.settings.ttlMs();
    const lease = await leases.acquire(group, limit.max, ttlMs);
    if (typeof lease === 'string') {
      this.#count(group, -1);
      if (lease === 'taken' && this.settings.hasSeparateQueues) {
        this.#poller.refused(group, () => this.#unblockIfFree(leases, limit, group));
      }
      return undefined;
    }

    const place: Place = new Place(group, lease, onLost, () => this.#release(leases, limit, place));
    leases.watch(place, ttlMs);
    // More places may be free, as after a crash. Each job that gets one wakes the next, until one is refused.
    if ((this.#used.get(group) ?? 0) < limit.max) this.engine.unblock(group);
    return place;
  }

  #release(leases: PlaceLeases, limit: Limit, place: Place): void {
    const { group } = place;
    this.#count(group, -1);
    const released = this.#releasing.during(async () => {
      await leases.release(place);
      this.engine.unblock(group);
    });
    keepUntilSettled(this.#releases, group, released);

    const isTimeToYield = periodOf(place.takenAt) !== periodOf(Date.now());
    if (isTimeToYield && limit.isShared && this.settings.mayYield) {
      keepUntilSettled(
        limit.yielding,
        group,
        released.then(() => sleep(YIELD_MS)),
      );
    }
  }

  /** A store can only be asked whether a place is free by taking it. */
  async #unblockIfFree(leases: PlaceLeases, { max }: Limit, group: string): Promise<boolean> {
    const lease = await leases.acquire(group, max, this.settings.ttlMs());
    if (typeof lease === 'string') return false;
    await this.#releasing.during(() => lease.release());
    this.engine.unblock(group);
    return true;
  }

  #count(group: string, change: number): void {
    const used = (this.#used.get(group) ?? 0) + change;
    if (used === 0) this.#used.delete(group);
    else this.#used.set(group, used);
  }
}

function periodOf(time: number): number {
  return Math.floor(time / YIELD_EVERY_MS);
}

function keepUntilSettled(pending: Map<string, Promise<void>>, key: string, promise: Promise<void>): void {
  pending.set(key, promise);
  void promise.then(() => pending.get(key) === promise && pending.delete(key));
}
