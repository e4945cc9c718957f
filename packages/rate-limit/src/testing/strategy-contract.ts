import assert from 'node:assert/strict';
import { sleep } from '../base/scheduling/timers.js';
import type { StrategyName } from '../strategies/policy.js';
import { countAllowed, expectDecision, expectNearly, HOUR_MS, type Contract } from './contract.js';

/** How long after three calls, out of three an hour, the next one passes and the whole allowance is back. */
const WAITS: Record<StrategyName, { retryAfterMs: number; resetMs: number }> = {
  'fixed-window': { retryAfterMs: HOUR_MS, resetMs: HOUR_MS },
  'sliding-window': { retryAfterMs: HOUR_MS, resetMs: HOUR_MS },
  'sliding-window-counter': { retryAfterMs: (HOUR_MS * 4) / 3, resetMs: HOUR_MS * 2 },
  'token-bucket': { retryAfterMs: HOUR_MS / 3, resetMs: HOUR_MS },
};

const contractOf = (strategy: StrategyName): Contract => ({
  async [`${strategy}: counts down, then says how long to wait`]({ limiter }) {
    const api = limiter({ strategy, max: 3 });
    for (const remaining of [2, 1, 0]) {
      await expectDecision(api.consume('a'), { allowed: true, limit: 3, remaining, retryAfterMs: 0 });
    }
    const refusal = await expectDecision(api.consume('a'), { allowed: false, limit: 3, remaining: 0 });
    expectNearly(refusal.retryAfterMs, WAITS[strategy].retryAfterMs);
    expectNearly(refusal.resetMs, WAITS[strategy].resetMs);
    await expectDecision(api.consume('b'), { allowed: true, remaining: 2 });
  },

  async [`${strategy}: lets exactly the limit through when calls come at once`]({ limiter }) {
    const limiters = [limiter({ strategy, max: 5 }), limiter({ strategy, max: 5 })];
    assert.equal(await countAllowed(200, (i) => limiters[i % 2].consume('a')), 5);
  },

  async [`${strategy}: lets a call pass after retryAfterMs`]({ limiter }) {
    const api = limiter({ strategy, max: 2, windowMs: 80 });
    let decision = await api.consume('a');
    for (let tries = 0; decision.allowed && tries < 100; tries++) {
      [, , decision] = await Promise.all([api.consume('a'), api.consume('a'), api.consume('a')]);
    }
    assert.equal(decision.allowed, false);
    // A timer may fire a millisecond early.
    await sleep(decision.retryAfterMs + 2);
    await expectDecision(api.consume('a'), { allowed: true });
  },

  async [`${strategy}: spends nothing on a check, a refusal or a cost of 0`]({ limiter }) {
    const api = limiter({ strategy, max: 10 });
    await expectDecision(api.consume('a', 7), { allowed: true, remaining: 3 });
    await expectDecision(api.check('a', 3), { allowed: true, remaining: 3 });
    await expectDecision(api.consume('a', 0), { allowed: true, remaining: 3 });
    await expectDecision(api.consume('a', 4), { allowed: false, remaining: 3 });
    await expectDecision(api.consume('a', 11), { allowed: false, retryAfterMs: Infinity });
    await expectDecision(api.consume('a', 2.5), { allowed: true, remaining: 0 });
    await expectDecision(api.consume('a', 0.5), { allowed: true, remaining: 0 });
  },

  async [`${strategy}: refunds, never above the allowance`]({ limiter }) {
    const api = limiter({ strategy, max: 10 });
    const spent = await api.consume('a', 4);
    await api.consume('a', 2);
    await api.refund('a', 4, spent);
    await expectDecision(api.check('a'), { remaining: 8 });
    await api.refund('a', 100);
    await expectDecision(api.check('a'), { remaining: 10 });
  },

  async [`${strategy}: sets what remains, and resets`]({ limiter }) {
    const api = limiter({ strategy, max: 10 });
    await api.setRemaining('a', 1);
    await expectDecision(api.consume('a'), { allowed: true, remaining: 0 });
    await api.reset('a');
    await expectDecision(api.consume('a'), { allowed: true, remaining: 9 });
  },

  async [`${strategy}: keeps what was spent under a new max`]({ limiter }) {
    await limiter({ strategy, max: 5 }).consume('a', 4);
    await expectDecision(limiter({ strategy, max: 10 }).consume('a'), { allowed: true, remaining: 5 });
    await expectDecision(limiter({ strategy, max: 2 }).consume('a'), { allowed: false, remaining: 0 });
  },

  async [`${strategy}: holds a window of 60 days`]({ limiter }) {
    const api = limiter({ strategy, max: 1, windowMs: '60d' });
    await api.consume('a');
    await sleep(5);
    await expectDecision(api.consume('a'), { allowed: false });
  },
});

export const strategyContract: Contract = Object.assign(
  {},
  ...(Object.keys(WAITS) as StrategyName[]).map(contractOf),
);
