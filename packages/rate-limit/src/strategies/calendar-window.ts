import type { Calendar } from './calendar.js';
import { FixedWindow } from './fixed-window.js';
import type { Limit } from './policy.js';
import type { Counter } from './strategy.js';

/** A fixed window for a limit with a `period`: it ends with the period, whenever the key's first hit came. */
export class CalendarWindow extends FixedWindow {
  constructor(
    limit: Limit,
    private readonly calendar: Calendar,
  ) {
    super(limit);
  }

  override spend(counter: Counter, now: number, amount: number): void {
    if (counter.expiresAt <= now && amount > 0) counter.expiresAt = this.calendar.spanAt(now).end;
    counter.spent += amount;
  }

  override refund(counter: Counter, now: number, amount: number, spentAt = now): void {
    if (spentAt >= this.calendar.spanAt(now).start) counter.spent = Math.max(0, counter.spent - amount);
  }
}
