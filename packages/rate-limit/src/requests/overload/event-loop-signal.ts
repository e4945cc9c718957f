import type { ShedLevel } from './priority.js';

/** For how long the event loop has been busy and idle, since any fixed moment. */
export interface LoopTime {
  readonly busyMs: number;
  readonly idleMs: number;
}

/** About what a refusal costs. To refuse calls that cost no more would save nothing. */
const REFUSAL_COST_MS = 0.5;
/** An overload is over when no turn has been long for this time. */
const CALM_MS = 1000;

// In multiples of `maxDelayMs`.
/** A turn with this much work is overload, if it follows long turns and is longer than all of them. */
const GROWN_TURN = 2;
/** A turn with this much work counts as a long one for that rule. */
const NEARLY_LONG_TURN = 0.6;
/** A turn with this much work is overload even if it is the first long one. */
const HUGE_TURN = 8;
/** Long turns that add up to this are overload even if they don't grow. */
const LONG_STREAK = 20;
/** A streak of long turns ends after this much idle time, or this much time in short turns. */
const STREAK_ENDS = { idle: 0.2, busy: 3 };
/** Low calls get only this much of a turn. */
const LOW_SHARE = 0.25;

/**
 * Tells from the event loop's turns whether the CPU is overloaded. A turn serves the calls that came during the turn
 * before, so its length is their wait. After a pause or a burst each turn is shorter than the last. Under overload
 * each is longer.
 */
export class EventLoopSignal {
  #turn = newTurn(0);
  #previousWorkMs = 0;
  /** The latest turns that were longer than `maxDelayMs`, with next to no rest between them. */
  #streak: { totalMs: number; longestMs: number; endedAt: LoopTime } | undefined;
  #overloadedUntil = -Infinity;

  constructor(private readonly maxDelayMs: number) {}

  /** A call has arrived or ended. */
  recordProgress({ busyMs }: LoopTime): void {
    const turn = this.#turn;
    turn.longestGapMs = Math.max(turn.longestGapMs, busyMs - turn.lastProgressAt);
    turn.firstProgressAt ??= busyMs;
    turn.lastProgressAt = busyMs;
  }

  endTurn(time: LoopTime): void {
    const { startedAt, firstProgressAt, lastProgressAt } = this.#turn;
    const lengthMs = time.busyMs - startedAt;
    if (lengthMs > this.maxDelayMs) {
      const { totalMs = 0, longestMs = 0 } = this.#currentStreak(time) ?? {};
      const endedAt = { busyMs: time.busyMs, idleMs: time.idleMs };
      this.#streak = { totalMs: totalMs + lengthMs, longestMs: Math.max(longestMs, lengthMs), endedAt };
    }
    this.#previousWorkMs = lastProgressAt - (firstProgressAt ?? lastProgressAt);
    this.#turn = newTurn(time.busyMs);
  }

  /** Judges a call that arrives now. */
  levelFor(time: LoopTime): ShedLevel {
    const { maxDelayMs } = this;
    const turn = this.#turn;
    this.recordProgress(time);
    turn.calls++;
    const elapsedMs = time.busyMs - turn.startedAt;
    if (elapsedMs + this.#previousWorkMs <= LOW_SHARE * maxDelayMs) return 'none';

    const now = time.busyMs + time.idleMs;
    if (now >= this.#overloadedUntil && !this.#startsOverload(time)) return 'none';
    if (now >= this.#overloadedUntil || elapsedMs > maxDelayMs) this.#overloadedUntil = now + CALM_MS;

    // What ran before the turn's first call, such as a job, would not get shorter by a refusal.
    const workMs = time.busyMs - (turn.firstProgressAt as number);
    if (workMs > maxDelayMs || workMs + this.#previousWorkMs > 2 * maxDelayMs) return 'normal';
    if (elapsedMs <= LOW_SHARE * maxDelayMs) return 'none';
    // The turns are short only because low calls are refused, as long as they last this long.
    if (elapsedMs > 2 * LOW_SHARE * maxDelayMs) this.#overloadedUntil = now + CALM_MS;
    return 'low';
  }

  #startsOverload(time: LoopTime): boolean {
    const { maxDelayMs } = this;
    const { startedAt, longestGapMs, calls } = this.#turn;
    // The longest gap between two calls may be a pause.
    const workMs = time.busyMs - startedAt - longestGapMs - calls * REFUSAL_COST_MS;
    const streak = this.#currentStreak(time);
    if (!streak) {
      const followsWork = this.#previousWorkMs > NEARLY_LONG_TURN * maxDelayMs;
      return workMs > (followsWork ? GROWN_TURN : HUGE_TURN) * maxDelayMs;
    }
    if (streak.totalMs - streak.longestMs > Math.max(LONG_STREAK * maxDelayMs, 3 * streak.longestMs))
      return true;
    return workMs > GROWN_TURN * maxDelayMs && time.busyMs - startedAt - longestGapMs > streak.longestMs;
  }

  #currentStreak({ idleMs }: LoopTime): { totalMs: number; longestMs: number } | undefined {
    const endedAt = this.#streak?.endedAt;
    if (!endedAt) return undefined;
    const hasEnded =
      idleMs - endedAt.idleMs > STREAK_ENDS.idle * this.maxDelayMs ||
      this.#turn.startedAt - endedAt.busyMs > STREAK_ENDS.busy * this.maxDelayMs;
    return hasEnded ? undefined : this.#streak;
  }
}

/** Its times are values of `LoopTime.busyMs`. */
interface Turn {
  readonly startedAt: number;
  firstProgressAt: number | undefined;
  lastProgressAt: number;
  longestGapMs: number;
  calls: number;
}

function newTurn(startedAt: number): Turn {
  return { startedAt, firstProgressAt: undefined, lastProgressAt: startedAt, longestGapMs: 0, calls: 0 };
}
