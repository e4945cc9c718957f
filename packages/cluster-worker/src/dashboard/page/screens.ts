import type { Address } from '../address.js';
import type { MissingView } from '../browser-view.js';
import { byId, fill, slot, write } from './dom.js';
import { showJob } from './job.js';
import { showJobs, showQueues } from './jobs.js';
import { showLimits } from './limits.js';
import { link, markCurrent } from './navigation.js';
import { showQueue } from './queue.js';
import { showAllSchedules } from './schedules.js';
import type { Answer } from './server.js';
import { showSummary } from './summary.js';
import { showWorkers } from './workers.js';

/** The overview, a queue or a job, whichever its tab and page. */
let screen: string | undefined;
/** How far the overview was scrolled, since its queues are far down. */
let overviewScroll = 0;

/** `isAskedFor`: the answer follows a link or an action, and is no mere refresh. */
export function showAnswer(answer: Answer, address: Address, isAskedFor: boolean): void {
  const kind = 'kind' in answer ? answer.kind : 'overview';
  const before = screen;
  screen = kind === 'overview' ? kind : JSON.stringify([kind, address.queue, address.job]);
  if (before === 'overview') overviewScroll = scrollY;

  for (const part of document.querySelectorAll<HTMLElement>('[data-screens]'))
    part.hidden = !part.dataset.screens?.split(' ').includes(kind);
  const section = kind === 'overview' || kind === 'schedules' ? kind : 'queues';
  for (const anchor of byId('sections').querySelectorAll('a'))
    markCurrent(anchor, anchor.dataset.slot === section);
  const names =
    kind === 'overview' ? [] : [address.job, address.queue ?? slot(byId('sections'), section).textContent];
  document.title = [...names, 'Penstock'].filter(Boolean).join(' · ');
  write(byId('machine'), answer.machine);
  draw(answer, isAskedFor);

  if (before === undefined || before === screen) return;
  // As after a page load, the keyboard and a screen reader go on from the new title.
  document
    .querySelector<HTMLElement>('[data-screens]:not([hidden]) [data-start]')
    ?.focus({ preventScroll: true });
  scrollTo(0, kind === 'overview' ? overviewScroll : 0);
}

function draw(answer: Answer, isAskedFor: boolean): void {
  if (!('kind' in answer)) {
    showSummary(answer);
    showLimits(answer);
    showWorkers(answer.workers);
    showJobs(answer.jobs);
  } else if (answer.kind === 'queues') showQueues(answer);
  else if (answer.kind === 'queue') showQueue(answer, answer.now, isAskedFor);
  else if (answer.kind === 'job') showJob(answer, answer.now);
  else if (answer.kind === 'schedules') showAllSchedules(answer, answer.now);
  else showMissing(answer);
}

function showMissing({ title, advice, queue }: MissingView): void {
  fill(byId('missing'), { title, advice });
  link(
    slot(byId('missing'), 'onward'),
    queue ? { queue } : {},
    queue ? `Open ${queue}` : 'Open the overview',
  );
}
