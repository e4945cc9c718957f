import type { QueuesView } from '../browser-view.js';
import { STATES, type FailedJobView, type JobsView, type QueueView } from '../view.js';
import { byId, fill, List, slot, write, type Tone } from './dom.js';
import { age, count, counted, sum } from './format.js';
import { bindPause, bindRetry } from './job-buttons.js';
import { link } from './navigation.js';
import { showPager } from './pager.js';

const REACH = { embedded: "This machine's own queue.", bullmq: 'On BullMQ, for all machines.' };

const queues = new List<QueueView>('queues', {
  keyOf: ({ name }) => name,
  draw(row, queue) {
    const { name, counts } = queue;
    link(slot(row, 'name'), { queue: name }, name);
    for (const state of STATES) {
      const anchor = slot(row, state);
      link(anchor, { queue: name, state });
      write(anchor, count(counts[state]), state === 'failed' && counts.failed > 0 ? 'bad' : undefined);
      anchor.ariaLabel = `${count(counts[state])} ${state} in ${name}`;
    }
    fill(row, { ...badgesOf(queue), oldest: oldestWaitingOf(queue) });
    bindPause(slot(row, 'action'), queue);
  },
});

const failed = new List<FailedJobView>('failed', {
  keyOf: ({ name, id }) => JSON.stringify([name, id]),
  draw(row, { name, id, attempts, error, data, stack }) {
    fill(row, {
      error,
      data,
      stack: stack || 'None.',
      job: `${name} · ${id} · ${counted(attempts, 'attempt')}`,
    });
    link(slot(row, 'open'), { queue: name, job: id });
    bindRetry(slot(row, 'action'), { name, id });
  },
});

export function badgesOf({ isPaused, heldSlots }: QueueView): Record<string, [string, Tone]> {
  return {
    paused: [isPaused ? 'paused' : '', 'warn'],
    held: [heldSlots ? `${counted(heldSlots, 'slot')} held` : '', 'bad'],
  };
}

export function oldestWaitingOf({ counts, oldestWaitingMs }: QueueView): string {
  return counts.waiting === 0 || oldestWaitingMs === undefined ? '–' : age(oldestWaitingMs);
}

/** The overview's table of queues, by itself and in pages. */
export function showQueues({ engine, queues, paging }: QueuesView): void {
  showTable({ engine, queues, hiddenQueues: 0, failed: [] });
  showPager('queues-pager', paging, { view: 'queues' });
}

function showTable(jobs: JobsView | undefined): void {
  write(byId('engine'), jobs ? `${REACH[jobs.engine]} Finished jobs count while they are kept.` : '');
  fill(byId('queues-empty'), whyEmpty(jobs));
  queues.show(jobs?.queues ?? []);
  link(
    byId('queues-more'),
    { view: 'queues', page: 2 },
    jobs?.hiddenQueues ? counted(jobs.hiddenQueues, 'more queue') : '',
  );
}

export function showJobs(jobs: JobsView | undefined): void {
  showTable(jobs);
  byId('queues-pager').hidden = true;
  byId('failures').hidden = !jobs?.queues.length;
  failed.show(jobs?.failed ?? []);
  const older = jobs ? sum(jobs.queues.map(({ counts }) => counts.failed)) - jobs.failed.length : 0;
  write(
    byId('failed-more'),
    older > 0 ? `Not shown: ${counted(older, 'older job')}. Open a queue for all of them.` : '',
  );
}

function whyEmpty(jobs: JobsView | undefined): { title: string; advice: string } {
  if (!jobs) return { title: 'This app has no jobs', advice: 'Import ClusterWorkerModule to run some.' };
  if (jobs.problem) return { title: "The queues can't be read", advice: jobs.problem };
  return {
    title: 'No queues yet',
    advice: 'Each @Job handler gets a row here, and so does each name that is added.',
  };
}
