import fc from 'fast-check';
import { checkCron, checkTimeZone, ticksOf } from './cron-expression.js';

const place = { where: 'here', name: 'cron' };
const MINUTE = 60_000;

function ticksBetween(pattern: string, from: string, to: string): number[] {
  const next = ticksOf(pattern, 'America/New_York');
  const ticks = [];
  for (let tick = next(Date.parse(from) - 1); tick < Date.parse(to); tick = next(tick)) ticks.push(tick);
  return ticks;
}

describe.each([
  ['forward', '2026-03-08T00:00-05:00', '2026-03-09T00:00-04:00', 23],
  ['back', '2026-11-01T00:00-04:00', '2026-11-02T00:00-05:00', 25],
])("on the day that New York's clocks go %s", (_, from, to, hours) => {
  it.each(['30 1 * * *', '30 2 * * *'])('%s ticks once, whenever a process starts', (pattern) => {
    const next = ticksOf(pattern, 'America/New_York');
    const startTimes = Array.from({ length: 36 }, (_, index) => Date.parse(from) + index * 10 * MINUTE);
    const thatDay = new Set(startTimes.map(next).filter((tick) => tick < Date.parse(to)));
    expect([...thatDay]).toEqual(ticksBetween(pattern, from, to));
    expect(thatDay.size).toBe(1);
  });

  it('*/30 has no gap', () => {
    const halfHours = Array.from({ length: hours * 2 }, (_, index) => Date.parse(from) + index * 30 * MINUTE);
    expect(ticksBetween('*/30 * * * *', from, to)).toEqual(halfHours);
  });
});

it.each(['* * * *', '61 * * * *', '0 0 30 2 *', '2030-01-01T00:00:00', '* * * * * * *', 5])(
  'refuses the cron %j',
  (cron) => {
    expect(() => checkCron(cron, place)).toThrow(/"cron" must be/);
  },
);

it('either refuses a pattern by name, or finds a later tick for it', () => {
  const field = fc.stringMatching(/^(\*|[0-9]{1,2}|[*0-9,/L#?-]{1,4})$/);
  const property = fc.property(fc.array(field, { minLength: 4, maxLength: 7 }), (fields) => {
    let pattern: string;
    try {
      pattern = checkCron(fields.join(' '), place);
    } catch (error) {
      return error.code === 'PENSTOCK_INVALID_OPTION';
    }
    const now = Date.now();
    return ticksOf(pattern)(now) > now;
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('suggests the nearest time zone', () => {
  expect(() => checkTimeZone('Europe/Berlim', place)).toThrow('Did you mean "Europe/Berlin"?');
});
