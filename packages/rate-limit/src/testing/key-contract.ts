import assert from 'node:assert/strict';
import { countAllowed, expectDecision, type Contract } from './contract.js';

const AWKWARD = [
  ...[
    '',
    ' ',
    'a',
    'a ',
    'a b',
    'Bob',
    'bob',
    'é',
    'e',
    'e\u0301',
    '😀',
    '😁',
    '\ud800',
    '\ud801',
    '\0',
    '\n',
    'a\r\nb',
  ],
  ...['{', '}', '{}', '{a}', '*', '?', '[a]', '%', '_', '%3A', ':', '\\', "'", '"', '$a', 'a.b', '__proto__'],
  ...['😀'.repeat(100), '€'.repeat(200), `${'x'.repeat(5000)}1`, `${'x'.repeat(5000)}2`],
];

export const keyContract: Contract = {
  async 'keeps awkward keys apart'({ limiter }) {
    const api = limiter({ limits: [{ max: 1 }, { max: 1, strategy: 'sliding-window' }] });
    assert.equal(await countAllowed(AWKWARD.length, (i) => api.consume(AWKWARD[i])), AWKWARD.length);
    assert.equal(await countAllowed(AWKWARD.length, (i) => api.consume(AWKWARD[i])), 0);
  },

  async 'keeps a limiter apart from one whose name runs into its key'({ limiter, name }) {
    for (const separator of [':', '}', '}:', ' ', '\0']) {
      await expectDecision(limiter({ max: 1, name }).consume(`b${separator}c`), { allowed: true });
      await expectDecision(limiter({ max: 1, name: `${name}${separator}b` }).consume('c'), { allowed: true });
    }
  },

  async 'clears one limiter, with its blocks and shared counters, and no other'({ limiter, name }) {
    const limits = [{ max: 1, strategy: 'sliding-window' } as const, { max: 1, shared: true }];
    const names = ['*', '%', '_', 'a', 'A', '*:b', '*b', '[a]'];
    const limiters = names.map((suffix) => limiter({ name: name + suffix, limits }));
    await countAllowed(limiters.length, (i) => limiters[i].consume('a'));
    await limiters[0].block('a', '1h');

    for (const [position, api] of limiters.entries()) {
      await api.clear();
      assert.equal(await countAllowed(limiters.length, (i) => limiters[i].check('a')), position + 1);
    }
  },

  async 'clears all limiters'({ limiter, name, store }) {
    const limiters = [limiter({ max: 1 }), limiter({ max: 1, name: `other ${name}` })];
    const consumeAll = (): Promise<number> => countAllowed(100, (i) => limiters[i % 2].consume(i));
    await consumeAll();
    await store.clear();
    assert.equal(await consumeAll(), 100);
  },
};
