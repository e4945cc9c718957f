import { Calendar } from './calendar.js';

const spanAt = (period, timeZone, time) => {
  const { start, end } = new Calendar(period, timeZone).spanAt(Date.parse(`${time}Z`));
  return [start, end].map((each) => new Date(each).toISOString().slice(0, 16));
};

// All times are in UTC.
it.each([
  ['a leap February', 'month', 'UTC', '2028-02-29T23:59', '2028-02-01T00:00', '2028-03-01T00:00'],
  ['a February of 28 days', 'month', 'UTC', '2100-02-28T12:00', '2100-02-01T00:00', '2100-03-01T00:00'],
  ['the new year', 'month', 'Pacific/Kiritimati', '2026-12-31T10:00', '2026-12-31T10:00', '2027-01-31T10:00'],
  [
    'a month with a change',
    'month',
    'Europe/Berlin',
    '2027-03-10T00:00',
    '2027-02-28T23:00',
    '2027-03-31T22:00',
  ],
  ['a Sunday', 'week', 'UTC', '2027-01-03T23:59', '2026-12-28T00:00', '2027-01-04T00:00'],
  ['a Monday', 'week', 'Asia/Kolkata', '2027-01-03T18:30', '2027-01-03T18:30', '2027-01-10T18:30'],
  ['23 hours', 'day', 'America/New_York', '2024-03-10T12:00', '2024-03-10T05:00', '2024-03-11T04:00'],
  ['25 hours', 'day', 'America/New_York', '2024-11-03T12:00', '2024-11-03T04:00', '2024-11-04T05:00'],
  ['no midnight', 'day', 'America/Sao_Paulo', '2018-11-04T03:00', '2018-11-04T03:00', '2018-11-05T02:00'],
  ['23:00 twice', 'day', 'America/Sao_Paulo', '2019-02-17T02:30', '2019-02-16T02:00', '2019-02-17T03:00'],
  ['midnight twice', 'day', 'America/Havana', '2023-11-05T05:30', '2023-11-05T04:00', '2023-11-06T05:00'],
  [
    'back over midnight',
    'day',
    'America/St_Johns',
    '2010-11-07T03:00',
    '2010-11-07T02:30',
    '2010-11-08T03:30',
  ],
  ['a skipped day', 'day', 'Pacific/Apia', '2011-12-30T10:00', '2011-12-30T10:00', '2011-12-31T10:00'],
  ['45 minutes off', 'hour', 'Asia/Kathmandu', '2027-01-01T00:14', '2026-12-31T23:15', '2027-01-01T00:15'],
  ['an hour, once', 'hour', 'Europe/Berlin', '2024-10-27T00:30', '2024-10-27T00:00', '2024-10-27T01:00'],
  ['and again', 'hour', 'Europe/Berlin', '2024-10-27T01:30', '2024-10-27T01:00', '2024-10-27T02:00'],
  [
    '30 minutes back',
    'hour',
    'Australia/Lord_Howe',
    '2024-04-06T15:10',
    '2024-04-06T14:00',
    '2024-04-06T15:30',
  ],
  [
    '30 minutes on',
    'hour',
    'Australia/Lord_Howe',
    '2024-10-05T15:40',
    '2024-10-05T15:30',
    '2024-10-05T16:00',
  ],
])('finds the period for %s: %s in %s', (_case, period, timeZone, time, start, end) => {
  expect(spanAt(period, timeZone, time)).toEqual([start, end]);
});

it.each(['America/Santiago', 'Pacific/Chatham', 'Africa/Casablanca', 'Antarctica/Troll'])(
  'turns the day in %s just when its date changes, all year',
  (timeZone) => {
    const calendar = new Calendar('day', timeZone);
    const { format } = new Intl.DateTimeFormat('en', { timeZone });
    for (let day = 0, time = calendar.spanAt(Date.UTC(2024, 0)).end; day < 366; day++) {
      const { start, end } = calendar.spanAt(time);
      expect([start, format(end - 1)]).toEqual([time, format(time)]);
      expect(format(end)).not.toBe(format(time));
      time = end;
    }
  },
);

it('works a period out once', () => {
  const calendar = new Calendar('month', 'Europe/Berlin');
  const span = calendar.spanAt(Date.UTC(2027, 4, 5));
  expect(calendar.spanAt(span.end - 1)).toBe(span);
});
