import { formatAddress, isOverview, type Address } from '../address.js';
import { ACTED } from './buttons.js';
import { byId, write } from './dom.js';
import { clock } from './format.js';
import { currentAddress } from './navigation.js';
import { showAnswer } from './screens.js';
import { fetchView, HttpError, type Answer } from './server.js';
import { startTheme } from './theme.js';

/** The page asks instead of holding a stream open, so any worker may answer and none is kept from draining. */
const POLL_MS = 1000;
const SLOWEST_POLL_MS = 5000;
/** A page deep in a long queue is work for the engine. The pause after it is this many times as long as it took. */
const SLOW_READ_PAUSE = 20;

const main = document.querySelector('main') as HTMLElement;
let last: { answer: Answer; address: Address; unixSeconds: number } | undefined;
let failures = 0;
let latestPoll = 0;
let nextPoll: number | undefined;
/** From a link or an action until its answer is shown. */
let isAskedFor = true;

function draw(): void {
  if (!last) return;
  main.hidden = false;
  showAnswer(last.answer, last.address, isAskedFor);
}

function showLive(answer: Answer, address: Address): void {
  last = { answer, address, unixSeconds: Date.now() / 1000 };
  failures = 0;
  main.classList.remove('stale');
  byId('notice').hidden = true;
  write(byId('connection'), 'Live', 'good');
  draw();
  isAskedFor = false;
}

function showDisconnected(error: unknown, address: Address): void {
  // What another address showed must not pass for this one's.
  if (last && formatAddress(last.address) !== formatAddress(address)) last = undefined;
  main.hidden = !last;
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

/** A newer call overtakes one that is still waiting, whose answer may be from before an action or a link. */
async function poll(): Promise<void> {
  const [own, address, startedAt] = [++latestPoll, currentAddress(), performance.now()];
  clearTimeout(nextPoll);
  try {
    const answer = await fetchView(address);
    if (own === latestPoll) showLive(answer, address);
  } catch (error) {
    if (own === latestPoll) showDisconnected(error, address);
  }
  if (own !== latestPoll) return;
  main.ariaBusy = null;
  const restMs = isOverview(address) ? 0 : (performance.now() - startedAt) * SLOW_READ_PAUSE;
  const pauseMs = Math.min(Math.max(POLL_MS * Math.max(1, failures), restMs), SLOWEST_POLL_MS);
  if (!document.hidden) nextPoll = setTimeout(poll, pauseMs);
}

function pollOnRequest(): void {
  isAskedFor = true;
  void poll();
}

startTheme(draw);
history.scrollRestoration = 'manual';
addEventListener('hashchange', () => {
  (byId('question') as HTMLDialogElement).close('no');
  main.ariaBusy = 'true';
  pollOnRequest();
});
document.addEventListener(ACTED, pollOnRequest);
document.addEventListener('visibilitychange', () => document.hidden || poll());
void poll();
