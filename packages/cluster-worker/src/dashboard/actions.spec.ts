import fc from 'fast-check';
import { parseAction } from './actions.js';

const encode = (value: unknown) => encodeURIComponent(JSON.stringify(value));
const text = fc.string({
  unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
});

it('gives back any key, half a surrogate pair included', () => {
  const actions = fc.record({ type: fc.constant('reset'), budget: text, key: text });
  fc.assert(
    fc.property(actions, (action) => void expect(parseAction(encode(action))).toEqual(action)),
    { seed: 8 },
  );
});

it('makes no action of anything else', () => {
  const noText = fc.jsonValue().filter((value) => typeof value !== 'string');
  const nearMisses = fc.oneof(
    fc.record({ type: fc.constantFrom('reset', 'retry', 'pause'), name: noText, budget: text, id: text }),
    fc.record({
      type: fc.constantFrom('constructor', '__proto__', 'cancel', 'clear', ['pause']),
      name: text,
    }),
    fc.record({ type: fc.constant('clear'), name: text, state: fc.constantFrom('active', 'paused', '') }),
  );
  const headers = fc.oneof(
    fc.anything(),
    text,
    fc.constant('%E0%'),
    fc.jsonValue().map(encode),
    nearMisses.map(encode),
  );
  fc.assert(
    fc.property(headers, (header) => parseAction(header) === undefined),
    { seed: 8, numRuns: 500 },
  );
});
