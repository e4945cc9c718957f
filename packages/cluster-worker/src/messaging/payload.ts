import { messageOf, PenstockError } from '@penstock/rate-limit/internal-base';
import { types } from 'node:util';

const MAX_BYTES = 8 * 1024 * 1024;

/** A payload as JSON text, which the primary passes on unread. Absent for `undefined`. */
export type Body = string | undefined;

/** `what` starts the error's sentence, such as `The payload of "flush"`. */
export function encode(value: unknown, what: string): Body {
  let body: Body;
  try {
    body = JSON.stringify(value, rejectNonJson);
  } catch (cause) {
    const reason = messageOf(cause).split('\n')[0];
    throw new PenstockError('PENSTOCK_NOT_JSON', `${what} is not JSON: ${reason}.`, { cause });
  }
  // A character takes three bytes at most, so most payloads need no counting.
  if (body !== undefined && body.length * 3 > MAX_BYTES && Buffer.byteLength(body) > MAX_BYTES) {
    const size = `${Buffer.byteLength(body)} bytes of JSON`;
    throw new PenstockError('PENSTOCK_TOO_LARGE', `${what} is ${size}, and the most is 8 MiB.`);
  }
  return body;
}

export function decode(body: Body): unknown {
  return body === undefined ? undefined : JSON.parse(body);
}

/** Roughly the characters that a message with this body takes. */
export function sizeOf(body: Body): number {
  return 100 + (body?.length ?? 0);
}

/** JSON would silently drop these, or turn them into `{}` or `null`. */
function rejectNonJson(key: string, value: unknown): unknown {
  let loss: string | undefined;
  if (typeof value === 'object') {
    if (types.isMap(value)) loss = 'a Map';
    else if (types.isSet(value)) loss = 'a Set';
    else if (types.isPromise(value)) loss = 'a promise';
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) loss = String(value);
  } else if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') {
    loss = `a ${typeof value}`;
  }
  if (loss) throw new TypeError(`${key ? JSON.stringify(key) : 'it'} is ${loss}`);
  return value;
}
