import { messageOf, PenstockError, type ErrorCode } from '@penstock/rate-limit/internal-base';
import { inspect } from 'node:util';
import { escapeAroundFrames, escapeControls } from './safe-logger.js';

/** An error on its way to another process. */
export interface ErrorData {
  name: string;
  message: string;
  stack?: string;
  code?: string | number;
}

/** Whatever was thrown, as data. An object that has no message is shown with `inspect`. */
export function packError(error: unknown): ErrorData {
  const { name, message, stack, code } = Object(error) as Record<string, unknown>;
  const hasNoMessage = typeof error === 'object' && typeof message !== 'string';
  return {
    name: typeof name === 'string' ? name : 'Error',
    message: hasNoMessage ? inspect(error) : messageOf(error),
    ...(typeof stack === 'string' && { stack }),
    ...((typeof code === 'string' || typeof code === 'number') && { code }),
  };
}

export function unpackError({ name, message, stack, code }: ErrorData): Error {
  const error = name === 'PenstockError' ? new PenstockError(code as ErrorCode, message) : new Error(message);
  return Object.assign(error, { name }, stack && { stack }, code !== undefined && { code });
}

/** What was thrown, for a log line: its message on one line, and its stack unless it is an error of ours. */
export function formatError(error: unknown): string {
  const { stack, message } = packError(error);
  // Our message may contain its cause's stack, which is already escaped.
  if (error instanceof PenstockError) return escapeAroundFrames(message);
  if (!stack) return escapeControls(message);
  const whole = stack.includes(message) ? stack : `${message} ${stack}`;
  // A line of the message may look like a frame.
  const messageEnd = whole.indexOf(message) + message.length;
  return escapeControls(whole.slice(0, messageEnd)) + escapeAroundFrames(whole.slice(messageEnd));
}
