import type { JobInfo } from '../jobs/job.js';
import type { FailedJobView } from './view.js';

const HIDDEN = '[hidden]';
const SECRET_NAME = /(api|access|private)[-_ ]?key|token|secret|passw(or)?d|authorization|cookie|credential/i;
/** What leads up to a secret within text: `?api_key=…`, `"token": "…"`, `Bearer …`, `https://user:…@`. */
const SECRET_PREFIXES = [
  /(?:api[-_ ]?key|token|secret|password)\\?["']?\s?[=:]\s?\\?["']?/,
  /\bBearer /,
  /:\/\/[^\s:/@]{0,100}:(?=[^\s/@]{1,200}@)/,
];
const SECRET_IN_TEXT = new RegExp(
  `(${SECRET_PREFIXES.map(({ source }) => source).join('|')})[^\\s&"',;@\\\\]+`,
  'gi',
);
/** Text is searched this far beyond where it is cut, so that a secret which the cut splits is still known as one. */
const OVERLAP = 400;
/** Shorter text turns up in a message by chance. */
const SHORTEST_SECRET = 6;
const MAX_SECRETS = 100;
const MAX_LENGTH = { error: 500, stack: 4000, data: 4000 };

/** A job as the page shows it: short, and without what looks like a secret. */
export function showFailedJob({ name, id, attempts, data, error }: JobInfo): FailedJobView {
  const secrets = new Set<string>();
  const shownData = JSON.stringify(data ?? null, hidingInto(secrets), 2);
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  const clean = (text: string, maxLength: number): string => {
    const withoutKnown = longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
    const shown = withoutKnown.slice(0, maxLength + OVERLAP).replace(SECRET_IN_TEXT, `$1${HIDDEN}`);
    const isTruncated = Math.max(shown.length, withoutKnown.length) > maxLength;
    return isTruncated ? `${shown.slice(0, maxLength)}…` : shown;
  };
  return {
    name,
    id,
    attempts,
    error: clean(error ? `${error.name}: ${error.message}` : 'No error was kept.', MAX_LENGTH.error),
    stack: clean(error?.stack ?? '', MAX_LENGTH.stack),
    data: clean(shownData, MAX_LENGTH.data),
  };
}

/** A replacer for `JSON.stringify`. It notes what it hides, since an error's message may repeat it. */
function hidingInto(secrets: Set<string>): (field: string, value: unknown) => unknown {
  const note = (_field: string, value: unknown): unknown => {
    // In "Bearer …" or "session=…" the secret is only a part.
    const parts = typeof value === 'string' ? [value, ...value.split(/[\s;=]+/, MAX_SECRETS).slice(1)] : [];
    for (const part of parts)
      if (part.length >= SHORTEST_SECRET && secrets.size < MAX_SECRETS) secrets.add(part);
    return value;
  };
  return (field, value) => {
    if (!SECRET_NAME.test(field)) return value;
    JSON.stringify(value, note);
    return HIDDEN;
  };
}
