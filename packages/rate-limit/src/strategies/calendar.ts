import { days, hours } from '../base/options/duration.js';
import type { Limit, Period } from './policy.js';

/** One period, in Unix milliseconds. `end` is the start of the next. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const HOUR_MS = hours(1);
const DAY_MS = days(1);

/** No period lasts this long, whatever the clocks do. */
const LONGEST_MS: Record<Period, number> = { hour: hours(4), day: days(3), week: days(9), month: days(33) };

/** Enough for a period and both of its neighbours, while it turns. */
const KEPT_SPANS = 4;

/** The periods of one kind in one time zone. `Intl` is slow, so each is worked out once. */
export class Calendar {
  readonly #offsets: Intl.DateTimeFormat;
  /** The latest first. */
  #spans: Span[] = [];

  constructor(
    private readonly period: Period,
    timeZone: string,
  ) {
    this.#offsets = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  }

  spanAt(time: number): Span {
    for (const span of this.#spans) if (span.start <= time && time < span.end) return span;

    // Walking up from an earlier period gives one answer, even where the clocks go back over a boundary.
    let start = this.#boundaryAfter(time - LONGEST_MS[this.period]);
    let end = this.#boundaryAfter(start);
    while (end <= time) [start, end] = [end, this.#boundaryAfter(end)];
    this.#spans = [{ start, end }, ...this.#spans].slice(0, KEPT_SPANS);
    return this.#spans[0];
  }

  /** The first instant at which the zone's clocks reach the next period, or jump into it. */
  #boundaryAfter(time: number): number {
    let offset = this.#offsetAt(time);
    const next = nextStart(this.period, time + offset);
    while (this.#offsetAt(next - offset) !== offset) {
      time = this.#clockChangeBetween(time, next - offset);
      offset = this.#offsetAt(time);
      // An hour that the clocks repeat is a period of its own.
      const repeatsHour = this.period === 'hour' && time + offset <= next - HOUR_MS;
      if (time + offset >= next || repeatsHour) return time;
    }
    return next - offset;
  }

  #clockChangeBetween(before: number, after: number): number {
    const offset = this.#offsetAt(before);
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (this.#offsetAt(middle) === offset) before = middle;
      else after = middle;
    }
    return after;
  }

  /** How far the zone's clocks are ahead of UTC, in milliseconds. `Intl` writes it as `GMT+05:45`, or `GMT` for 0. */
  #offsetAt(time: number): number {
    const [, sign, h = 0, m = 0, s = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(this.#offsets.format(time)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(h) * 3600 + Number(m) * 60 + Number(s));
  }
}

/** Both times are readings of a wall clock, written as if it were in UTC. */
function nextStart(period: Period, wallTime: number): number {
  if (period === 'hour') return (Math.floor(wallTime / HOUR_MS) + 1) * HOUR_MS;
  const date = new Date(wallTime);
  if (period === 'month') return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1);
  const daysSinceMonday = (date.getUTCDay() + 6) % 7;
  return (Math.floor(wallTime / DAY_MS) + (period === 'day' ? 1 : 7 - daysSinceMonday)) * DAY_MS;
}

/** There are only so many zones, so this needs no bound. */
const calendars = new Map<string, Calendar>();

/** The calendar of a limit that has a `period`. */
export function calendarOf({ period, timeZone = 'UTC' }: Limit): Calendar | undefined {
  if (period === undefined) return undefined;
  const id = `${period} ${timeZone.toLowerCase()}`;
  let calendar = calendars.get(id);
  if (!calendar) calendars.set(id, (calendar = new Calendar(period, timeZone)));
  return calendar;
}
