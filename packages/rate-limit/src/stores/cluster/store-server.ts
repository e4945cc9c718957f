import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { show } from '../../base/diagnostics/show-value.js';
import { ACTIONS } from '../../strategies/policy.js';
import type { Verdict } from '../../strategies/verdict.js';
import { leasesOf, type Counters, type Store } from '../store.js';
import {
  doublesIn,
  failedReply,
  failureOf,
  OPERATION_CELLS,
  PERIODS_WIRE_VERSION,
  readPolicy,
  VERDICT_CELLS,
  WIRE_VERSION,
  writeVerdict,
  type Operation,
  type Reply,
  type Request,
  type RestOfCall,
} from './protocol.js';

const MAX_PREPARED_POLICIES = 10_000;

/** Answers workers' requests from a store. */
export class StoreServer {
  readonly #prepared = new Map<string, Counters>();

  constructor(readonly store: Store) {}

  /** Calls `send` once, at once if the store decides in this process. A bad operation fails alone. */
  answer({ id, version, policies, operations }: Request, send: (reply: Reply) => void): void {
    const isKnown = version === WIRE_VERSION || version === PERIODS_WIRE_VERSION;
    if (!isKnown || !Array.isArray(operations) || operations.length % OPERATION_CELLS !== 0) {
      return send(failedReply(id, failureOf(unknownFormat(version))));
    }
    const count = operations.length / OPERATION_CELLS;
    const bytes = Buffer.allocUnsafe(count * VERDICT_CELLS * 8).fill(0);
    const verdicts = doublesIn(bytes);
    const others: Reply['others'] = {};
    const counters: Counters[] = [];
    const unfinished: Promise<unknown>[] = [];
    const later = <T>(index: number, answer: Promise<T>, keep: (value: T) => void): void => {
      unfinished.push(answer.then(keep, (error) => (others[index] = failureOf(error))));
    };

    for (let i = 0, at = 0; i < count; i++, at += OPERATION_CELLS) {
      try {
        if (typeof operations[at] === 'number') {
          const policy = operations[at + 1] as number;
          const verdict = decide((counters[policy] ??= this.#prepare(policies[policy])), operations, at);
          if ('then' in verdict) later(i, verdict, (decided) => writeVerdict(verdicts, i, decided));
          else writeVerdict(verdicts, i, verdict);
        } else {
          const operation = operations.slice(at, at + OPERATION_CELLS) as Operation;
          later(i, this.#invoke(operation), (value) => (others[i] = { value }));
        }
      } catch (error) {
        others[i] = failureOf(error);
      }
    }

    const reply = (): void =>
      send({ penstock: 'store-reply', id, verdicts: bytes.toString('base64'), others });
    if (unfinished.length > 0) void Promise.all(unfinished).then(reply);
    else reply();
  }

  async #invoke(operation: Operation): Promise<unknown> {
    if (operation[0] === 'clear') return this.store.clear(operation[1] ?? undefined);
    const leases = leasesOf(this.store, 'A worker');
    if (operation[0] === 'acquire') return leases.acquire(operation[1], operation[2], operation[3]);
    if (operation[0] === 'renew') return leases.renew(operation[1], operation[2], operation[3]);
    if (operation[0] === 'release') return leases.release(operation[1], operation[2]);
    throw unknownFormat(WIRE_VERSION);
  }

  #prepare(policy: string): Counters {
    let counters = this.#prepared.get(policy);
    if (!counters) {
      if (this.#prepared.size >= MAX_PREPARED_POLICIES) this.#prepared.clear();
      this.#prepared.set(policy, (counters = this.store.counters(readPolicy(policy))));
    }
    return counters;
  }
}

function decide(counters: Counters, operations: unknown[], at: number): Verdict | Promise<Verdict> {
  const action = ACTIONS[operations[at] as number];
  const key = operations[at + 2];
  const last = operations[at + 3];
  if (action === undefined || typeof key !== 'string') throw unknownFormat(WIRE_VERSION);
  const known = action === 'consume' && typeof last === 'number' && counters.consumeKnown?.(key, last);
  if (known) return known;

  const { amount, groups, spentAt } = (
    typeof last === 'object' && last ? last : { amount: last }
  ) as RestOfCall;
  const call = { action, key, amount: amount ?? Infinity, groups, spentAt };
  return counters.applySync ? counters.applySync(call) : counters.apply(call);
}

function unknownFormat(version: unknown): PenstockError {
  const problem = `The primary can't read a worker's store request of format ${show(version)}.`;
  return new PenstockError('PENSTOCK_UNKNOWN_FORMAT', `${problem} Restart the whole cluster.`);
}
