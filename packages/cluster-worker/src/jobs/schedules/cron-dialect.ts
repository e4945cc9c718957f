/** The names that @nestjs/schedule has and croner lacks. */
const PRESETS = new Map([
  ['@secondly', '* * * * * *'],
  ['@minutely', '* * * * *'],
  ['@weekdays', '0 0 * * 1-5'],
  ['@weekends', '0 0 * * 0,6'],
]);
/** The lowest and highest value of each field, seconds first. Sunday is both 0 and 7. */
const BOUNDS = [
  [0, 59],
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 7],
];
const WITH_STEP = /^(\*|\d+|[a-z]{3})(-\w+)?\/(\d+)$/i;

/** Respells what @nestjs/schedule takes and croner refuses, with the meaning that it has there. */
export function toCronerDialect(pattern: string): string {
  const preset = PRESETS.get(pattern.toLowerCase());
  if (preset) return preset;
  const fields = pattern.split(/\s+/);
  if (fields.length !== 5 && fields.length !== 6) return pattern;
  const bounds = BOUNDS.slice(-fields.length);
  return fields
    .map((field, index) =>
      field
        .split(',')
        .map((item) => respell(item, bounds[index]))
        .join(),
    )
    .join(' ');
}

function respell(item: string, [lowest, highest]: number[]): string {
  const [, start, end, step] = WITH_STEP.exec(item) ?? [];
  if (step === undefined) return item;
  // A step that is longer than the field leaves only its start.
  if (Number(step) > highest) return start === '*' ? String(lowest) : start;
  if (start === '*' || end !== undefined) return item;
  // "1/1" in a day's field must not count as a choice of days, which would add to the other day field's choice.
  const isFirst = highest === 7 ? /^(0*[01]|sun|mon)$/i.test(start) : Number(start) === lowest;
  return isFirst && Number(step) === 1 ? '*' : `${start}-${highest}/${step}`;
}
