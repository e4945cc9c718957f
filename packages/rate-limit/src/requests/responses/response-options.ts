import { invalidOption, type Check } from '../../base/options/check-options.js';
import * as checks from '../../base/options/checks.js';

export const checkStatus = checks.number({ min: 200, max: 599, whole: true });

export const checkMessage: Check<string | object> = (value, place) => {
  if (typeof value === 'string' || (typeof value === 'object' && value !== null)) return value;
  throw invalidOption(place, value, 'text or an object');
};

/** Gives the name in lower case, as Node keeps it. */
export const checkHeaderName: Check<string> = (value, place) => {
  if (typeof value === 'string' && /^[\w-]+$/.test(value.trim())) return value.trim().toLowerCase();
  throw invalidOption(place, value, 'the name of a header');
};
