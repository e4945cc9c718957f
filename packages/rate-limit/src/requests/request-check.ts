import { messageOf } from '../base/diagnostics/penstock-error.js';
import type { Limiter } from '../limiter/limiter.js';
import { isOutage } from '../stores/failover/failover-counters.js';
import { Verdict, type Decision } from '../strategies/verdict.js';
import type { IpAddress } from './addresses/ip-address.js';
import { writeLimitHeaders } from './responses/headers.js';
import { finalRefusal, limitRefusal, outageRefusal, type Refusal } from './responses/refusal.js';
import { tightest, type Charge } from './rules/charge.js';
import { responseEndOf } from './responses/response-end.js';
import type { RequestLimiter } from './request-limiter.js';
import { andThen, firstResult, type MaybeAsync } from '../base/scheduling/maybe-async.js';
import type { Rule, RuleSet } from './rules/rule.js';
import type { ConcurrencyLimit, Slot } from './concurrency/concurrency-limit.js';
import { isPreflight, type IncomingCall } from './incoming-call.js';
import type { QueueTerms } from './concurrency/request-queue.js';

/** Nobody knows when a slot comes free, so this is a guess. */
const SLOT_RETRY_MS = 1000;
const INVALID_COST = 'The cost of this request is not valid';
const UNLIMITED: Decision = {
  allowed: true,
  limit: Infinity,
  remaining: Infinity,
  resetMs: 0,
  retryAfterMs: 0,
};

/** A handler has ended without an error, and gave this. */
export interface Returned {
  readonly result: unknown;
}

/** `undefined` lets the call go on. */
export type CheckResult = MaybeAsync<Refusal | undefined>;

/**
 * Applies a route's rules to one call. The guard and the middleware call `beforeGuards`, then `afterGuards`. If a rule
 * needs the handler's result, `takeSlots`, `releaseSlots` and `applyOutcome` follow. No step makes a promise unless
 * a store or a callback does.
 */
export class RequestCheck {
  readonly #address: IpAddress | undefined;
  #charges: Charge[] = [];
  /** `undefined` while they are yet to be taken. */
  #slots: Slot[] | undefined;

  constructor(
    private readonly requestLimiter: RequestLimiter,
    readonly rules: RuleSet,
    readonly call: IncomingCall,
  ) {
    this.#address = requestLimiter.clients.addressOf(call.request);
  }

  /** The decision for an allowed call: that of the rule with the least remaining. */
  get decision(): Decision {
    const verdict = tightest(this.#charges)?.verdict;
    return verdict?.allowed ? verdict : { ...(verdict ?? UNLIMITED), allowed: true, retryAfterMs: 0 };
  }

  get holdsSlots(): boolean {
    return Boolean(this.#slots?.length);
  }

  beforeGuards(): CheckResult {
    const { accessRules, allowLists, beforeGuards } = this.rules;
    if (accessRules.length === 0) return this.#applyRules(beforeGuards);
    const filtered = this.#filterAddress(accessRules, allowLists);
    return andThen(filtered, (refusal) => refusal ?? this.#applyRules(beforeGuards));
  }

  afterGuards(): CheckResult {
    return this.#applyRules(this.rules.afterGuards);
  }

  /** For a caller that has no guards to wait for. */
  beforeAndAfterGuards(): CheckResult {
    return andThen(this.beforeGuards(), (refusal) => refusal ?? this.afterGuards());
  }

  /** A second call does nothing, unless the slots were released in between. */
  takeSlots(): CheckResult {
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

  /**
   * Applies `skipSuccessfulRequests` and `skipFailedRequests`, or else `finalCost`, if the handler has `returned`. Never
   * rejects, because the response is already sent.
   */
  async applyOutcome(succeeded: boolean, returned: Returned | undefined): Promise<void> {
    await this.#forEachCharge(async (charge: Charge): Promise<void> => {
      const { rule, limiter, key, verdict } = charge;
      const { skipSuccessfulRequests, skipFailedRequests, isSuccessful, finalCost } = rule.settings;
      if (skipSuccessfulRequests || skipFailedRequests) {
        const successful = isSuccessful
          ? await isSuccessful(this.call.request, this.call.response)
          : succeeded;
        if (successful ? skipSuccessfulRequests : skipFailedRequests) return refund(charge);
      }
      if (!finalCost || !returned || !verdict.allowed) return;
      const cost = await rule.finalCostFor(this.call, returned.result);
      if (cost !== undefined) await limiter.settle(key, verdict, cost);
    });
  }

  #filterAddress(accessRules: RuleSet['accessRules'], allowLists: RuleSet['allowLists']): CheckResult {
    return this.requestLimiter.addressFilter.check(accessRules, allowLists, this.call, this.#address);
  }

  #applyRules(rules: readonly Rule[]): CheckResult {
    if (rules.length === 0 || isPreflight(this.call.request)) return undefined;
    return firstResult(rules, (rule) => (rule.plan.choice ? this.#applyChosen(rule) : this.#apply(rule)));
  }

  #applyChosen(rule: Rule): CheckResult {
    return andThen(rule.chosenFor(this.call), (chosen) => {
      const added = chosen.plan.accessRules.filter(
        (accessRule) => !this.rules.accessRules.includes(accessRule),
      );
      if (added.length === 0) return this.#apply(chosen);
      const allowLists = this.rules.allowLists.concat(chosen.settings.allowList ?? []);
      const filtered = this.#filterAddress(added, allowLists);
      return andThen(filtered, (refusal) => (refusal ? this.#rollBack(refusal) : this.#apply(chosen)));
    });
  }

  #apply(rule: Rule): CheckResult {
    const { call } = this;
    return andThen(rule.skips(call, this.#address), (skips) => {
      if (skips) return undefined;
      return andThen(rule.keyFor(call, this.#address), (key) =>
        andThen(rule.costFor(call), (cost) => {
          if (cost === undefined)
            return rule.settings.dryRun ? undefined : this.#rollBack(finalRefusal('cost', 400, INVALID_COST));
          return andThen(rule.limiterFor(call), (limiter) => this.#spend(rule, limiter, key, cost));
        }),
      );
    });
  }

  #spend(rule: Rule, limiter: Limiter, key: string, cost: number): CheckResult {
    for (const earlier of this.#charges) {
      if (earlier.rule.budget === rule.budget && earlier.key === key) return undefined;
    }
    const terms = this.#queueTermsFor(rule);
    const answer = terms
      ? this.requestLimiter.requestQueue.spend(limiter, key, cost, terms)
      : limiter.decide('consume', key, cost);
    return andThen(answer, (verdict) => {
      const charge = { rule, limiter, key, cost, verdict };
      if (verdict.allowed) rule.budget.allowed++;
      else if (this.#reportRefusal(charge)) return this.#refuse(charge, isOutage(verdict));

      this.#charges.push(charge);
      if (this.call.response) writeLimitHeaders(this.call.response, this.#charges);
      return undefined;
    });
  }

  async #takeSlot(charge: Charge): Promise<Refusal | undefined> {
    const { rule, key } = charge;
    const slots = rule.slots as ConcurrencyLimit;
    let claim;
    try {
      claim = await slots.claim(key, this.requestLimiter.requestQueue, this.#queueTermsFor(rule));
    } catch (error) {
      this.releaseSlots();
      throw error;
    }
    if (typeof claim === 'object') return void (this.#slots ??= []).push(claim);

    const refused = { ...charge, verdict: new Verdict(slots.size, 0, SLOT_RETRY_MS, SLOT_RETRY_MS, 0, 0) };
    return this.#reportRefusal(refused) ? this.#refuse(refused, claim === 'outage') : undefined;
  }

  #queueTermsFor({ settings: { queue, dryRun } }: Rule): QueueTerms | undefined {
    return queue && !dryRun ? { ...queue, hangUp: () => responseEndOf(this.call)?.signal } : undefined;
  }

  /** Counts the refusal and emits its event. Returns false in a dry run, where the call goes on. */
  #reportRefusal(charge: Charge): boolean {
    const { budget, settings } = charge.rule;
    const gaveUp = settings.queue && responseEndOf(this.call)?.signal.aborted;
    if (!gaveUp) {
      budget.refused++;
      this.requestLimiter.events.refused(charge, this.call, this.#address);
    }
    return !settings.dryRun;
  }

  #refuse(charge: Charge, outage: boolean): CheckResult {
    const { call } = this;
    const refunded = this.#charges;
    return andThen(this.#rollBack(undefined), () => {
      if (outage) return outageRefusal(charge.rule, charge.verdict, call);
      if (call.response) writeLimitHeaders(call.response, [charge], refunded);
      return limitRefusal(charge.rule, charge.verdict, call);
    });
  }

  /** Releases the slots of a refused call, and refunds what earlier rules charged. Returns `refusal`. */
  #rollBack(refusal: Refusal | undefined): CheckResult {
    this.releaseSlots();
    if (this.#charges.length === 0) return refusal;
    const isLocal = this.#charges.every(({ limiter }) => limiter.store.reach === 'process');
    const refunded = this.#forEachCharge(refund);
    return isLocal ? refusal : refunded.then(() => refusal);
  }

  /** Handles each charge once, then forgets it. If a refund fails, the call stays counted. */
  async #forEachCharge(action: (charge: Charge) => Promise<void>): Promise<void> {
    const charges = this.#charges;
    this.#charges = [];
    const warn = (error: unknown): void =>
      this.requestLimiter.warnings.once(
        'PENSTOCK_REFUND_FAILED',
        `A call stays counted: ${JSON.stringify(messageOf(error))}`,
      );
    await Promise.all(charges.map((charge) => action(charge).catch(warn)));
  }
}

function refund({ limiter, key, cost, verdict }: Charge): Promise<void> {
  return limiter.refund(key, cost, verdict);
}
