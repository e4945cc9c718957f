import { detached, type Timer } from '@penstock/rate-limit/internal-base';
import type { Clock } from '../jobs/clock.js';

interface Alarm {
  readonly at: number;
  readonly fire: () => void;
}

/** A clock that moves only when it is told to. It uses promises alone, which fake timers leave as they are. */
export class ManualClock implements Clock {
  #now: number;
  /** In the order in which they were set. There are few: one or two for each job name. */
  readonly #alarms = new Set<Alarm>();

  constructor(now: number) {
    this.#now = now;
  }

  now(): number {
    return this.#now;
  }

  at(at: number, fire: () => void): Timer {
    if (at <= this.#now) return this.soon(fire);
    const alarm = { at, fire };
    this.#alarms.add(alarm);
    return { cancel: () => void this.#alarms.delete(alarm) };
  }

  soon(fire: () => void): Timer {
    let isCancelled = false;
    void detached(() => Promise.resolve().then(() => isCancelled || fire()));
    return { cancel: () => void (isCancelled = true) };
  }

  /** Moves to the first alarm up to `end`, and fires it. If there is none, it moves to `end` and returns false. */
  step(end: number): boolean {
    let first: Alarm | undefined;
    for (const alarm of this.#alarms)
      if (alarm.at <= end && alarm.at < (first?.at ?? Infinity)) first = alarm;
    this.#now = Math.max(this.#now, first?.at ?? end);
    if (!first) return false;
    this.#alarms.delete(first);
    detached(first.fire);
    return true;
  }
}
