import { TickPlanner } from './tick-planner.js';

const at = (time: string) => Date.parse(`2027-01-05T${time}Z`);

describe.each([{ everyMs: 3_600_000 }, { cron: '0 * * * *', timeZone: 'UTC' }])(
  '%j, due at 08:00',
  (timing) => {
    it.each([
      ['fires on time', '07:00', '08:00', false, '08:00', false, '09:00'],
      ['fires late while a process has run', '07:00', '08:20', false, '08:00', false, '09:00'],
      ['drops what a long outage made too late', '07:00', '08:40', false, '08:00', true, '09:00'],
      [
        'fires the tick that came just before an outage ended',
        '07:00',
        '10:01',
        false,
        '10:00',
        false,
        '11:00',
      ],
      ['drops what came while no process ran', '10:30', '10:30', false, undefined, false, '11:00'],
      ['still fires what came after the start', '09:59', '10:01', false, '10:00', false, '11:00'],
      ['fires once with `catchUp`', '10:30', '10:30', true, '08:00', false, '11:00'],
    ])('%s', (_, since, now, catchUp, tick, isTooLate, nextAt) => {
      const schedule = { id: 'a', data: 'null', nextAt: at('08:00'), catchUp, ...timing };
      const plan = new TickPlanner(at(since), at(now)).plan(schedule);
      expect(plan).toEqual({ tick: tick && at(tick), isTooLate, nextAt: at(nextAt) });
    });
  },
);
