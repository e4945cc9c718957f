import type { ScheduleRow, SchedulesView } from '../browser-view.js';
import { fill, List, slot } from './dom.js';
import { counted, fromNow, interval, moment } from './format.js';
import { link } from './navigation.js';
import { showPager } from './pager.js';

/** A tick that is later than this has no worker to run it. */
const OVERDUE_MS = 5000;

type Item = ScheduleRow & { now: number };

/** The rows of `#id`. In the list of all queues, a row is named after its queue. */
export function scheduleList(id: string, namedAfter: 'queue' | 'id'): List<Item> {
  return new List<Item>(id, {
    template: 'schedule-row',
    keyOf: ({ name, id, cron, timeZone }) => JSON.stringify([name, id ?? [cron, timeZone]]),
    draw(row, { name, id, cron, timeZone = '', everyMs = 0, nextAt, data = '', others, now }) {
      const own = id ?? "The handler's own cron";
      const isOverdue = nextAt !== undefined && now - nextAt > OVERDUE_MS;
      link(slot(row, 'queue'), { queue: name, view: 'schedules' }, namedAfter === 'queue' ? name : '');
      fill(row, {
        id: namedAfter === 'id' ? own : '',
        note: namedAfter === 'id' ? data : own + (others ? `, and ${counted(others, 'later schedule')}` : ''),
        timing: cron ?? `every ${interval(everyMs)}`,
        zone: timeZone,
        next: nextAt === undefined ? 'never' : [fromNow(nextAt, now), isOverdue ? 'warn' : undefined],
        moment: nextAt === undefined ? '' : moment(nextAt),
      });
    },
  });
}

const all = scheduleList('all-schedules', 'queue');

export function showAllSchedules({ schedules, paging }: SchedulesView, now: number): void {
  all.show(schedules.map((schedule) => ({ ...schedule, now })));
  showPager('schedules-pager', paging, { view: 'schedules' });
}
