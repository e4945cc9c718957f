import type { Address } from '../address.js';
import type { FinishedView, JobRow, QueueDetailView } from '../browser-view.js';
import { STATES, type State } from '../view.js';
import { Chart } from './chart.js';
import { byId, fill, List, slot, write } from './dom.js';
import { count, fromNow, moment, sum } from './format.js';
import { bindClear, bindDiscard, bindPause, bindRetry, bindRetryAll } from './job-buttons.js';
import { badgesOf, oldestWaitingOf } from './jobs.js';
import { goTo, link, markCurrent } from './navigation.js';
import { showPager } from './pager.js';
import { scheduleList } from './schedules.js';

type Tab = QueueDetailView['tab'];

/** The time that matters most in each state. */
const TIMES = {
  waiting: ['Added', 'addedAt'],
  delayed: ['First due', 'runAt'],
  active: ['Started', 'startedAt'],
  completed: ['Completed', 'finishedAt'],
  failed: ['Failed', 'finishedAt'],
} as const satisfies Record<State, [string, keyof JobRow]>;

const SOURCES = { counted: 'on this machine', kept: 'among those still kept' };
const NOT_COUNTED = 'Not counted until the cluster restarts, since its primary runs an older release';

const tabs = new List<{ tab: Tab; total: number; view: QueueDetailView }>('tabs', {
  keyOf: ({ tab }) => tab,
  draw(anchor, { tab, total, view }) {
    const isAlarming = tab === 'failed' && total > 0;
    fill(anchor, {
      label: tab[0].toUpperCase() + tab.slice(1),
      total: [count(total), isAlarming ? 'bad' : undefined],
    });
    link(anchor, addressOf(view.queue.name, tab));
    markCurrent(anchor, tab === view.tab);
  },
});

const jobs = new List<JobRow & { now: number }>('jobs', {
  keyOf: ({ name, id }) => JSON.stringify([name, id]),
  draw(row, job) {
    const [label, field] = TIMES[job.state];
    const time = job[field];
    link(slot(row, 'id'), { queue: job.name, job: job.id }, job.id);
    fill(row, {
      data: job.data === 'null' ? '' : job.data,
      error: job.error ?? '',
      attempts: count(job.attempts),
      time: time === undefined ? '–' : fromNow(time, job.now),
    });
    slot(row, 'time').title = time === undefined ? '' : moment(time);
    slot(row, 'time').dataset.label = label;
    slot(row, 'retry').hidden = job.state !== 'failed';
    bindRetry(slot(row, 'retry'), job);
    bindDiscard(slot(row, 'discard'), job);
  },
});

const schedules = scheduleList('queue-schedules', 'id');
let chart: Chart | undefined;

/** In a busy queue rows come and go each second, so they wait while somebody aims at one, unless `isAskedFor`. */
export function showQueue(view: QueueDetailView, now: number, isAskedFor: boolean): void {
  const { queue, tab, scheduleCount } = view;
  fill(byId('queue-header'), { name: queue.name, ...badgesOf(queue) });
  bindPause(slot(byId('queue-header'), 'pause'), queue);
  fill(byId('oldest'), {
    figure: oldestWaitingOf(queue),
    note: queue.counts.waiting > 0 ? `of ${count(queue.counts.waiting)} waiting` : 'no job is waiting',
  });
  showChart(view.finished);
  const totals = { ...queue.counts, schedules: scheduleCount };
  tabs.show([...STATES, 'schedules' as const].map((tab) => ({ tab, total: totals[tab], view })));
  showTools(view);

  const isHeld = !isAskedFor && (jobs.isInUse || document.querySelector('dialog[open]') !== null);
  byId('held').hidden = !isHeld;
  if (isHeld) return;
  showPager('queue-pager', view.paging, addressOf(queue.name, tab));
  jobs.show(view.jobs.map((job) => ({ ...job, now })));
  schedules.show(view.schedules.map((schedule) => ({ ...schedule, now })));
  if (tab !== 'schedules') write(byId('time-title'), TIMES[tab][0]);
  byId('rows-empty').hidden = view.jobs.length + view.schedules.length > 0;
  write(byId('rows-empty'), view.problem ?? (tab === 'schedules' ? 'No schedules.' : `No ${tab} jobs.`));
}

function showChart({ source, from, stepMs, completed, failed }: FinishedView): void {
  const card = byId('finished');
  const totals = [sum(completed), sum(failed)];
  const note = source === 'none' ? NOT_COUNTED : `Jobs in each ${stepMs / 1000} s, ${SOURCES[source]}`;
  write(slot(card, 'note'), note);
  chart ??= new Chart(card, { stepSeconds: stepMs / 1000 });
  chart.show({
    times: completed.map((_, step) => (from + (step + 0.5) * stepMs) / 1000),
    series: [completed, failed],
    totals,
    label: `Chart of the last five minutes: ${count(totals[0])} completed and ${count(totals[1])} failed`,
  });
}

function showTools({ queue, tab }: QueueDetailView): void {
  const mayClear = tab !== 'schedules' && tab !== 'active' && queue.counts[tab] > 0;
  const [retryAll, clear] = [byId('retry-all'), byId('clear')];
  // A hidden button would lose the focus to the top of the page.
  if (!mayClear && clear.parentElement?.contains(document.activeElement)) byId('jobs-title').focus();
  clear.hidden = !mayClear;
  retryAll.hidden = !mayClear || tab !== 'failed';
  if (mayClear) bindClear(clear, queue, tab);
  bindRetryAll(retryAll, queue);

  const input = byId('find-id') as HTMLInputElement;
  input.ariaLabel = input.placeholder = tab === 'schedules' ? 'Schedule id' : 'Job id';
  byId('find').onsubmit = (event) => {
    event.preventDefault();
    const { name } = queue;
    goTo(
      tab === 'schedules'
        ? { ...addressOf(name, tab), schedule: input.value }
        : { queue: name, job: input.value },
    );
    input.value = '';
  };
}

function addressOf(queue: string, tab: Tab): Address {
  return tab === 'schedules' ? { queue, view: tab } : { queue, state: tab };
}
