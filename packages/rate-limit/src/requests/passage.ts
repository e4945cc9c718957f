import { messageOf } from '../diagnostics/penstock-error.js';
import type { Limiter } from '../limiter/limiter.js';
import { isOutage } from '../stores/failover/failover-counters.js';
import { Verdict, type Decision } from '../strategies/verdict.js';
import type { Address } from './addresses/address.js';
import { writeLimitHeaders } from './answers/headers.js';
import { finalRefusal, limitRefusal, outageRefusal, type Refusal } from './answers/refusal.js';
import { tightest, type Charge } from './charge.js';
import { endingOf } from './ending.js';
import type { Gate } from './gate.js';
import { andThen, firstResult, type MaybeAsync } from './maybe-async.js';
import type { Rule, RuleSet } from './rules/rule.js';
import type { Slot } from './slots.js';
import { isPreflight, type Visit } from './visit.js';
import type { Patience } from './waiting-room.js';

/** Nobody knows when a slot comes free, so this is a guess. */
const SLOT_RETRY_MS = 1000;
const UNLIMITED: Decision = {
  allowed: true,
  limit: Infinity,
  remaining: Infinity,
  resetMs: 0,
  retryAfterMs: 0,
};

/** `undefined` lets the call go on. */
export type Ruling = MaybeAsync<Refusal | undefined>;

/**
 * One call's way through its route's rules. A door takes the steps in order: `beforeGuards`, `afterGuards`, and,
 * where the rules follow the handler, `takeSlots`, `releaseSlots` and `settle`. No step makes a promise unless a
 * store or a callback does.
 */
export class Passage {
  readonly #address: Address | undefined;
  #charges: Charge[] = [];
  /** `undefined` while they are yet to be taken. */
  #slots: Slot[] | undefined;

  constructor(
    private readonly gate: Gate,
    readonly rules: RuleSet,
    readonly visit: Visit,
  ) {
    this.#address = gate.clients.addressOf(visit.request);
  }

  /** Where a call that was let through stands. */
  get decision(): Decision {
    const verdict = tightest(this.#charges)?.verdict;
    return verdict?.allowed ? verdict : { ...(verdict ?? UNLIMITED), allowed: true, retryAfterMs: 0 };
  }

  get holdsSlots(): boolean {
    return Boolean(this.#slots?.length);
  }

  beforeGuards(): Ruling {
    const { barriers, allowLists, beforeGuards } = this.rules;
    if (barriers.length === 0) return this.#applyAll(beforeGuards);
    const screened = this.gate.screening.check(barriers, allowLists, this.visit, this.#address);
    return andThen(screened, (refusal) => refusal ?? this.#applyAll(beforeGuards));
  }

  afterGuards(): Ruling {
    return this.#applyAll(this.rules.afterGuards);
  }

  /** Both steps, for a door that has no guards to wait for. */
  atOnce(): Ruling {
    return andThen(this.beforeGuards(), (refusal) => refusal ?? this.afterGuards());
  }

  /** A second call does nothing, unless the slots were released in between. */
  takeSlots(): Ruling {
    if (this.#slots) return undefined;
    this.#slots = [];
    const wanted = this.#charges.filter(
      ({ rule, key }, i, all) =>
        rule.slots && i === all.findIndex((other) => other.rule.slots === rule.slots && other.key === key),
    );
    return firstResult(wanted, (charge) => this.#takeSlot(charge));
  }

  releaseSlots(): void {
    for (const slot of this.#slots ?? []) slot.release();
    this.#slots = undefined;
  }

  /** Refunds the rules that don't count such an outcome. It never rejects: the answer has gone out. */
  async settle(succeeded: boolean): Promise<void> {
    const { request, response } = this.visit;
    const settleOne = async (charge: Charge): Promise<void> => {
      const { skipSuccessfulRequests, skipFailedRequests, isSuccessful } = charge.rule.settings;
      if (!skipSuccessfulRequests && !skipFailedRequests) return;
      const successful = isSuccessful ? await isSuccessful(request, response) : succeeded;
      if (successful ? skipSuccessfulRequests : skipFailedRequests) await refund(charge);
    };
    await this.#forEachCharge(settleOne);
  }

  #applyAll(rules: readonly Rule[]): Ruling {
    if (rules.length === 0 || isPreflight(this.visit.request)) return undefined;
    return firstResult(rules, (rule) => (rule.plan.choice ? this.#applyChosen(rule) : this.#apply(rule)));
  }

  #applyChosen(rule: Rule): Ruling {
    return andThen(rule.chosenFor(this.visit), (chosen) => {
      const added = chosen.plan.barriers.filter((barrier) => !this.rules.barriers.includes(barrier));
      if (added.length === 0) return this.#apply(chosen);
      const allowLists = this.rules.allowLists.concat(chosen.settings.allowList ?? []);
      const screened = this.gate.screening.check(added, allowLists, this.visit, this.#address);
      return andThen(screened, (refusal) => (refusal ? this.#undo(refusal) : this.#apply(chosen)));
    });
  }

  #apply(rule: Rule): Ruling {
    const { visit } = this;
    return andThen(rule.skips(visit, this.#address), (skips) => {
      if (skips) return undefined;
      return andThen(rule.keyFor(visit, this.#address), (key) =>
        andThen(rule.costFor(visit), (cost) => {
          if (cost === undefined) return rule.settings.dryRun ? undefined : this.#undo(invalidCost());
          return andThen(rule.limiterFor(visit), (limiter) => this.#spend(rule, limiter, key, cost));
        }),
      );
    });
  }

  #spend(rule: Rule, limiter: Limiter, key: string, cost: number): Ruling {
    for (const earlier of this.#charges) {
      if (earlier.rule.budget === rule.budget && earlier.key === key) return undefined;
    }
    const patience = this.#patienceFor(rule);
    const answer = patience
      ? this.gate.room.spend(limiter, key, cost, patience)
      : limiter.decide('consume', key, cost);
    return andThen(answer, (verdict) => {
      const charge = { rule, limiter, key, cost, verdict };
      if (verdict.allowed) rule.budget.allowed++;
      else if (this.#refuses(charge)) return this.#refuse(charge, isOutage(verdict));

      this.#charges.push(charge);
      if (this.visit.response) writeLimitHeaders(this.visit.response, this.#charges);
      return undefined;
    });
  }

  async #takeSlot(charge: Charge): Promise<Refusal | undefined> {
    const slots = charge.rule.slots as NonNullable<Rule['slots']>;
    let claim;
    try {
      claim = await slots.claim(charge.key, this.gate.room, this.#patienceFor(charge.rule));
    } catch (error) {
      this.releaseSlots();
      throw error;
    }
    if (typeof claim === 'object') return void (this.#slots ??= []).push(claim);

    const refused = { ...charge, verdict: new Verdict(slots.size, 0, SLOT_RETRY_MS, SLOT_RETRY_MS, 0, 0) };
    return this.#refuses(refused) ? this.#refuse(refused, claim === 'outage') : undefined;
  }

  #patienceFor({ settings: { queue, dryRun } }: Rule): Patience | undefined {
    return queue && !dryRun ? { ...queue, hangUp: () => endingOf(this.visit)?.signal } : undefined;
  }

  /** Reports a refusal, and tells whether it takes effect. */
  #refuses(charge: Charge): boolean {
    const { budget, settings } = charge.rule;
    const gaveUp = settings.queue && endingOf(this.visit)?.signal.aborted;
    if (!gaveUp) {
      budget.refused++;
      this.gate.events.refused(charge, this.visit, this.#address);
    }
    return !settings.dryRun;
  }

  #refuse(charge: Charge, outage: boolean): Ruling {
    const { visit } = this;
    const refunded = this.#charges;
    return andThen(this.#undo(undefined), () => {
      if (outage) return outageRefusal(charge.rule, charge.verdict, visit);
      if (visit.response) writeLimitHeaders(visit.response, [charge], refunded);
      return limitRefusal(charge.rule, charge.verdict, visit);
    });
  }

  /** A refused call keeps nothing that earlier rules gave it or took from it. */
  #undo(refusal: Refusal | undefined): Ruling {
    this.releaseSlots();
    if (this.#charges.length === 0) return refusal;
    const isLocal = this.#charges.every(({ limiter }) => limiter.store.reach === 'process');
    const refunded = this.#forEachCharge(refund);
    return isLocal ? refusal : refunded.then(() => refusal);
  }

  /** Each charge is dealt with once. A refund that fails only leaves the call counted. */
  async #forEachCharge(action: (charge: Charge) => Promise<void>): Promise<void> {
    const charges = this.#charges;
    this.#charges = [];
    const warn = (error: unknown): void =>
      this.gate.warnings.once(
        'PENSTOCK_REFUND_FAILED',
        `A call stays counted: ${JSON.stringify(messageOf(error))}`,
      );
    await Promise.all(charges.map((charge) => action(charge).catch(warn)));
  }
}

function invalidCost(): Refusal {
  return finalRefusal('cost', 400, 'The cost of this request is not valid');
}

function refund({ limiter, key, cost, verdict }: Charge): Promise<void> {
  return limiter.refund(key, cost, verdict);
}
