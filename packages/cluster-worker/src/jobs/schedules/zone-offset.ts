/** Longer than any change of the clocks. */
const MARGIN_MS = 3 * 3_600_000;
const OFFSET = /GMT(?:([+-])(\d\d):(\d\d))?$/;

/** One for each zone in use, of which there are a few hundred at most. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** How many milliseconds the zone is ahead of UTC at that time, or `NaN` if its clocks change within hours of it. */
export function steadyOffsetMs(timeZone: string, at: number): number {
  const before = offsetMs(timeZone, at - MARGIN_MS);
  return before === offsetMs(timeZone, at + MARGIN_MS) ? before : NaN;
}

function offsetMs(timeZone: string, at: number): number {
  let format = formats.get(timeZone);
  if (!format)
    formats.set(timeZone, (format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })));
  const match = OFFSET.exec(format.format(at));
  if (!match) return NaN;
  const [, sign, hours = 0, minutes = 0] = match;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
