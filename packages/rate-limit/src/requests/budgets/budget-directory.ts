import { Limiter } from '../../limiter/limiter.js';
import { healthOf } from '../../stores/failover/store-health.js';
import type { Store } from '../../stores/store.js';
import type { Limit, Period, StrategyName } from '../../strategies/policy.js';
import type { Budget } from './budget.js';
import { StoredList } from './stored-list.js';

/** The name carries the version of the format. */
const LIST_NAME = 'penstock:budgets:v1';
/** The store may have been cleared or restarted, so an entry is looked for again after this long. */
const RECHECK_MS = 10_000;

/** All that a reset needs to find a budget's counters. The window is text, since it may be infinite. */
type Entry = [name: string, ...limits: Shape[]];
/** A release that knows no periods reads only the first three. */
type Shape = [strategy: StrategyName, windowMs: string, shared: boolean, period?: Period, timeZone?: string];

/** One attempt to add a budget to the stored list. */
interface Attempt {
  readonly done: Promise<void>;
  endedAt?: number;
}

/**
 * Lists, in the store, the budgets that `checkRateLimit` creates at run time. Other processes need the list to reset a
 * client in those budgets.
 */
export class BudgetDirectory {
  readonly #list: StoredList;
  readonly #checks = new Map<Budget, Attempt>();

  constructor(
    private readonly store: Store & { remote?: Store },
    private readonly storeTimeoutMs: number | undefined,
  ) {
    // A local-first store reads from a local copy that may be stale, so use the store behind it.
    const shared = typeof store.remote?.counters === 'function' ? store.remote : store;
    this.#list = new StoredList(LIST_NAME, shared, storeTimeoutMs);
  }

  /** Never rejects: a later call retries. A refusal always rechecks the entry, because a reset may follow. */
  async add(budget: Budget, hasRefused: boolean): Promise<void> {
    if (healthOf(this.store).state !== 'up') return;
    const last = this.#checks.get(budget);
    const mustCheck = hasRefused && !budget.plan.storage.cacheRefusalsMs;
    // Calls that come together wait for the first, so that each doesn't add an entry of its own.
    if (last?.endedAt === undefined) return (last ?? this.#startCheck(budget)).done;
    if (mustCheck || performance.now() - last.endedAt >= RECHECK_MS) return this.#startCheck(budget).done;
  }

  #startCheck(budget: Budget): Attempt {
    const { name, limits } = budget.limiter.policy;
    const entry: Entry = [name, ...limits.map(shapeOf)];
    const check: Attempt = {
      done: this.#list.add(JSON.stringify(entry)).then(
        () => void (check.endedAt = performance.now()),
        () => void this.#checks.delete(budget),
      ),
    };
    this.#checks.set(budget, check);
    return check;
  }

  /** A limiter that reaches the counters of each listed budget. It is good only for a reset. */
  async limiters(): Promise<Limiter[]> {
    const { store, storeTimeoutMs } = this;
    return (await this.#list.read()).map((text) => {
      const [name, ...shapes] = JSON.parse(text) as Entry;
      const limits = shapes.map(([strategy, windowMs, shared, period, timeZone]) =>
        period ? { period, timeZone, shared } : { strategy, windowMs, shared },
      );
      return new Limiter({ name, limits, store, storeTimeoutMs });
    });
  }

  /** For when the store has been cleared. */
  forgetChecks(): void {
    this.#checks.clear();
  }
}

function shapeOf({ strategy, windowMs, shared, period, timeZone }: Limit): Shape {
  return period ? [strategy, `${windowMs}`, shared, period, timeZone] : [strategy, `${windowMs}`, shared];
}
