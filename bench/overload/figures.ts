import { quantile } from '../row.js';
import { IN_TIME_MS, type Call } from './paced-load.js';

/** What became of one phase's calls. Shares are from 0 to 1. */
export interface Figures {
  /** The calls that succeeded within a second, for each second. */
  readonly served: number;
  /** Of all the calls that succeeded. */
  readonly p99Ms: number;
  /** The share of calls that went a second without any answer. */
  readonly unanswered: number;
  /** The share of each priority's calls that succeeded within a second. */
  readonly succeeded: Record<Call['priority'], number>;
}

const isInTime = ({ tookMs = Infinity }: Call): boolean => tookMs <= IN_TIME_MS;
const isServed = (call: Call): boolean => call.status === 200 && isInTime(call);

/** Counts by when the answer came, so that a queue worked off afterwards adds nothing. */
export function servedPerSecond(calls: Call[], fromMs: number, toMs: number): number {
  const answeredAt = calls.filter(isServed).map(({ at, tookMs = 0 }) => at + tookMs);
  return (answeredAt.filter((at) => at >= fromMs && at < toMs).length * 1000) / (toMs - fromMs);
}

export function figuresOf(calls: Call[], seconds: number): Figures {
  const successOf = (priority: Call['priority']): number => {
    const own = calls.filter((call) => call.priority === priority);
    return own.filter(isServed).length / own.length;
  };
  const times = calls.filter(({ status }) => status === 200).map(({ tookMs }) => tookMs as number);
  return {
    served: servedPerSecond(calls, 0, seconds * 1000),
    p99Ms: times.length > 0 ? quantile(times, 0.99) : Infinity,
    unanswered: 1 - calls.filter(isInTime).length / calls.length,
    succeeded: { low: successOf('low'), normal: successOf('normal'), critical: successOf('critical') },
  };
}

export const percent = (share: number, digits = 0): string => `${Number((share * 100).toFixed(digits))}%`;

/** A figure that misses its target is bold. */
export const judged = (text: string, isMet: boolean): string => (isMet ? text : `**${text}**`);
