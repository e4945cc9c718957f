import cluster from 'node:cluster';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { performance } from 'node:perf_hooks';
import { clearImmediate, clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { detached } from '../../base/scheduling/timers.js';
import type { LoopTime } from './event-loop-signal.js';

/** Node publishes here each connection that a server of this process accepts. */
const ACCEPTED = 'net.server.socket';
/** Connections may be piling up once the loop has been busy for this long. */
const BUSY_MS = 20;
/** An idle millisecond makes up for this many busy ones, so "busy" means more than 80% of the time. */
const IDLE_WEIGHT = 4;
/** A cluster's primary hands over one connection at a time, and needs a moment for the next. */
const HANDOVER_MS = 2;

/**
 * Measures the event loop's turns.
 *
 * Node accepts one connection a turn. So when each call has its own connection, turns stay short while the queue grows
 * unseen, in the kernel or in a cluster's primary. A busy loop therefore holds calls back until it has accepted all the
 * connections that wait, and then runs those calls in one turn. It does the same when `onTurnEnd` returns true.
 */
export class EventLoopMonitor {
  /** The calls that are held back. `undefined` unless connections are being accepted. */
  #held: (() => void)[] | undefined;
  /** If the last hold accepted several connections, more have most likely come while their calls ran. */
  #acceptedInHold = 0;
  #heldMs = 0;
  /** The longest turn of a hold may be the work of earlier calls, and must not cut it short. */
  #longestHeldTurnMs = 0;
  #turnEndedAt = 0;
  /** The wait for more connections is not counted as idle time, since calls are held meanwhile. */
  readonly #time = { busyMs: 0, idleMs: 0 };
  readonly #lastRead = { now: 0, idleMs: 0 };
  readonly #turnStart = { busyMs: 0, idleMs: 0 };
  #recentBusyMs = 0;
  /** The loop's idle time when the last connection was accepted. */
  #idleAtAccept = 0;
  #hasAccepted = false;
  #isClosed = false;
  #endOfTurn: NodeJS.Immediate | undefined;
  #wakeUp: NodeJS.Timeout | undefined;

  constructor(
    private readonly maxHoldMs: number,
    private readonly onTurnEnd: (time: LoopTime, wasHolding: boolean) => boolean,
  ) {}

  /** The first call starts the monitor, so that the app's boot is no turn. The result changes with the next call. */
  timeAt(now: number): LoopTime {
    const idleMs = performance.nodeTiming.idleTime;
    const last = this.#lastRead;
    if (!this.#endOfTurn) this.#start();
    else {
      if (!this.#held) this.#time.idleMs += idleMs - last.idleMs;
      this.#time.busyMs += now - last.now - (idleMs - last.idleMs);
    }
    last.now = now;
    last.idleMs = idleMs;
    return this.#time;
  }

  /** Resolves when a call may go on, or is `undefined` if it may at once. */
  hold(): Promise<void> | undefined {
    const held = this.#held;
    return held && new Promise((resolve) => held.push(resolve));
  }

  close(): void {
    this.#isClosed = true;
    unsubscribe(ACCEPTED, this.#accepted);
    clearImmediate(this.#endOfTurn);
    this.#release();
  }

  #start(): void {
    if (this.#isClosed) return;
    subscribe(ACCEPTED, this.#accepted);
    detached(() => this.#awaitEndOfTurn());
  }

  readonly #accepted = (): void => {
    this.#hasAccepted = true;
    this.#idleAtAccept = performance.nodeTiming.idleTime;
  };

  /** An immediate without a ref runs at the end of the next turn, and doesn't wake an idle loop. */
  #awaitEndOfTurn(): void {
    this.#endOfTurn = setImmediate(this.#turnEnded);
    if (!this.#held || this.#wakeUp) this.#endOfTurn.unref();
  }

  readonly #turnEnded = (): void => {
    const now = performance.now();
    const time = this.timeAt(now);
    const isBusy = this.#isBusy(time);
    const wasCostly = this.onTurnEnd(time, this.#held !== undefined);
    if (this.#held) this.#continueHolding(now - this.#turnEndedAt, wasCostly);
    else if (wasCostly || (isBusy && (this.#hasAccepted || this.#acceptedInHold > 1))) this.#startHolding();
    this.#turnEndedAt = now;
    this.#hasAccepted = false;
    this.#awaitEndOfTurn();
  };

  #isBusy({ busyMs, idleMs }: LoopTime): boolean {
    const start = this.#turnStart;
    const rested = Math.max(0, this.#recentBusyMs - IDLE_WEIGHT * (idleMs - start.idleMs));
    const recentBusyMs = rested + busyMs - start.busyMs;
    this.#recentBusyMs = Math.min(recentBusyMs, BUSY_MS);
    start.busyMs = busyMs;
    start.idleMs = idleMs;
    return recentBusyMs > BUSY_MS;
  }

  #startHolding(): void {
    this.#held = [];
    this.#heldMs = this.#longestHeldTurnMs = this.#acceptedInHold = 0;
    this.#idleAtAccept = this.#lastRead.idleMs;
  }

  #continueHolding(turnMs: number, wasCostly: boolean): void {
    this.#heldMs += turnMs;
    this.#longestHeldTurnMs = Math.max(this.#longestHeldTurnMs, turnMs);
    if (this.#hasAccepted) this.#acceptedInHold++;
    const quietMs = this.#lastRead.idleMs - this.#idleAtAccept;
    const awaitsHandover = cluster.isWorker && this.#acceptedInHold > 0 && quietMs < HANDOVER_MS;
    const expectsMore = this.#hasAccepted || wasCostly || awaitsHandover;
    if (!expectsMore || this.#heldMs - this.#longestHeldTurnMs > this.maxHoldMs) return this.#release();
    if (awaitsHandover) this.#wakeUp ??= setTimeout(() => this.#wakeUp?.refresh(), 1);
  }

  /** Each call gets an immediate of its own, so that its handler runs before the next call is judged. */
  #release(): void {
    clearTimeout(this.#wakeUp);
    this.#wakeUp = undefined;
    const held = this.#held ?? [];
    for (const resume of held) setImmediate(resume);
    this.#held = undefined;
    this.#recentBusyMs = 0;
  }
}
