import { Cron } from 'croner';
import fc from 'fast-check';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { checkCron, checkTimeZone, lastTickBetween, ticksOf } from './cron-expression.js';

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

it('says how many fields a cron has, if that is its fault', () => {
  expect(() => checkCron('daily', place)).toThrow(
    'five or six cron fields, such as "0 3 * * *" (this has 1)',
  );
});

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

describe('what @nestjs/schedule takes', () => {
  const { CronTime } = createRequire(`${realpathSync('node_modules/@nestjs/schedule')}/`)('cron');

  it.each([
    ...[
      '@yearly',
      '@monthly',
      '@weekly',
      '@daily',
      '@hourly',
      '@minutely',
      '@secondly',
      '@weekdays',
      '@WEEKENDS',
    ],
    ...['0/5 * * * *', '7/20,3 * * * * *', '0 9/4 * * *', '0 0 2/10 * *', '0 0 1 feb/3 *', '0 0 1 1/1 *'],
    ...['0 0 * * 1/2', '0 0 * * MON/2', '0 0 * * sun/3', '0 0 * * 5/1', '0 0 * * 7/2', '0 0 * * */8'],
    ...['0 0 12 1/1 * mon', '0 0 13 * 0/1', '0 0 13 * 1/1', '0 0 13 * sun/1', '0 0 * * 5-7', '0 0 * * *,1'],
    ...['*/90 * * * *', '5/60 * * * *', '10-20/99 * * * *', '0 */24 * * *', '0 0 */45 * *', '0 0 1 */13 *'],
    ...['*/15,7 * * * *', '5-5 * * * *', '0\t03  * * *'],
  ])('%j ticks at the same times', (pattern) => {
    const ours = ticksOf(checkCron(pattern, place), 'UTC');
    const theirs = new CronTime(pattern, 'UTC');
    for (let step = 0, time = Date.now(); step < 6; step++, time = ours(time)) {
      expect(ours(time)).toBe(theirs.getNextDateFrom(new Date(time), 'UTC').toMillis());
    }
  });
});

it.each([
  ['America/New_York', '2026-03-08T07:00Z'],
  ['America/New_York', '2026-11-01T06:00Z'],
  ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
  ['Asia/Kathmandu', '2026-01-01T00:00Z'],
])('finds the ticks that croner finds in %s around %s', (timezone, change) => {
  for (const pattern of ['30 1 * * *', '30 2 * * *', '*/30 * * * *', '0 12 1 1,7 *']) {
    const croner = new Cron(pattern, { timezone });
    for (let minutes = -1500; minutes < 400; minutes += 47) {
      const time = Date.parse(change) + minutes * MINUTE;
      expect(ticksOf(pattern, timezone)(time)).toBe(croner.nextRun(new Date(time)).getTime());
    }
  }
});

it('finds the last tick of a long gap', () => {
  const minutely = ticksOf('* * * * *', 'UTC');
  expect(lastTickBetween(minutely, 0, 1e7 * MINUTE + 5)).toBe(1e7 * MINUTE);
  expect(lastTickBetween(minutely, 0, MINUTE)).toBe(MINUTE);
  expect(lastTickBetween(minutely, MINUTE, 2 * MINUTE - 1)).toBeUndefined();
});

it('suggests the nearest time zone', () => {
  expect(() => checkTimeZone('Europe/Berlim', place)).toThrow('Did you mean "Europe/Berlin"?');
});
