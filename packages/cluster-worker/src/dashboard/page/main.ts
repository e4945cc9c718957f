import type { View } from '../view.js';
import { ACTED } from './buttons.js';
import { byId, write } from './dom.js';
import { clock } from './format.js';
import { showSummary } from './summary.js';
import { showJobs } from './jobs.js';
import { showLimits } from './limits.js';
import { fetchView, HttpError } from './server.js';
import { startTheme } from './theme.js';
import { showWorkers } from './workers.js';

/** The page asks instead of holding a stream open, so any worker may answer and none is kept from draining. */
const POLL_MS = 1000;
const SLOWEST_POLL_MS = 5000;

const main = document.querySelector('main') as HTMLElement;
let last: { view: View; unixSeconds: number } | undefined;
let failures = 0;
let latestPoll = 0;
let nextPoll: number | undefined;

function draw(): void {
  if (!last) return;
  main.hidden = false;
  showSummary(last.view);
  showLimits(last.view);
  showWorkers(last.view.workers);
  showJobs(last.view.jobs);
}

function showLive(view: View): void {
  last = { view, unixSeconds: Date.now() / 1000 };
  failures = 0;
  main.classList.remove('stale');
  byId('notice').hidden = true;
  write(byId('connection'), 'Live', 'good');
  draw();
}

function showDisconnected(error: unknown): void {
  const isDenied = error instanceof HttpError && (error.status === 401 || error.status === 403);
  // One lost request is not worth an alarm.
  if (++failures === 1 && last && !isDenied) return;
  const cause = error instanceof HttpError ? error.message : 'The server is not answering.';
  const age = last ? `These figures are from ${clock(last.unixSeconds)}.` : '';
  const advice = isDenied ? 'Sign in again, or open a current link.' : 'The page keeps trying.';
  main.classList.add('stale');
  byId('notice').hidden = false;
  write(byId('notice'), `${cause} ${age} ${advice}`);
  write(byId('connection'), isDenied ? 'No access' : 'Reconnecting', isDenied ? 'bad' : 'warn');
}

/** A newer call overtakes one that is still waiting, whose answer may be from before an action. */
async function poll(): Promise<void> {
  const own = ++latestPoll;
  clearTimeout(nextPoll);
  try {
    const view = await fetchView();
    if (own === latestPoll) showLive(view);
  } catch (error) {
    if (own === latestPoll) showDisconnected(error);
  }
  if (own !== latestPoll || document.hidden) return;
  nextPoll = setTimeout(poll, Math.min(POLL_MS * Math.max(1, failures), SLOWEST_POLL_MS));
}

startTheme(draw);
document.addEventListener(ACTED, poll);
document.addEventListener('visibilitychange', () => document.hidden || poll());
void poll();
