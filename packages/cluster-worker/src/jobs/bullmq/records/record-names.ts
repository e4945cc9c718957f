import { createHash } from 'node:crypto';

/** Begins the name of all that is stored beside BullMQ's queues. The number is the version of the format. */
export const RECORD_PREFIX = '%penstock/1';

/** A short hash, so that text of any length and any characters can be part of a key. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('base64url').slice(0, 22);
}
