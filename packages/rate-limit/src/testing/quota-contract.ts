import assert from 'node:assert/strict';
import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { sleep } from '../base/scheduling/timers.js';
import type { StrategyName } from '../strategies/policy.js';
import type { Verdict } from '../strategies/verdict.js';
import { countAllowed, expectDecision, expectNearly, HOUR_MS, type Contract } from './contract.js';

const DAY_MS = 24 * HOUR_MS;

/** With 20 spent out of 10 an hour: how long until a cost of 1 passes, and until the whole allowance is back. */
const DEBTS: Record<StrategyName, { retryAfterMs: number; resetMs: number }> = {
  'fixed-window': { retryAfterMs: HOUR_MS, resetMs: HOUR_MS },
  'sliding-window': { retryAfterMs: HOUR_MS, resetMs: HOUR_MS },
  'sliding-window-counter': { retryAfterMs: (HOUR_MS * 31) / 20, resetMs: HOUR_MS * 2 },
  'token-bucket': { retryAfterMs: (HOUR_MS * 11) / 10, resetMs: HOUR_MS * 2 },
};

const settlesWith = (strategy: StrategyName): Contract => ({
  async [`${strategy}: settles for less, once`]({ limiter }) {
    const api = limiter({ strategy, max: 10 });
    const decision = await api.consume('a', 6);
    await api.consume('a', 3);
    assert.deepEqual([await api.settle('a', decision, 2), await api.settle('a', decision, 0)], [true, false]);
    await expectDecision(api.check('a'), { remaining: 5 });
  },

  async [`${strategy}: settles beyond the limit, and says how long the debt lasts`]({ limiter }) {
    const api = limiter({ strategy, max: 10 });
    await api.settle('a', await api.consume('a', 1), 20);
    const refusal = await expectDecision(api.consume('a'), { allowed: false, remaining: 0 });
    expectNearly(refusal.retryAfterMs, DEBTS[strategy].retryAfterMs);
    expectNearly(refusal.resetMs, DEBTS[strategy].resetMs);
  },
});

export const settleContract: Contract = {
  ...Object.assign({}, ...(Object.keys(DEBTS) as StrategyName[]).map(settlesWith)),

  async 'settles in every limit, shared ones too'({ limiter }) {
    const api = limiter({ limits: [{ max: 10 }, { max: 15, strategy: 'sliding-window', shared: true }] });
    await api.settle('a', await api.consume('a', 9), 2);
    await expectDecision(api.check('a'), { limit: 10, remaining: 8 });
    await api.settle('b', await api.consume('b', 1), 12);
    await expectDecision(api.check('b'), { allowed: false, limit: 10 });
    await expectDecision(api.check('c'), { limit: 15, remaining: 1 });
  },

  async 'gives back to a long window after a short one has ended'({ limiter }) {
    const api = limiter({ limits: [{ max: 1000, windowMs: 20 }, { max: 10 }] });
    const decision = await api.consume('a', 8);
    await sleep(25);
    await api.settle('a', decision, 3);
    await expectDecision(api.check('a'), { limit: 10, remaining: 7 });
  },
};

/** A day in a zone that is off by part of an hour, never changes its clocks, and is hours away from midnight. */
function distantDay(): { day: { period: 'day'; timeZone: string; windowMs: undefined }; offsetMs: number } {
  const [timeZone, offsetHours] =
    new Date().getUTCHours() < 14
      ? (['Asia/Kathmandu', 5.75] as const)
      : (['Pacific/Marquesas', -9.5] as const);
  return { day: { period: 'day', timeZone, windowMs: undefined }, offsetMs: offsetHours * HOUR_MS };
}

const periods: Contract = {
  async "ends a day at its zone's midnight"({ limiter }) {
    const { day, offsetMs } = distantDay();
    const api = limiter({ ...day, max: 1 });
    const { at, resetMs } = (await api.consume('a')) as Verdict;
    assert.equal(resetMs, DAY_MS - ((at + offsetMs) % DAY_MS));
    expectNearly((await expectDecision(api.consume('a'), { allowed: false })).retryAfterMs, resetMs);
  },

  async 'reserves no more than the limit for 100 calls at once'({ limiter }) {
    const api = limiter({ ...distantDay().day, max: 1000 });
    await api.consume('a', 100);
    assert.equal(await countAllowed(100, () => api.consume('a', 100)), 9);
  },

  async 'settles a period beside a window, and keeps its count under a new max'({ limiter }) {
    const { day } = distantDay();
    const api = limiter({ limits: [{ max: 1000 }, { ...day, max: 10, shared: true }] });
    await api.settle('a', await api.consume('a', 9), 2);
    await api.settle('b', await api.consume('b', 1), 11);
    await expectDecision(api.consume('c'), { allowed: false, limit: 10 });
    const raised = limiter({ limits: [{ max: 1000 }, { ...day, max: 20, shared: true }] });
    await expectDecision(raised.check('c'), { limit: 20, remaining: 7 });
  },
};

/** A store needn't know periods, as long as a limiter finds that out at the first call. */
export const periodContract: Contract = Object.fromEntries(
  Object.entries(periods).map(([title, test]) => [title, (context) => test(context).catch(unlessNoPeriods)]),
);

function unlessNoPeriods(error: unknown): void {
  if (!(error instanceof PenstockError && error.code === 'PENSTOCK_NO_PERIODS')) throw error;
}
