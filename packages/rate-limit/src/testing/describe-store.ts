import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { ignore } from '../base/scheduling/promises.js';
import { Limiter } from '../limiter/limiter.js';
import type { Store } from '../stores/store.js';
import type { Contract, ContractContext } from './contract.js';
import { counterContract } from './counter-contract.js';
import { keyContract } from './key-contract.js';
import { leaseContract } from './lease-contract.js';
import { periodContract, settleContract } from './quota-contract.js';
import { strategyContract } from './strategy-contract.js';

/** The `describe` and `it` of Jest, Vitest, Mocha or node:test. */
export interface TestRunner {
  describe(name: string, define: () => void): unknown;
  it(name: string, test: () => Promise<void>): unknown;
}

/**
 * Defines the tests that every store passes. Each test makes a store, and closes it afterwards. They clear all
 * of the store's counters, so give them a server of their own. `runner` defaults to the global functions.
 *
 * @example
 * describeStore('MyStore', () => new MyStore());
 */
export function describeStore(
  name: string,
  makeStore: () => Store | Promise<Store>,
  runner: TestRunner = globalThis as unknown as TestRunner,
): void {
  const define = (topic: string, contract: Contract): unknown =>
    runner.describe(topic, () => {
      for (const [title, test] of Object.entries(contract)) {
        runner.it(title, async () => run(test, await makeStore()));
      }
    });

  runner.describe(`${name} keeps the store contract`, () => {
    define('strategies', strategyContract);
    define('counters', counterContract);
    define('settling', settleContract);
    define('periods', periodContract);
    define('keys', keyContract);
    define('leases', leaseContract);
  });
}

async function run(test: Contract[string], store: Store): Promise<void> {
  const name = randomUUID();
  const outages: string[] = [];
  const report = (line: string): void => void outages.push(line);
  const logger = { log: ignore, warn: report, error: report };
  const limiter: ContractContext['limiter'] = (options) =>
    new Limiter({ name, windowMs: '1h', store, storeTimeoutMs: '1m', logger, ...options });
  try {
    await test({ store, name, limiter });
  } finally {
    await store.close();
  }
  assert.deepEqual(outages, [], 'The fallback answered in place of the store.');
}
