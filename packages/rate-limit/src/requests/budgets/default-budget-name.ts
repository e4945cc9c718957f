import { createHash } from 'node:crypto';
import { limitsOf, type CheckedRule } from '../options/option-schemas.js';

/** Names a budget that has no place in the app to be named after: equal limits and keys give equal names. */
export function describeRule(options: CheckedRule): string {
  const { key, keyGenerator, apiKeyHeader } = options;
  return describe({ ...limitsOf(options), key: keyGenerator ?? key, apiKeyHeader });
}

function describe(value: unknown): string {
  if (typeof value === 'function') return `function ${fingerprintOf(value)}`;
  if (Array.isArray(value)) return `[${value.map(describe).join('; ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([name, each]) => `${name}=${describe(each)}`)
    .sort()
    .join(',');
}

/** A function's code is all that is the same in every process, and at every call that makes the function anew. */
function fingerprintOf(callback: object): string {
  return createHash('sha256').update(String(callback)).digest('hex').slice(0, 8);
}
