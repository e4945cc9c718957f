import { messageOf, PenstockError, type ErrorCode } from '@penstock/rate-limit/internal-base';
import { inspect } from 'node:util';
import { escapeAroundFrames, escapeControls } from './safe-logger.js';

/** The most errors that are kept from inside one error, and the length of each of their texts. */
const MAX_REASONS = 10;
const MAX_REASON_LENGTH = 1000;

/** An error on its way to another process. */
export interface ErrorData {
  name: string;
  message: string;
  stack?: string;
  code?: string | number;
  cause?: ErrorData;
  errors?: ErrorData[];
}

/** Whatever was thrown, as data, with the reasons inside it. An object that has no message is shown with `inspect`. */
export function packError(error: unknown): ErrorData {
  const packed = packFields(error);
  // Our own messages state their cause, without the secrets that it may hold.
  if (error instanceof PenstockError) return packed;

  // Breadth first, so that a long chain under one reason doesn't push out the others.
  const found = new Map([[error, packed]]);
  const add = (reason: unknown): ErrorData[] => {
    if (reason === undefined || reason === null || found.has(reason) || found.size > MAX_REASONS) return [];
    const data = shorten(packFields(reason));
    found.set(reason, data);
    return [data];
  };
  for (const [outer, data] of found) {
    if (outer instanceof PenstockError) continue;
    const [cause] = add(fieldOf(outer, 'cause'));
    const list = fieldOf(outer, 'errors');
    const errors = Array.isArray(list) ? list.slice(0, MAX_REASONS).flatMap(add) : [];
    Object.assign(data, cause && { cause }, errors.length > 0 && { errors });
  }
  return packed;
}

function packFields(error: unknown): ErrorData {
  const [name, message, stack, code] = ['name', 'message', 'stack', 'code'].map((key) => fieldOf(error, key));
  const hasNoMessage = typeof error === 'object' && typeof message !== 'string';
  return {
    name: typeof name === 'string' ? name : 'Error',
    message: hasNoMessage ? inspect(error) : messageOf(error),
    ...(typeof stack === 'string' && { stack }),
    ...((typeof code === 'string' || typeof code === 'number') && { code }),
  };
}

/** A getter that throws must not hide the error itself. */
function fieldOf(error: unknown, key: string): unknown {
  try {
    return Object(error)[key];
  } catch {
    return undefined;
  }
}

function shorten(data: ErrorData): ErrorData {
  for (const field of ['name', 'message', 'stack', 'code'] as const) {
    const value = data[field];
    if (typeof value === 'string') data[field] = value.slice(0, MAX_REASON_LENGTH);
  }
  return data;
}

export function unpackError({ name, message, stack, code, cause, errors }: ErrorData): Error {
  const options = cause && { cause: unpackError(cause) };
  const error =
    name === 'PenstockError' ? new PenstockError(code as ErrorCode, message) : new Error(message, options);
  const inner = errors && { errors: errors.map(unpackError) };
  return Object.assign(error, { name }, stack && { stack }, code !== undefined && { code }, inner);
}

/** The messages of the errors inside this one, outermost first, but for those that its own message has. */
export function reasonsOf(error: ErrorData): string[] {
  return [...(error.cause ? [error.cause] : []), ...(error.errors ?? [])].flatMap((inner) => {
    const { message, code = '' } = inner;
    const text = message.includes(String(code)) ? message : `${message} (${code})`.trim();
    return [...(error.message.includes(text) ? [] : [text]), ...reasonsOf(inner)];
  });
}

/** What was thrown, for a log line: its message and reasons on one line, and its stack unless it is an error of ours. */
export function formatError(error: unknown): string {
  const packed = packError(error);
  const { stack, message } = packed;
  // Our message may contain its cause's stack, which is already escaped.
  if (error instanceof PenstockError) return escapeAroundFrames(message);
  const reasons = escapeControls(
    reasonsOf(packed)
      .map((reason) => `, caused by: ${reason}`)
      .join(''),
  );
  if (!stack) return escapeControls(message) + reasons;
  const whole = stack.includes(message) ? stack : `${message} ${stack}`;
  // A line of the message may look like a frame.
  const messageEnd = whole.indexOf(message) + message.length;
  return escapeControls(whole.slice(0, messageEnd)) + reasons + escapeAroundFrames(whole.slice(messageEnd));
}
