const whole = new Intl.NumberFormat('en');
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });

export const count = (value: number): string => whole.format(value);

/** Such as `0.4`, `12` or `1.5K`. */
export const compact = (value: number): string => short.format(value >= 10 ? Math.round(value) : value);

export const counted = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

export const mebibytes = (bytes: number): string => `${count(Math.round(bytes / 2 ** 20))} MiB`;

export const duration = (ms: number): string =>
  ms < 999.5 ? `${compact(ms)}\u00a0ms` : `${compact(ms / 1000)}\u00a0s`;

const UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000 });

/** The two largest units, such as `12 s` or `3 h 5 min`. */
export function age(ms: number): string {
  const largest = UNITS.findIndex(([, size]) => ms >= size);
  if (largest === -1) return '<\u00a01\u00a0s';
  return UNITS.slice(largest, largest + 2)
    .map(
      ([unit, size], index) =>
        [Math.floor((index === 0 ? ms : ms % UNITS[largest][1]) / size), unit] as const,
    )
    .filter(([amount]) => amount > 0)
    .map(([amount, unit]) => `${count(amount)}\u00a0${unit}`)
    .join(' ');
}

/** An `age` that is also exact for a short time. */
export const interval = (ms: number): string => (ms < 60_000 ? duration(ms) : age(ms));

export function fromNow(time: number, now: number): string {
  if (Math.abs(time - now) < 1000) return 'now';
  return time > now ? `in ${age(time - now)}` : `${age(now - time)} ago`;
}

/** In the browser's time zone, which it names, since a cron may have another. */
export const moment = (time: number): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'long' });

export const clock = (unixSeconds: number): string =>
  new Date(unixSeconds * 1000).toLocaleTimeString('en-GB');

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
