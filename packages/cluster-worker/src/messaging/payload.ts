import { messageOf, PenstockError } from '@penstock/rate-limit/internal-base';
import { types } from 'node:util';

const MAX_BYTES = 8 * 1024 * 1024;

/** A payload as JSON text, which the primary passes on unread. Absent for `undefined`. */
export type Body = string | undefined;

/**
 * `what` starts the error's sentence, such as `The payload of "flush"`. An `Error` becomes its name, message and own
 * fields. `onEmptied` gets the type of each other value that is taken although its content is lost, such as `RegExp`.
 */
export function encode(value: unknown, what: string, onEmptied?: (type: string) => void): Body {
  let body: Body;
  try {
    body = JSON.stringify(value, replacer(onEmptied));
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

function replacer(onEmptied?: (type: string) => void): (key: string, value: unknown) => unknown {
  // One copy for each error, or `JSON.stringify` wouldn't see a cycle through it.
  let copies: Map<Error, object> | undefined;
  return function (this: Record<string, unknown>, key, value) {
    rejectNonJson(key, value);
    if (value === null && onEmptied && types.isDate(this[key])) onEmptied('Invalid Date');
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype || prototype === null) return value;

    if (isError(value)) {
      copies ??= new Map();
      if (!copies.has(value))
        copies.set(value, { name: String(value.name), message: String(value.message), ...(value as object) });
      return copies.get(value);
    }
    if (onEmptied && hasOnlyHiddenContent(value)) onEmptied(prototype.constructor?.name || tagOf(value));
    return value;
  };
}

/** `instanceof` alone misses errors from another realm, as under Jest. */
function isError(value: object): value is Error {
  return types.isNativeError(value) || value instanceof Error || tagOf(value) === 'DOMException';
}

/** A class with neither fields nor methods, such as an empty DTO, has nothing to lose. */
function hasOnlyHiddenContent(value: object): boolean {
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  if (types.isBoxedPrimitive(value) || types.isTypedArray(value)) return false;
  if (tagOf(value) !== 'Object') return true;
  const prototype = Object.getPrototypeOf(value);
  return Object.getPrototypeOf(prototype) !== null && Reflect.ownKeys(prototype).length > 1;
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** JSON would silently drop these, or turn them into `{}` or `null`. */
function rejectNonJson(key: string, value: unknown): void {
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
}
