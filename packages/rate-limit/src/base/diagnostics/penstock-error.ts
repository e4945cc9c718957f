/** A stable name for an error or warning. docs/errors.md lists them all. */
export type ErrorCode = `PENSTOCK_${string}`;

const BRAND = Symbol.for('penstock.error');

/** An error of Penstock's own. Tell one from another by `code`: the wording may change. */
export class PenstockError extends Error {
  override readonly name: string = 'PenstockError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(withCode(code, message), options);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** An app may load both the ESM and the CommonJS build, and `instanceof` must see through that. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== PenstockError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** Ends a message or a log line with its code, once. */
export function withCode(code: ErrorCode, message: string): string {
  return message.endsWith(`[${code}]`) ? message : `${message} [${code}]`;
}

/** For a message that becomes part of another. */
export function withoutCode(message: string): string {
  return message.replace(/ \[PENSTOCK_\w+\]$/, '');
}

/** The text of whatever was thrown. */
export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  // A connection that failed on both IPv4 and IPv6 is an AggregateError with a code and no message.
  const { message, code } = error as { message?: unknown; code?: unknown };
  return String(message || code || 'unknown error');
}
