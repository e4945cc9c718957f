import type { JobDetailView } from '../browser-view.js';
import type { State } from '../view.js';
import { byId, fill, List, slot, write, type Tone } from './dom.js';
import { count, fromNow, interval, moment } from './format.js';
import { bindDiscard, bindRetry } from './job-buttons.js';
import { currentAddress, goTo, link } from './navigation.js';
import { showPager } from './pager.js';

const TONES: Partial<Record<State, Tone>> = {
  delayed: 'warn',
  active: 'good',
  completed: 'good',
  failed: 'bad',
};

type Fact = Record<'label' | 'value' | 'note', string>;

const facts = new List<Fact>('facts', { keyOf: ({ label }) => label, draw: fill });

const errors = new List<JobDetailView['errors'][number] & { key: string }>('errors', {
  keyOf: ({ key }) => key,
  draw(item, { depth, title, stack }) {
    fill(item, { cause: depth > 0 ? 'Caused by' : '', title, stack });
    item.style.setProperty('--depth', String(Math.min(depth, 4)));
    (slot(item, 'stack').parentElement as HTMLElement).hidden = stack === '';
  },
});

const logs = new List<{ number: number; text: string }>('logs', {
  keyOf: ({ number }) => String(number),
  draw(item, { number, text }) {
    item.dataset.number = String(number);
    write(item, text);
  },
});

export function showJob(job: JobDetailView, now: number): void {
  const { name, id, state, paging } = job;
  const header = byId('job-header');
  const list = { queue: name, state };
  link(slot(header, 'queue'), list, name);
  fill(header, { id, state: [state, TONES[state]] });
  const retry = slot(header, 'retry');
  // A hidden button would lose the focus to the top of the page.
  if (state !== 'failed' && document.activeElement === retry) slot(header, 'id').focus();
  retry.hidden = state !== 'failed';
  bindRetry(retry, job);
  bindDiscard(slot(header, 'discard'), job, () => currentAddress().job === id && goTo(list));

  facts.show(factsOf(job, now));
  byId('job-error').hidden = job.errors.length === 0;
  write(byId('job-error-note'), state === 'failed' ? '' : 'Of the last attempt that failed.');
  errors.show(job.errors.map((error, index) => ({ ...error, key: JSON.stringify([name, id, index]) })));
  for (const field of ['data', 'result', 'progress'] as const) {
    byId(`job-${field}`).hidden = job[field] === undefined;
    write(slot(byId(`job-${field}`), 'value'), job[field] ?? '');
  }
  logs.show((job.logs ?? []).map((text, index) => ({ number: paging.offset + index + 1, text })));
  write(
    byId('logs-empty'),
    job.logs ? 'No lines. A handler writes them with job.log().' : "The log can't be read.",
  );
  showPager('logs-pager', paging, { queue: name, job: id });
}

function factsOf(
  { state, attempts, addedAt, runAt, startedAt, finishedAt }: JobDetailView,
  now: number,
): Fact[] {
  const times = {
    Added: addedAt,
    'First due': runAt === addedAt ? undefined : runAt,
    Started: startedAt,
    Finished: finishedAt,
  };
  const endedAt = state === 'active' ? now : finishedAt;
  const ranMs = startedAt && endedAt ? Math.max(0, endedAt - startedAt) : undefined;
  const took =
    ranMs === undefined ? '' : `${state === 'active' ? 'running for' : 'the last took'} ${interval(ranMs)}`;
  return [
    { label: 'Attempts', value: count(attempts), note: attempts === 0 ? 'not started' : took },
    ...Object.entries(times).flatMap(([label, time]) =>
      time === undefined ? [] : { label, value: fromNow(time, now), note: moment(time) },
    ),
  ];
}
