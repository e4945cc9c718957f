/** Milliseconds, or text such as `'500ms'`, `'30s'`, `'15m'`, `'1 hour'` or `'30d'`. */
export type Duration = number | string;

/** `count` seconds, in milliseconds. */
export const seconds = (count: number): number => count * 1000;
/** `count` minutes, in milliseconds. */
export const minutes = (count: number): number => count * seconds(60);
/** `count` hours, in milliseconds. */
export const hours = (count: number): number => count * minutes(60);
/** `count` days, in milliseconds. */
export const days = (count: number): number => count * hours(24);

const UNITS: [spelling: RegExp, ms: number][] = [
  [/^(|ms|msecs?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, seconds(1)],
  [/^(m|mins?|minutes?)$/, minutes(1)],
  [/^(h|hrs?|hours?)$/, hours(1)],
  [/^(d|days?)$/, days(1)],
  [/^(w|weeks?)$/, days(7)],
];

/** The milliseconds that `text` spells, or NaN. */
export function parseDuration(text: string): number {
  const spelt = text.trim().toLowerCase();
  if (spelt === 'infinity') return Infinity;
  const match = /^(\d+(?:\.\d+)?|\.\d+)\s*([a-z]*)$/.exec(spelt);
  const unit = match && UNITS.find(([spelling]) => spelling.test(match[2]));
  return unit ? Number(match[1]) * unit[1] : NaN;
}
