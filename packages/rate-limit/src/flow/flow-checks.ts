import type { Limiter } from '../limiter/limiter.js';
import type { Key } from '../limiter/stored-key.js';
import { invalidOption, type Check } from '../base/options/check-options.js';
import { withMethods } from '../base/options/checks.js';

export const checkLimiter: Check<Limiter> = withMethods('a Limiter', 'wait', 'consume');

export const checkKey: Check<Key> = (value, place) => {
  if (typeof value === 'string' || Number.isFinite(value)) return value as Key;
  throw invalidOption(place, value, 'a string or a number');
};
