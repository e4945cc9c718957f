import { createHash } from 'node:crypto';
import { PenstockError } from '../base/diagnostics/penstock-error.js';
import { show } from '../base/diagnostics/show-value.js';

/** Whom a limit counts. `42` and `'42'` are one key. */
export type Key = string | number;

const MAX_LENGTH = 200;

/**
 * The text under which a key is stored. A long key is hashed, and so is one with a lone surrogate, which
 * UTF-8 would turn into the same bytes as its neighbours.
 */
export function storedKey(key: Key): string {
  if (typeof key === 'string') {
    if (key.length <= MAX_LENGTH && key.isWellFormed()) return key;
    return `sha256:${createHash('sha256').update(key, 'utf16le').digest('base64url')}`;
  }
  if (Number.isFinite(key)) return String(key);
  throw new PenstockError('PENSTOCK_INVALID_KEY', `A key must be a string or a number, but is ${show(key)}.`);
}
