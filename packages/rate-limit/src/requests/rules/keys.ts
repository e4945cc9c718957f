import { createHash } from 'node:crypto';
import { nearest } from '../../base/diagnostics/did-you-mean.js';
import { invalidOption, type Check } from '../../base/options/check-options.js';
import type { IpAddress } from '../addresses/ip-address.js';
import { andThen, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { ownCopy, type Untyped, type IncomingCall } from '../incoming-call.js';

export type KeyFunction = (request: Untyped, context: Untyped) => unknown;

/** Gives the key that a `Limiter` counts a call under. */
export type KeyReader = (call: IncomingCall, address: IpAddress | undefined) => MaybeAsync<string>;

/** Starts the key of a client that gave none and is counted by address. `givenKey` escapes keys that imitate it. */
const ADDRESS_PREFIX = '(address)';
const ADDRESS_KEY = /^(\d+(\.\d+){3}|[\da-f]*:[\da-f:]*(\/\d+)?)$/;
const SECRET_PATH =
  /^(raw\.)?(headers|cookies|signedCookies)\.|(api[-_]?key|token|secret|password|session_?id)$/i;
const KINDS = ['ip', 'user', 'api-key'];

export const checkKey: Check<string> = (value, place) => {
  const input = typeof value === 'string' ? value.trim() : '';
  if (KINDS.includes(input)) return input;
  const meant = nearest(input, KINDS);
  // A longer name, such as "userId", is a field of the request and not a typo.
  const suggestion = meant && Math.abs(meant.length - input.length) <= 1 ? meant : undefined;
  if (!suggestion && /^[\w$-]+(\.[\w$-]+)*$/.test(input)) return input;
  const allowed =
    '"ip", "user", "api-key" or a path such as "body.email" (a function goes in "keyGenerator")';
  throw invalidOption(place, value, allowed, suggestion);
};

export function needsUser(key: string | object): boolean {
  return typeof key === 'string' && /^user(\.|$)/.test(key);
}

/**
 * With `mayClashWithAddress`, other routes may count this budget by address, so keys that look like one are escaped.
 */
export function keyReader(key: string | KeyFunction, mayClashWithAddress: boolean): KeyReader {
  if (key === 'ip') return (_, address) => (address ? address.key : addressInPlaceOfKey(address));
  if (typeof key === 'function')
    return (call, address) => generatedKey(key, call, address, mayClashWithAddress);

  const read = key === 'user' ? userOf : pathReader(key);
  const isSecret = SECRET_PATH.test(key);
  return ({ request }, address) => {
    const text = keyText(read(request));
    if (text === undefined) return addressInPlaceOfKey(address);
    return isSecret ? hashedKey(text) : givenKey(text, mayClashWithAddress);
  };
}

export function generatedKey(
  generate: KeyFunction,
  { request, context }: IncomingCall,
  address: IpAddress | undefined,
  mayClashWithAddress: boolean,
): MaybeAsync<string> {
  return andThen(generate(request, context), (value) => {
    const text = keyText(value);
    if (text === undefined) return addressInPlaceOfKey(address);
    return givenKey(text, mayClashWithAddress && text !== address?.key);
  });
}

export function isAddressKey(key: string, address: IpAddress | undefined): boolean {
  return key === address?.key || key === addressInPlaceOfKey(address);
}

export function hashedKey(text: string): string {
  return `sha256:${createHash('sha256').update(text).digest('base64url')}`;
}

/** Every key under which a client may be counted, given what its key function gave, or its address. */
export function possibleKeys(text: string, address: IpAddress | undefined): string[] {
  const keys = [givenKey(text, false), givenKey(text, true), hashedKey(text)];
  return [...new Set(address ? [...keys, address.key, addressInPlaceOfKey(address)] : keys)];
}

function addressInPlaceOfKey(address: IpAddress | undefined): string {
  return `${ADDRESS_PREFIX} ${address?.key ?? 'unknown'}`;
}

function givenKey(text: string, mayClashWithAddress: boolean): string {
  const clashes =
    text.startsWith(ADDRESS_PREFIX) || (mayClashWithAddress && text.length < 50 && ADDRESS_KEY.test(text));
  return clashes ? `${ADDRESS_PREFIX}!${text}` : ownCopy(text);
}

/** An object or a list is no key: a client could send a new one with every call. MongoDB's ids are the exception. */
function keyText(value: Untyped): string | undefined {
  if (typeof value === 'string') return value === '' ? undefined : value;
  if (Number.isFinite(value) || typeof value === 'bigint') return String(value);
  return typeof value?.toHexString === 'function' ? String(value.toHexString()) : undefined;
}

function userOf({ user }: Untyped): unknown {
  return typeof user === 'object' ? (user?.id ?? user?.sub) : user;
}

function pathReader(path: string): (request: Untyped) => unknown {
  const names = (path.startsWith('headers.') ? path.toLowerCase() : path).split('.');
  return (request) => names.reduce((value, name) => value?.[name], request);
}
