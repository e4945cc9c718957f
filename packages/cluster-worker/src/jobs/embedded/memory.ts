import { getHeapStatistics } from 'node:v8';

const MIB = 1024 * 1024;
/** V8's limit includes the space for new objects, which may be larger than the rest and holds no job for long. */
const HEAP_BYTES = Math.min(
  getHeapStatistics().heap_size_limit,
  oldSpaceBytesIn([process.env.NODE_OPTIONS, ...process.execArgv].join(' ')),
);
/** What is left once a Nest app has been loaded. */
const FREE_BYTES = Math.max(HEAP_BYTES - 32 * MIB, HEAP_BYTES / 2);

/** The rest is for the app, for messages on their way, and for small jobs, which take up to twice what they count. */
export const DEFAULT_MAX_BYTES = Math.min(512 * MIB, Math.floor(FREE_BYTES / 3));
/** Plain text that was cut from wide text is counted as one byte a character, but may take two. */
export const LARGEST_MAX_BYTES = Math.floor(FREE_BYTES * 0.4);

/** The characters of one list that this process asks for. It holds them as text and parsed at once. */
export const MAX_ANSWER_SIZE = Math.floor(HEAP_BYTES / 8);
/** The same for a process of protocol revision 1. It takes a list as one message, which the primary must build. */
export const MAX_WHOLE_ANSWER_SIZE = Math.min(192 * MIB, Math.floor(HEAP_BYTES / 16));
/** The characters of results and events that the primary holds for one process that isn't reading. */
export const MAX_UNREAD_SIZE = Math.floor(HEAP_BYTES / 16);

/** The last `--max-old-space-size` among Node's options. V8 takes 0 as none. */
export function oldSpaceBytesIn(options: string): number {
  const last = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1);
  return Number(last?.[1]) * MIB || Infinity;
}

/** The larger of a text's sizes on disk and in memory, where one wide character makes all of them take two bytes. */
export function bytesOf(text: string | undefined): number {
  if (text === undefined) return 0;
  // Counting costs more than a short text could be off by.
  if (text.length < 64) return text.length;
  const bytes = Buffer.byteLength(text);
  return bytes > text.length && /[\u0100-\uffff]/.test(text) ? Math.max(bytes, 2 * text.length) : bytes;
}

/** Roughly the characters that a value takes in a message. Users' JSON is text here, so nothing is nested deeply. */
export function sizeInMessage(value: unknown): number {
  if (typeof value === 'string') return value.length + 8;
  if (typeof value !== 'object' || value === null) return 8;
  let size = 8;
  for (const field of Object.values(value)) size += sizeInMessage(field);
  return size;
}
