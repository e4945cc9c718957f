import { decide, strategyFor } from '../../strategies/decide.js';
import type { Call, Policy } from '../../strategies/policy.js';
import type { Strategy } from '../../strategies/strategy.js';
import type { Verdict } from '../../strategies/verdict.js';
import type { Counters } from '../store.js';
import type { RecordContent } from './record-content.js';
import { counterPrefix, idPart } from './record-ids.js';
import type { Operation } from './batch-attempt.js';

export type Perform = <Result>(operation: Operation<Result>) => Promise<Result>;

/** A key's own counters and its block are one record. Each group of a shared limit is another. */
export class RecordCounters implements Counters {
  readonly #prefix: string;
  readonly #strategies: Strategy[];
  readonly #shared: Strategy[];

  constructor(
    private readonly perform: Perform,
    { name, limits }: Policy,
  ) {
    this.#prefix = counterPrefix(name);
    this.#strategies = limits.map(strategyFor);
    this.#shared = this.#strategies.filter(({ limit }) => limit.shared);
  }

  apply(call: Call): Promise<Verdict> {
    const ids = [this.#prefix + idPart(call.key)];
    this.#strategies.forEach(({ limit }, i) => {
      if (limit.shared) ids.push(`${this.#prefix}${idPart(limit.id)}/${idPart(call.groups?.[i] ?? '')}`);
    });
    if (call.action === 'refund' && ids.length > 1) return this.#refundShared(call, ids);
    return this.perform<Verdict>({
      ids,
      run: (records, now) => this.#decide(call, records, now),
      undo: (index, verdict) => undoOperation(call, verdict, this.#shared[index - 1], ids[index]),
    });
  }

  /** A refund may come too late for a shared limit, and then there is nothing to undo in it. */
  #refundShared(call: Call, ids: string[]): Promise<Verdict> {
    let changed: boolean[] = [];
    return this.perform<Verdict>({
      ids,
      run: (records, now) => {
        const before = this.#sharedTotals(records, now);
        const verdict = this.#decide(call, records, now);
        changed = this.#sharedTotals(records, now).map((total, i) => total !== before[i]);
        return verdict;
      },
      undo: (index, verdict) =>
        changed[index - 1] ? undoOperation(call, verdict, this.#shared[index - 1], ids[index]) : undefined,
    });
  }

  #sharedTotals(records: readonly RecordContent[], now: number): number[] {
    return this.#shared.map((strategy, i) => {
      const counter = records[i + 1].counter(strategy.limit.id);
      strategy.advance(counter, now);
      return counter.spent + counter.previous;
    });
  }

  #decide(call: Call, records: readonly RecordContent[], now: number): Verdict {
    const [own] = records;
    let sharedSoFar = 0;
    const state = {
      counters: this.#strategies.map(({ limit }) =>
        records[limit.shared ? ++sharedSoFar : 0].counter(limit.id),
      ),
      blockedUntil: own.blockedUntil,
    };
    const verdict = decide(this.#strategies, state, call, now);
    own.blockedUntil = state.blockedUntil;
    return verdict;
  }
}

function undoOperation(call: Call, verdict: Verdict, strategy: Strategy, id: string): Operation | undefined {
  const { action } = call;
  const spent = action === 'charge' || ((action === 'consume' || action === 'poll') && verdict.allowed);
  if (!spent && action !== 'refund') return undefined;
  const opposite: Call = { ...call, action: spent ? 'refund' : 'charge', spentAt: verdict.at };
  return {
    ids: [id],
    run([record], now) {
      const state = { counters: [record.counter(strategy.limit.id)], blockedUntil: -Infinity };
      decide([strategy], state, opposite, now);
    },
  };
}
