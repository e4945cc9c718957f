import type { ShedLevel } from './priority.js';

/** For how long the event loop has been busy and idle, since any fixed moment. */
export interface LoopTime {
  readonly busyMs: number;
  readonly idleMs: number;
}

/** About what a refusal costs. To refuse calls that cost no more would save nothing. */
const REFUSAL_COST_MS = 0.5;
/** An overload is over when, for this long, no normal call and less than `LASTING_SHARE` of all had to be refused. */
const CALM_MS = 1000;
const LASTING_SHARE = 0.3;

/** How much each call moves the two averages. */
const COST_WEIGHT = 0.2;
const SHARE_WEIGHT = 0.02;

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
  #nearlyLongTurnAt = -Infinity;
  /** The latest turns that were longer than `maxDelayMs`, with next to no rest between them. */
  #streak: { totalMs: number; longestMs: number; endedAt: LoopTime } | undefined;
  #overloadedUntil = -Infinity;
  /** The loop's time that a call takes just before it ends, on average. */
  #callCostMs = 0;
  /** The share of the latest calls that came too late in their turn. */
  #shedShare = 0;

  constructor(private readonly maxDelayMs: number) {}

  callStarted(): void {
    this.#turn.started++;
  }

  callEnded(time: LoopTime): void {
    const { firstProgressAt, lastProgressAt } = this.#turn;
    // One pause must not raise the average much.
    const costMs = Math.min(time.busyMs - lastProgressAt, 2 * this.#callCostMs + 1);
    if (firstProgressAt !== undefined) this.#callCostMs += (costMs - this.#callCostMs) * COST_WEIGHT;
    this.#recordProgress(time);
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
    if (this.#previousWorkMs > NEARLY_LONG_TURN * this.maxDelayMs)
      this.#nearlyLongTurnAt = time.busyMs + time.idleMs;
    this.#turn = newTurn(time.busyMs);
  }

  /** Judges a call that arrives now. */
  levelFor(time: LoopTime): ShedLevel {
    this.#recordProgress(time);
    this.#turn.calls++;
    const now = time.busyMs + time.idleMs;
    const level = this.#levelUnderOverload(time);
    if (now >= this.#overloadedUntil) {
      if (level === 'none' || !this.#startsOverload(time)) return 'none';
      this.#shedShare = 1;
    }
    // The turns are short now because calls are refused, so it is the refusals that tell whether it is over.
    this.#shedShare += ((level === 'none' ? 0 : 1) - this.#shedShare) * SHARE_WEIGHT;
    if (level === 'normal' || (level === 'low' && this.#shedShare > LASTING_SHARE))
      this.#overloadedUntil = now + CALM_MS;
    return level;
  }

  #levelUnderOverload({ busyMs }: LoopTime): ShedLevel {
    const { maxDelayMs } = this;
    const { startedAt, firstProgressAt = busyMs } = this.#turn;
    // What ran before the turn's first call, such as a job, would not get shorter by a refusal.
    const workMs = Math.max(busyMs - firstProgressAt, this.#expectedWorkMs);
    if (workMs > maxDelayMs || workMs + this.#previousWorkMs > 2 * maxDelayMs) return 'normal';
    return Math.max(busyMs - startedAt, workMs) > LOW_SHARE * maxDelayMs ? 'low' : 'none';
  }

  /** A handler that first awaits something does its work in a later turn, when it is too late to refuse. */
  get #expectedWorkMs(): number {
    return this.#turn.started * this.#callCostMs;
  }

  /** A call has arrived or ended. */
  #recordProgress({ busyMs }: LoopTime): void {
    const turn = this.#turn;
    turn.longestGapMs = Math.max(turn.longestGapMs, busyMs - turn.lastProgressAt);
    turn.firstProgressAt ??= busyMs;
    turn.lastProgressAt = busyMs;
  }

  #startsOverload(time: LoopTime): boolean {
    const { maxDelayMs } = this;
    const { startedAt, longestGapMs, calls } = this.#turn;
    // The longest gap between two calls may be a pause.
    const lengthMs = Math.max(time.busyMs - startedAt - longestGapMs, this.#expectedWorkMs);
    const workMs = lengthMs - calls * REFUSAL_COST_MS;
    const streak = this.#currentStreak(time);
    if (!streak) {
      const followsWork = startedAt + time.idleMs - this.#nearlyLongTurnAt < STREAK_ENDS.idle * maxDelayMs;
      return workMs > (followsWork ? GROWN_TURN : HUGE_TURN) * maxDelayMs;
    }
    if (streak.totalMs - streak.longestMs > Math.max(LONG_STREAK * maxDelayMs, 3 * streak.longestMs))
      return true;
    return workMs > GROWN_TURN * maxDelayMs && lengthMs > streak.longestMs;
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
  /** The calls that were not refused. */
  started: number;
}

function newTurn(startedAt: number): Turn {
  return {
    startedAt,
    firstProgressAt: undefined,
    lastProgressAt: startedAt,
    longestGapMs: 0,
    calls: 0,
    started: 0,
  };
}
