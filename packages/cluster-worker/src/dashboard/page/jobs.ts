import type { FailedJobView, JobsView, QueueView } from '../view.js';
import { bind } from './buttons.js';
import { byId, fill, List, write } from './dom.js';
import { count, counted, sum } from './format.js';

const REACH = { embedded: "This machine's own queue.", bullmq: 'On BullMQ, for all machines.' };

const queues = new List<QueueView>('queues', {
  keyOf: ({ name }) => name,
  draw(row, { name, isPaused, heldSlots, counts }) {
    const [type, verb] = isPaused ? (['resume', 'Resume'] as const) : (['pause', 'Pause'] as const);
    fill(row, {
      ...Object.fromEntries(Object.entries(counts).map(([state, jobs]) => [state, count(jobs)])),
      name,
      failed: [count(counts.failed), counts.failed > 0 ? 'bad' : undefined],
      paused: [isPaused ? 'paused' : '', 'warn'],
      held: [heldSlots ? `${counted(heldSlots, 'slot')} held` : '', 'bad'],
      action: verb,
    });
    bind(row, { type, name }, { label: `${verb} ${name}`, done: `${verb}d ${name}.` });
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
    bind(row, { type: 'retry', name, id }, { label: `Retry ${name} ${id}`, done: `${id} is back in line.` });
  },
});

export function showJobs(jobs: JobsView | undefined): void {
  write(byId('engine'), jobs ? `${REACH[jobs.engine]} Finished jobs count while they are kept.` : '');
  fill(byId('queues-empty'), whyEmpty(jobs));
  queues.show(jobs?.queues ?? []);
  write(byId('queues-more'), jobs?.hiddenQueues ? `Not shown: ${counted(jobs.hiddenQueues, 'queue')}.` : '');

  byId('failures').hidden = !jobs?.queues.length;
  failed.show(jobs?.failed ?? []);
  const older = jobs ? sum(jobs.queues.map(({ counts }) => counts.failed)) - jobs.failed.length : 0;
  write(byId('failed-more'), older > 0 ? `Not shown: ${counted(older, 'older job')}.` : '');
}

function whyEmpty(jobs: JobsView | undefined): { title: string; advice: string } {
  if (!jobs) return { title: 'This app has no jobs', advice: 'Import ClusterWorkerModule to run some.' };
  if (jobs.problem) return { title: "The queues can't be read", advice: jobs.problem };
  return {
    title: 'No queues yet',
    advice: 'Each @Job handler gets a row here, and so does each name that is added.',
  };
}
