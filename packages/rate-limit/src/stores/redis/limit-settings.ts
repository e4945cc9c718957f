import { calendarOf } from '../../strategies/calendar.js';
import type { Limit } from '../../strategies/policy.js';
import type { Settings } from './batched-script.js';

/** A script that finds its time outside the periods that it was given does nothing, and replies with only the time. */
const TIME_ONLY_BYTES = 8;

/**
 * The limits' amounts, as the counters script reads them. Lua has no zone rules, so a limit with a `period` also
 * brings the boundaries of the current period and its two neighbours, and Redis's clock picks one of the three.
 */
export class LimitSettings implements Settings {
  #bytes: Buffer;
  /** When the first of the current periods ends. */
  #staleAt = Infinity;
  /** How far Redis's clock is ahead of this process's. It is measured only if it matters. */
  #skewMs = 0;

  constructor(private readonly limits: readonly Limit[]) {
    this.#bytes = this.#write();
  }

  bytes(): Buffer {
    if (this.#staleAt < Infinity && Date.now() + this.#skewMs >= this.#staleAt) this.#bytes = this.#write();
    return this.#bytes;
  }

  wereRefused(reply: Buffer): boolean {
    if (reply.length !== TIME_ONLY_BYTES) return false;
    this.#skewMs = reply.readDoubleLE() - Date.now();
    this.#bytes = this.#write();
    return true;
  }

  #write(): Buffer {
    const now = Date.now() + this.#skewMs;
    this.#staleAt = Math.min(...this.limits.map((limit) => calendarOf(limit)?.spanAt(now).end ?? Infinity));
    return Buffer.concat(this.limits.map((limit) => writeLimit(limit, now)));
  }
}

function writeLimit(limit: Limit, now: number): Buffer {
  const { id, windowMs, capacity, rate, initialTokens, minTokens, blockDurationMs } = limit;
  const numbers = [windowMs, capacity, rate, initialTokens, minTokens, blockDurationMs];
  const calendar = calendarOf(limit);
  if (calendar) {
    const { start, end } = calendar.spanAt(now);
    numbers.push(calendar.spanAt(start - 1).start, start, end, calendar.spanAt(end).end);
  }
  const bytes = Buffer.alloc(id.length + 1 + numbers.length * 8);
  let offset = bytes.write(id) + 1;
  for (const number of numbers) offset = bytes.writeDoubleLE(number, offset);
  return bytes;
}
