import { OverloadController } from '../../src/requests/overload/overload-controller.js';
import { RouteLoad } from '../../src/requests/overload/route-load.js';

const REFUSAL_MS = 0.15;
/** What it takes to accept a connection and read its call. */
const ACCEPT_MS = 0.25;
/** A loop that finds more connections than this waiting is busy, and holds their calls. */
const FEW_CONNECTIONS = 5;

/** Numbers from 0 to 1 that are the same for each seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed, 2654435761);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state + 0.5) / 2 ** 32;
  };
}

/** A route takes `cpuMs` of the event loop, and then waits until the time that `waitUntil` gives, and takes `laterCpuMs`. */
export function route({ cpuMs = () => 0.1, waitUntil = undefined, laterCpuMs = 0 } = {}) {
  return { load: new RouteLoad(), cpuMs, waitUntil, laterCpuMs };
}

/** A `waitUntil` for a pool of connections, which serves the calls in order. */
export function pool(size: number, queryMs: (now: number) => number) {
  const freeAt = Array(size).fill(0);
  return (now: number) => {
    const first = freeAt.indexOf(Math.min(...freeAt));
    const start = Math.max(now, freeAt[first]);
    return (freeAt[first] = start + queryMs(start));
  };
}

/** Calls at random times, `perSecond` on average. */
export function arrivals(random, target, perSecond, from, to, priority = 'normal') {
  const calls = [];
  for (let at = from; (at -= (Math.log(random()) * 1000) / perSecond) < to;) {
    calls.push({ at, route: target, priority });
  }
  return calls;
}

export function burst(target, count, at) {
  return Array.from({ length: count }, () => ({ at, route: target, priority: 'normal' }));
}

/** A binary search, since thousands of calls may wait. */
function placeOf({ endsAt }, waiting) {
  let [from, to] = [0, waiting.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (waiting[middle].endsAt > endsAt) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Plays the calls on a model of the event loop. Gives each with `shed`, `isUnwatched` and `tookMs`. */
export function simulate(given, { pauses = [], connections = 'open' } = {}) {
  const controller = new OverloadController(100);
  const calls = given.flat().sort((a, b) => a.at - b.at);
  const time = { busyMs: 0, idleMs: 0 };
  const now = () => time.busyMs + time.idleMs;
  /** The calls that wait for something else, the next to end last. */
  const waiting = [];
  const isNew = connections === 'new';
  let next = 0;
  let shouldHold = false;

  const end = (call) => {
    if (!call.isUnwatched) controller.callEnded(call.route.load, call.startedAt, true, now(), time);
    call.tookMs = now() - call.at;
  };
  const start = (call) => {
    const level = call.isUnwatched ? 'none' : controller.levelFor(call.route.load, now(), time);
    call.shed = level !== 'none' && (call.priority === 'low' || call.priority === level);
    call.startedAt = now();
    time.busyMs += call.shed ? REFUSAL_MS : call.route.cpuMs(now());
    if (call.shed) return void (call.tookMs = now() - call.at);
    if (!call.isUnwatched) controller.callStarted(call.route.load);
    if (!call.route.waitUntil) return end(call);
    call.endsAt = call.route.waitUntil(now());
    waiting.splice(placeOf(call, waiting), 0, call);
  };

  const turn = (takeCalls, wasHolding = false) => {
    const polledAt = now();
    const resumed = [];
    while (waiting.at(-1)?.endsAt <= polledAt) resumed.push(waiting.pop());
    // As after a store's answer to a batch, all the handlers run before the first response ends.
    if (resumed.some((call) => call.route.laterCpuMs > 0)) controller.callResumed(time);
    for (const call of resumed) time.busyMs += call.route.laterCpuMs;
    resumed.forEach(end);
    takeCalls(polledAt);
    if (pauses[0]?.at <= now()) time.busyMs += pauses.shift().ms;
    shouldHold = controller.turnEnded(time, wasHolding);
  };
  const isWaiting = (index, at = now()) => calls[index]?.at <= at;
  /** A turn reads all open connections, but accepts only one new one. */
  const read = (take) => (polledAt) => {
    while (isWaiting(next, polledAt)) {
      if (isNew) time.busyMs += ACCEPT_MS;
      const call = calls[next++];
      call.isUnwatched = !controller.isOverloadedAt(now()) && controller.letsPass(call.route.load);
      (call.isUnwatched ? start : take)(call);
      if (isNew) return;
    }
  };
  const holdAndRelease = () => {
    const held = [];
    const hold = (call) => {
      if (call.priority === 'critical') return start(call);
      controller.callHeld(call.route.load);
      held.push(call);
    };
    do turn(read(hold), true);
    while ((shouldHold || (isNew && isWaiting(next))) && held.length * ACCEPT_MS < 200);
    turn(() => held.forEach(start));
  };

  while (next < calls.length || waiting.length > 0) {
    const wakeAt = Math.min(calls[next]?.at ?? Infinity, waiting.at(-1)?.endsAt ?? Infinity);
    // A little more, since the sum of busy and idle time is rounded.
    if (wakeAt > now()) time.idleMs += wakeAt - now() + 1e-9;
    if (shouldHold || (isNew && isWaiting(next + FEW_CONNECTIONS))) holdAndRelease();
    else turn(read(start));
  }
  return calls;
}
