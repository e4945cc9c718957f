import type { Logger } from '../base/diagnostics/logger.js';
import type { Limiter } from '../limiter/limiter.js';
import { storedKey } from '../limiter/stored-key.js';
import { conflictingOptions } from '../base/options/check-options.js';
import { healthOf, STORE_TIMEOUT_MS } from '../stores/failover/store-health.js';
import type { Store } from '../stores/store.js';
import { ClientAddresses } from './addresses/client-address.js';
import { RateLimitEvents } from './events/rate-limit-events.js';
import { CountrySources } from './geo/country-sources.js';
import { BudgetDirectory } from './budgets/budget-directory.js';
import { BudgetRegistry } from './budgets/budget-registry.js';
import { EarlyReadDetector } from './rules/early-read-detector.js';
import { possibleKeys } from './rules/keys.js';
import { isEnabled, RulePlanner, type Origin, type RulePlan } from './rules/rule-inheritance.js';
import { Rule, RuleSet } from './rules/rule.js';
import type { CheckedLimiterOptions } from './options/option-schemas.js';
import { AddressFilter } from './addresses/address-filter.js';
import { RequestQueue } from './concurrency/request-queue.js';
import { LoadShedder } from './overload/load-shedder.js';
import type { OverloadSettings } from './overload/overload-options.js';
import { Warnings } from '../base/diagnostics/warnings.js';

/** What all routes of one app share: stores, budgets, the queue, events and client address parsing. */
export class RequestLimiter {
  /** The module's store. */
  readonly store: Store;
  /** The module's store first, then those of named limiters. */
  readonly stores: readonly Store[];
  readonly planner: RulePlanner;
  readonly budgets: BudgetRegistry;
  readonly clients: ClientAddresses;
  readonly addressFilter: AddressFilter;
  readonly warnings: Warnings;
  readonly events = new RateLimitEvents();
  readonly requestQueue = new RequestQueue();
  /** Present if the `overload` option is on. */
  readonly shedder: LoadShedder | undefined;

  readonly #countrySources = new CountrySources();
  readonly #ownsStore: boolean;
  readonly #storeTimeoutMs: number | undefined;
  readonly #earlyReadDetector: EarlyReadDetector;
  readonly #directories = new Map<Store, BudgetDirectory>();
  readonly #unsubscribes: (() => void)[] = [];

  /** `given` includes the environment's options. An `owned` store is closed by `close`, or if this throws. */
  constructor(
    given: CheckedLimiterOptions,
    { store, owned }: { store: Store; owned: boolean },
    origin: Origin,
    logger: Logger,
    overload?: OverloadSettings,
  ) {
    const options = { ...given, store };
    this.store = store;
    this.#ownsStore = owned;
    this.#storeTimeoutMs = options.storeTimeoutMs;
    try {
      checkAddressHeader(options, origin.where);
      this.planner = new RulePlanner(options, origin, (geo, where) =>
        this.#countrySources.ruleFor(geo, where),
      );
      this.warnings = new Warnings(logger);
      this.#earlyReadDetector = new EarlyReadDetector(this.warnings);
      const { trustProxy, addressHeader, ipv6Subnet = 56 } = options;
      this.clients = new ClientAddresses(trustProxy, ipv6Subnet, this.warnings, addressHeader);
      this.addressFilter = new AddressFilter(this.clients, this.events, this.warnings);
      if (overload && isEnabled(this.planner.root)) {
        const { dryRun, skipPaths } = this.planner.root.settings;
        this.shedder = new LoadShedder(
          { dryRun, skipPaths, ...overload },
          this.events,
          this.warnings,
          logger,
        );
      }

      const named = [...this.planner.named.values()].map(({ budget }) => budget);
      this.stores = [...new Set([store, ...named.flatMap(({ storage }) => storage.store ?? [])])];
      this.#unsubscribes = this.stores.map((each) => this.#forwardStoreEvents(each, logger));
      this.budgets = new BudgetRegistry(store);
      // Named limiters come first, so that none gets a number added to its name.
      for (const plan of [...named, this.planner.root.budget]) this.budgets.of(plan);
    } catch (error) {
      void this.close();
      throw error;
    }
  }

  /**
   * Checks the stores and country databases that the rules need. Rejects for a wrong set-up or an unreadable database,
   * but not for a store that is down. Without `hasBoot` (middleware), a store that is set up wrongly is logged and
   * counts as down, unless it refuses the credentials.
   */
  async verify({ hasBoot = true } = {}): Promise<void> {
    const verifyStore = async (store: Store): Promise<void> => {
      const health = healthOf(store);
      const verified = health.verify(this.#storeTimeoutMs);
      if (hasBoot) return verified;
      await verified.catch((error) => health.watch(Promise.reject(error), STORE_TIMEOUT_MS, () => {}));
    };
    const stores = isEnabled(this.planner.root) ? this.stores : [];
    await Promise.all([this.#countrySources.ready(), ...stores.map(verifyStore)]);
  }

  /** `route` owns the copies that `scope: 'route'` asks for. */
  rulesOf(plans: readonly RulePlan[], route?: Origin, skipped = false): RuleSet {
    return new RuleSet(
      plans,
      skipped,
      (plan) => new Rule(plan, route, this.budgets, this.warnings, this.#earlyReadDetector),
    );
  }

  /** Tells other processes of the budgets in `rules` that were made after the boot, so that they can reset them. */
  async publish({ beforeGuards, afterGuards }: RuleSet, hasRefused: boolean): Promise<void> {
    const rules = [...beforeGuards, ...afterGuards].filter(({ budget }) =>
      this.budgets.addedAfterBoot.has(budget),
    );
    await Promise.all(
      rules.map(({ budget }) => this.#directoryOf(budget.limiter.store)?.add(budget, hasRefused)),
    );
  }

  /** Takes what a key function gave, or an address. */
  async resetKey(text: string): Promise<void> {
    const keys = possibleKeys(text, this.clients.parser.parse(text));
    await Promise.all([...this.budgets.byName.values()].map((budget) => budget.reset(keys)));
    const others = (await this.#publishedLimiters()).filter(({ name }) => !this.budgets.byName.has(name));
    await Promise.all(others.flatMap((limiter) => keys.map((key) => limiter.reset(key))));
  }

  /** Resets one stored key in the budget of this name. False if there is no such budget. */
  async resetIn(name: string, key: string): Promise<boolean> {
    const budget = this.budgets.byName.get(name);
    if (budget) return budget.reset([key]).then(() => true);
    const others = (await this.#publishedLimiters()).filter((each) => each.name === storedKey(String(name)));
    await Promise.all(others.map((limiter) => limiter.reset(key)));
    return others.length > 0;
  }

  async resetAll(): Promise<void> {
    await Promise.all([...this.budgets.byName.values()].map((budget) => budget.clearFallback()));
    await Promise.all(this.stores.map((store) => store.clear()));
    for (const store of this.stores) healthOf(store).refusals.clear();
    for (const directory of this.#directories.values()) directory.forgetChecks();
  }

  async close(): Promise<void> {
    this.requestQueue.close();
    this.shedder?.close();
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
    if (this.#ownsStore) await this.store.close();
  }

  async #publishedLimiters(): Promise<Limiter[]> {
    const lists = this.stores.map(async (store) => this.#directoryOf(store)?.limiters() ?? []);
    return (await Promise.all(lists)).flat();
  }

  /** A memory store that we created needs no directory, because nobody else can use it. */
  #directoryOf(store: Store): BudgetDirectory | undefined {
    if (store === this.store && this.#ownsStore && store.reach === 'process') return undefined;
    let directory = this.#directories.get(store);
    if (!directory)
      this.#directories.set(store, (directory = new BudgetDirectory(store, this.#storeTimeoutMs)));
    return directory;
  }

  #forwardStoreEvents(store: Store, logger: Logger): () => void {
    const health = healthOf(store);
    health.logger = logger;
    return health.subscribe((event) => this.events.emit({ ...event, store: store.name }));
  }
}

function checkAddressHeader({ addressHeader, trustProxy }: CheckedLimiterOptions, where: string): void {
  if (addressHeader === undefined || trustProxy !== undefined) return;
  const fix = 'Set it to the number of your proxies, or their ranges.';
  throw conflictingOptions(
    where,
    `"addressHeader" needs "trustProxy", or any client could pick its address. ${fix}`,
  );
}
