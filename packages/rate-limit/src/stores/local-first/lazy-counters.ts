import type { Call } from '../../strategies/policy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { SyncCounters } from '../store.js';
import type { LocalCounters } from './local-counters.js';

/** Passes calls to a limiter's `LocalCounters`, which the store makes on first use and drops when empty. */
export class LazyCounters implements SyncCounters {
  #local: LocalCounters | undefined;

  constructor(private readonly open: () => LocalCounters) {}

  async apply(call: Call): Promise<Verdict> {
    return this.applySync(call);
  }

  applySync(call: Call): Verdict {
    if (this.#local === undefined || this.#local.retired) this.#local = this.open();
    return this.#local.apply(call);
  }

  consumeKnown(key: unknown, cost: number): Verdict | undefined {
    const local = this.#local;
    return local === undefined || local.retired ? undefined : local.consumeKnown(key, cost);
  }
}
