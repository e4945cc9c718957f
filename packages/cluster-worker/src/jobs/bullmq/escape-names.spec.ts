import fc from 'fast-check';
import { escapeId, unescapeId } from './escape-names.js';

it('escapes any id in a way that BullMQ takes, and reads it back', () => {
  const tricky = fc.stringMatching(/^([0-9%:{}A -]|3A|25|wait|meta|\u00a0){1,5}$/);
  const property = fc.property(fc.oneof(tricky, fc.string({ unit: 'grapheme', minLength: 1 })), (id) => {
    const stored = escapeId(id);
    expect(stored).not.toMatch(/[:{}]|^-?\d+$|^(wait|meta)$/);
    expect(unescapeId(stored)).toBe(id);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

it.each(['order-42', '7', '100%', 'a%20b'])("leaves a plain queue's id %j as it is", (id) => {
  expect(unescapeId(id)).toBe(id);
});
