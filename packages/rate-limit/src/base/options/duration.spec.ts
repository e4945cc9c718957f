import fc from 'fast-check';
import { PenstockError } from '../diagnostics/penstock-error.js';
import * as checks from './checks.js';
import { days, hours, minutes, seconds } from './duration.js';

const read = (value: unknown) => checks.duration()(value, { where: 'Test', name: 'windowMs' });

it.each([
  [500, 500],
  ['500', 500],
  ['500ms', 500],
  ['1.5s', 1500],
  ['30s\r', seconds(30)],
  [' 15 Minutes ', minutes(15)],
  ['1 hour', hours(1)],
  ['30d', days(30)],
])('reads %j', (value, ms) => expect(read(value)).toBe(ms));

it.each(['', 's', '1 month', '-5s', '1,000', '1h30m', '0', 0, NaN, Infinity, null, {}])(
  'refuses %p',
  (value) => {
    expect(() => read(value)).toThrow('"windowMs" must be a duration');
  },
);

it('gives whole milliseconds or a coded error for any input', () => {
  const nearlyRight = fc.stringMatching(/^\s?[-+]?[\d.,e]{0,25}\s?(ms|s|M|hours|d|w|x)?\s?$/);
  const property = fc.property(
    fc.oneof(nearlyRight, fc.anything({ withBigInt: true, withNullPrototype: true })),
    (value) => {
      try {
        const ms = read(value);
        return Number.isSafeInteger(ms) && ms >= 1;
      } catch (error) {
        return error instanceof PenstockError && error.code === 'PENSTOCK_INVALID_OPTION';
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
