import assert from 'node:assert/strict';
import { sleep } from '../base/scheduling/timers.js';
import type { Leases } from '../stores/store.js';
import { HOUR_MS, type Contract, type ContractContext } from './contract.js';

/** A store may have no leases, and then it says so by leaving them out altogether. */
function onLeases(test: (leases: Leases, context: ContractContext) => Promise<void>): Contract[string] {
  return async (context) => (context.store.leases ? test(context.store.leases, context) : undefined);
}

async function take(leases: Leases, name: string, ttlMs: number): Promise<number> {
  const fence = await leases.acquire(name, ttlMs, 1);
  assert.ok(Number.isSafeInteger(fence), `The lease should be free, and its fence whole: ${fence}`);
  return fence as number;
}

export const leaseContract: Contract = {
  'gives out exactly its slots, each with a fence of its own': onLeases(async (leases, { name }) => {
    const answers = await Promise.all(Array.from({ length: 50 }, () => leases.acquire(name, HOUR_MS, 3)));
    const fences = answers.filter((fence) => fence !== undefined);
    assert.equal(fences.length, 3);
    assert.equal(new Set(fences).size, 3);
  }),

  'frees a slot on release, and only for its holder': onLeases(async (leases, { name }) => {
    const first = await take(leases, name, HOUR_MS);
    await leases.release(name, first);
    const second = await take(leases, name, HOUR_MS);
    assert.ok(second > first);

    await leases.release(name, first);
    assert.equal(await leases.renew(name, first, HOUR_MS), false);
    assert.equal(await leases.acquire(name, HOUR_MS, 1), undefined);
  }),

  'passes an expired lease on, with a higher fence': onLeases(async (leases, { name }) => {
    const first = await take(leases, name, 20);
    await sleep(25);
    assert.equal(await leases.renew(name, first, HOUR_MS), false);
    assert.ok((await take(leases, name, HOUR_MS)) > first);
  }),

  'makes a renewed lease last from then on': onLeases(async (leases, { name }) => {
    const fence = await take(leases, name, 60_000);
    assert.equal(await leases.renew(name, fence, HOUR_MS), true);
    assert.equal(await leases.acquire(name, HOUR_MS, 1), undefined);
    assert.equal(await leases.renew(name, fence, 20), true);
    await sleep(25);
    await take(leases, name, HOUR_MS);
  }),

  'keeps a long lease when a short one of the same name ends': onLeases(async (leases, { name }) => {
    const long = await take(leases, name, HOUR_MS);
    assert.notEqual(await leases.acquire(name, 20, 2), undefined);
    await sleep(25);
    assert.equal(await leases.renew(name, long, HOUR_MS), true);
  }),

  'keeps names apart': onLeases(async (leases, { name }) => {
    const endings = ['', ' ', 'a', 'A', '{}', '😀', '\n', '€'.repeat(400)];
    await Promise.all(endings.map((ending) => take(leases, name + ending, HOUR_MS)));
  }),

  'keeps leases when counters are cleared': onLeases(async (leases, { name, store }) => {
    const fence = await take(leases, name, HOUR_MS);
    await store.clear(name);
    await store.clear();
    assert.equal(await leases.renew(name, fence, HOUR_MS), true);
  }),
};
