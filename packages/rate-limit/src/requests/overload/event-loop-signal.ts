import type { CallCost } from './call-cost.js';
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
/** How much each call moves that share. */
const SHARE_WEIGHT = 0.02;

// In multiples of `maxDelayMs`.
/** A turn with this much work is overload, if it follows long turns and is longer than all of them. */
const GROWN_TURN = 2;
/** The same for a turn whose calls were held. It is refused from its start, so it must be surely more than a burst. */
const GROWN_HELD_TURN = 3;
/** A turn with this much work counts as a long one for that rule. */
const NEARLY_LONG_TURN = 0.6;
/** After a turn with this much work, the next turn's calls are counted before they run. */
const COSTLY_TURN = 0.25;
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
  /** What refusing all the calls that were held for this turn would save. */
  #heldWorkMs = 0;
  #nearlyLongTurnAt = -Infinity;
  /** The latest turns that were longer than `maxDelayMs`, with next to no rest between them. */
  #streak: { totalMs: number; longestMs: number; endedAt: LoopTime } | undefined;
  #overloadedUntil = -Infinity;
  /** Of the routes whose calls have ended in this turn. */
  readonly #costsToUpdate: CallCost[] = [];
  /** The share of the latest calls that came too late in their turn. */
  #shedShare = 0;

  constructor(private readonly maxDelayMs: number) {}

  callHeld(cost: CallCost): void {
    this.#heldWorkMs += Math.max(0, cost.ms - REFUSAL_COST_MS);
  }

  callPassed(): void {
    this.#turn.calls++;
  }

  callStarted(cost: CallCost): void {
    this.#turn.comingWorkMs += cost.ms;
  }

  callEnded(cost: CallCost, time: LoopTime): void {
    const turn = this.#turn;
    if (turn.firstProgressAt !== undefined) turn.endedWorkMs += time.busyMs - turn.lastProgressAt;
    turn.ended++;
    turn.comingWorkMs = Math.max(0, turn.comingWorkMs - cost.ms);
    if (cost.endedInTurn++ === 0) this.#costsToUpdate.push(cost);
    this.recordProgress(time);
  }

  /** A call has arrived, gone on or ended. */
  recordProgress({ busyMs }: LoopTime): void {
    const turn = this.#turn;
    turn.longestGapMs = Math.max(turn.longestGapMs, busyMs - turn.lastProgressAt);
    turn.firstProgressAt ??= busyMs;
    turn.lastProgressAt = busyMs;
  }

  /**
   * The many short turns that accept connections while calls are held count as part of the turn before them.
   * Returns whether to hold the next turn's calls until all are read, which tells in advance whether it will be longer.
   */
  endTurn(time: LoopTime, wasHolding: boolean): boolean {
    const { startedAt, firstProgressAt, lastProgressAt, ended, endedWorkMs } = this.#turn;
    while (this.#costsToUpdate.length > 0) this.#costsToUpdate.pop()?.endTurn(endedWorkMs / ended);
    const lengthMs = time.busyMs - startedAt;
    if (lengthMs > this.maxDelayMs) {
      const { totalMs = 0, longestMs = 0 } = this.#currentStreak(time) ?? {};
      const endedAt = { busyMs: time.busyMs, idleMs: time.idleMs };
      this.#streak = { totalMs: totalMs + lengthMs, longestMs: Math.max(longestMs, lengthMs), endedAt };
    }
    const workMs = lastProgressAt - (firstProgressAt ?? lastProgressAt);
    this.#previousWorkMs = wasHolding ? this.#previousWorkMs + workMs : workMs;
    if (this.#previousWorkMs > NEARLY_LONG_TURN * this.maxDelayMs)
      this.#nearlyLongTurnAt = time.busyMs + time.idleMs;
    if (!wasHolding) this.#heldWorkMs = 0;
    this.#turn = newTurn(time.busyMs);
    return endedWorkMs - ended * REFUSAL_COST_MS > COSTLY_TURN * this.maxDelayMs;
  }

  /** Judges a call that arrives now. */
  levelFor(time: LoopTime): ShedLevel {
    this.recordProgress(time);
    this.#turn.calls++;
    const now = time.busyMs + time.idleMs;
    const level = this.#levelUnderOverload(time);
    if (now >= this.#overloadedUntil) {
      if (level === 'none' || !this.#startsOverload(time, level)) return 'none';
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
    const { startedAt, firstProgressAt = busyMs, comingWorkMs } = this.#turn;
    // What ran before the turn's first call, such as a job, would not get shorter by a refusal.
    const workMs = busyMs - firstProgressAt + comingWorkMs;
    if (workMs > maxDelayMs || workMs + this.#previousWorkMs > 2 * maxDelayMs) return 'normal';
    return Math.max(busyMs - startedAt, workMs) > LOW_SHARE * maxDelayMs ? 'low' : 'none';
  }

  #startsOverload(time: LoopTime, level: ShedLevel): boolean {
    const { maxDelayMs } = this;
    const { startedAt, longestGapMs, calls, endedWorkMs, comingWorkMs } = this.#turn;
    // The longest gap between two calls may be a pause.
    const correctionMs = comingWorkMs - longestGapMs - calls * REFUSAL_COST_MS;
    const lengthMs = time.busyMs - startedAt + correctionMs;
    // Only what refusals would save counts as work, and not the reading of requests.
    const workMs = endedWorkMs + correctionMs;
    // Costs are estimates, so the held calls count only once the turn has proved to be long.
    const heldWorkMs = level === 'normal' ? this.#heldWorkMs : 0;
    const isGrown = workMs > GROWN_TURN * maxDelayMs || heldWorkMs > GROWN_HELD_TURN * maxDelayMs;
    const streak = this.#currentStreak(time);
    if (!streak) {
      const followsWork = startedAt + time.idleMs - this.#nearlyLongTurnAt < STREAK_ENDS.idle * maxDelayMs;
      return followsWork ? isGrown : workMs > HUGE_TURN * maxDelayMs;
    }
    if (streak.totalMs - streak.longestMs > Math.max(LONG_STREAK * maxDelayMs, 3 * streak.longestMs))
      return true;
    return isGrown && Math.max(lengthMs, heldWorkMs) > streak.longestMs;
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
  /** What the calls that were let in will still cost. A handler that awaits first does its work in a later turn. */
  comingWorkMs: number;
  ended: number;
  /** The time just before each of those ends. Calls that one answer of a store resumes all end after the last. */
  endedWorkMs: number;
}

function newTurn(startedAt: number): Turn {
  return {
    startedAt,
    firstProgressAt: undefined,
    lastProgressAt: startedAt,
    longestGapMs: 0,
    calls: 0,
    comingWorkMs: 0,
    ended: 0,
    endedWorkMs: 0,
  };
}
