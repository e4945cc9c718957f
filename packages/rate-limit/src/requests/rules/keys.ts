import { createHash } from 'node:crypto';
import { nearest } from '../../base/diagnostics/did-you-mean.js';
import { invalidOption, type Check } from '../../base/options/check-options.js';
import type { IpAddress } from '../addresses/ip-address.js';
import { andThen, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { ownCopy, type Untyped, type IncomingCall } from '../incoming-call.js';

export type KeyFunction = (request: Untyped, context: Untyped) => unknown;

/** Gives the key that a `Limiter` counts a call under. */
export type KeyReader = (call: IncomingCall, address: IpAddress | undefined) => MaybeAsync<string>;

/** Starts the keys of clients who gave none. No given key can spell one: see `givenKey`. */
const ADDRESS_PREFIX = '(address)';
const ADDRESS_KEY = /^(\d+(\.\d+){3}|[\da-f]*:[\da-f:]*(\/\d+)?)$/;
const SECRET_PATH =
  /^(raw\.)?(headers|cookies|signedCookies)\.|(api[-_]?key|token|secret|password|session_?id)$/i;
const KINDS = ['ip', 'user', 'api-key'];

export const checkKey: Check<string> = (value, place) => {
  const spelt = typeof value === 'string' ? value.trim() : '';
  if (KINDS.includes(spelt)) return spelt;
  const meant = nearest(spelt, KINDS);
  // A longer name, such as "userId", is a field of the request and no slip.
  const suggestion = meant && Math.abs(meant.length - spelt.length) <= 1 ? meant : undefined;
  if (!suggestion && /^[\w$-]+(\.[\w$-]+)*$/.test(spelt)) return spelt;
  const allowed =
    '"ip", "user", "api-key" or a path such as "body.email" (a function goes in "keyGenerator")';
  throw invalidOption(place, value, allowed, suggestion);
};

export function needsUser(key: string | object): boolean {
  return typeof key === 'string' && /^user(\.|$)/.test(key);
}

/** `besideAddresses` is for a limiter that other routes may count by address, which a client must not spell. */
export function keyReader(key: string | KeyFunction, besideAddresses: boolean): KeyReader {
  if (key === 'ip') return (_, address) => addressKey(address);
  if (typeof key === 'function') return (call, address) => generatedKey(key, call, address, besideAddresses);

  const read = key === 'user' ? userOf : pathReader(key);
  const isSecret = SECRET_PATH.test(key);
  return ({ request }, address) => {
    const text = keyText(read(request));
    if (text === undefined) return addressInPlaceOfKey(address);
    return isSecret ? hashedKey(text) : givenKey(text, besideAddresses);
  };
}

export function generatedKey(
  generate: KeyFunction,
  { request, context }: IncomingCall,
  address: IpAddress | undefined,
  besideAddresses: boolean,
): MaybeAsync<string> {
  return andThen(generate(request, context), (value) => {
    const text = keyText(value);
    if (text === undefined) return addressInPlaceOfKey(address);
    return givenKey(text, besideAddresses && text !== address?.key);
  });
}

function addressKey(address: IpAddress | undefined): string {
  return address ? address.key : addressInPlaceOfKey(address);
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

function givenKey(text: string, besideAddresses: boolean): string {
  const clashes =
    text.startsWith(ADDRESS_PREFIX) || (besideAddresses && text.length < 50 && ADDRESS_KEY.test(text));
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
