import { createHash } from 'node:crypto';
import { limitsOf, type CheckedRule } from '../options/option-schemas.js';

/** Names the budget of a middleware or a `checkRateLimit` call. Equal limits and keys give equal names. */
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

/** Hashes the function's source, which is the same in every process and for every closure. */
function fingerprintOf(callback: object): string {
  return createHash('sha256').update(String(callback)).digest('hex').slice(0, 8);
}
