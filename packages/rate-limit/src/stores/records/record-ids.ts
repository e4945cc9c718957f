import { createHash } from 'node:crypto';

const NEEDS_ESCAPE = /[^a-z0-9.:_@-]/g;
const LONGEST_PART = 72;

/** The start of the ids of a limiter's records, or of every limiter's. */
export function counterPrefix(limiter?: string): string {
  return limiter === undefined ? 'c/' : `c/${idPart(limiter)}/`;
}

export function leaseId(name: string): string {
  return `l/${idPart(name)}`;
}

/** Any text in a form that every database keeps apart from any other: short, lower-case ASCII with no `/`. */
export function idPart(text: string): string {
  const escaped = text.replace(NEEDS_ESCAPE, (unit) => `=${unit.charCodeAt(0).toString(16)};`);
  if (escaped.length <= LONGEST_PART) return escaped;
  return `#${createHash('sha256').update(text, 'utf16le').digest('hex')}`;
}

/** Spreads ids over `count` queues. */
export function queueIndexOf(id: string, count: number): number {
  let sum = 0;
  for (let i = 0; i < id.length; i++) sum += id.charCodeAt(i);
  return sum % count;
}

/** Sorts after every id that starts with `prefix`, and before every later one. */
export function endOfPrefix(prefix: string): string {
  return `${prefix}~`;
}
