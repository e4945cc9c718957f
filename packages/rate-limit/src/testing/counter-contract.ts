import assert from 'node:assert/strict';
import { sleep } from '../base/scheduling/timers.js';
import { countAllowed, expectDecision, expectNearly, HOUR_MS, type Contract } from './contract.js';

export const counterContract: Contract = {
  async 'applies calls on one key in the order they were made'({ limiter }) {
    const api = limiter({ max: 100 });
    const decisions = await Promise.all(Array.from({ length: 100 }, () => api.consume('a')));
    assert.deepEqual(
      decisions.map(({ remaining }) => remaining),
      decisions.map((_, i) => 99 - i),
    );
  },

  async 'spends in all limits or in none'({ limiter }) {
    const daily = { max: 3, windowMs: '1d', strategy: 'sliding-window' } as const;
    assert.equal(await countAllowed(10, () => limiter({ limits: [{ max: 2 }, daily] }).consume('a')), 2);
    await expectDecision(limiter(daily).check('a'), { remaining: 1 });
  },

  async 'describes the limit that refuses longest, else the one with least left'({ limiter }) {
    const api = limiter({ limits: [{ max: 2 }, { max: 3, windowMs: '1d' }] });
    await expectDecision(api.consume('a', 2), { allowed: true, limit: 2, remaining: 0 });
    const refusal = await expectDecision(api.consume('a', 2), { allowed: false, limit: 3, remaining: 1 });
    expectNearly(refusal.retryAfterMs, 24 * HOUR_MS);
  },

  async 'shares a limit among all keys, or among a group'({ limiter }) {
    const team = { max: 3, shared: (key: string) => key[0], strategy: 'sliding-window' } as const;
    const api = limiter({ limits: [{ max: 2 }, team, { max: 5, shared: true }] });
    assert.equal(await countAllowed(4, () => api.consume('a1')), 2);
    assert.equal(await countAllowed(8, (i) => api.consume(`a${2 + i}`)), 1);
    assert.equal(await countAllowed(40, (i) => api.consume(`${'bcde'[i % 4]}${i}`)), 2);
    await api.reset('a1');
    await expectDecision(api.consume('a1'), { allowed: false });
  },

  async 'blocks from the first refusal, and later ones do not extend it'({ limiter }) {
    const api = limiter({ max: 1, blockDurationMs: '30d' });
    await api.consume('a');
    const first = await expectDecision(api.consume('a'), { allowed: false, retryAfterMs: 720 * HOUR_MS });
    await sleep(10);
    await api.refund('a');
    const later = await expectDecision(api.consume('a'), { allowed: false, remaining: 0 });
    assert.ok(later.retryAfterMs < first.retryAfterMs);
  },

  async 'blocks on demand, until the block ends or the key is reset'({ limiter }) {
    const api = limiter({ max: 5 });
    await api.block('a', Infinity);
    await expectDecision(api.consume('a'), { allowed: false, retryAfterMs: Infinity });
    await api.reset('a');
    await api.block('b', 20);
    await sleep(25);
    assert.equal(await countAllowed(2, (i) => api.consume('ab'[i])), 2);
  },

  async 'gives a new window nothing for a refund from an old one'({ limiter }) {
    const api = limiter({ max: 2 });
    const old = await api.consume('a');
    await api.reset('a');
    await sleep(5);
    await api.consume('a', 2);
    await api.refund('a', 1, old);
    await expectDecision(api.consume('a'), { allowed: false });
  },

  async 'starts a bucket with its initial tokens, and runs up a debt'({ limiter }) {
    const api = limiter({ strategy: 'token-bucket', max: 2, initialTokens: 5, minTokens: -2 });
    assert.equal(await countAllowed(20, () => api.consume('a')), 5);
    expectNearly((await api.check('a')).retryAfterMs, 1.5 * HOUR_MS);
  },

  async 'knows a limit of 0, no limit and a quota without end'({ limiter }) {
    await expectDecision(limiter({ max: 0 }).consume('a'), { allowed: false, retryAfterMs: Infinity });
    const unlimited = { allowed: true, limit: Infinity, remaining: Infinity };
    await expectDecision(limiter({ max: Infinity }).consume('a'), unlimited);
    const quota = limiter({ max: 1, windowMs: Infinity });
    await expectDecision(quota.consume('a'), { allowed: true, resetMs: Infinity });
    await expectDecision(quota.consume('a'), { allowed: false, retryAfterMs: Infinity });
  },

  async 'lets old and new limits work side by side on live keys, as in a deploy'({ limiter }) {
    const deploys = [
      limiter({ max: 5 }),
      limiter({ max: 5, windowMs: '2h' }),
      limiter({ max: 5, strategy: 'token-bucket' }),
      limiter({ max: 5, strategy: 'sliding-window' }),
      limiter({ max: 5, strategy: 'sliding-window-counter' }),
    ];
    for (const remaining of [4, 3]) {
      for (const api of deploys) await expectDecision(api.consume('a'), { allowed: true, remaining });
    }
  },
};
