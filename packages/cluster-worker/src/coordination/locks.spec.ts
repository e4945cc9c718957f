import { jest } from '@jest/globals';
import { MemoryStore } from '@penstock/rate-limit/core';
import { LeaderElection } from './leader-election.js';
import { Locks } from './locks.js';

let store;
beforeEach(() => {
  jest.useFakeTimers();
  store = new MemoryStore();
});
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const lasting = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));
const untilAborted = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));
const outcome = (promise) =>
  promise.then(
    () => 'ran',
    ({ code, message }) => code ?? message,
  );
const breakStore = (method) => jest.spyOn(store.leases, method).mockRejectedValue(new Error('Down.'));

describe('a lock', () => {
  it('renews itself past its time to live, and is freed when its work throws', async () => {
    const failing = () => lasting(10_000)().then(() => Promise.reject(new Error('Jammed.')));
    const holder = outcome(new Locks(store).run('a', failing, { ttlMs: 1000 }));
    const impatient = outcome(new Locks(store).run('a', () => {}, { waitMs: 9000 }));
    const patient = outcome(new Locks(store).run('a', () => {}, { waitMs: 10_100 }));
    await pass(10_100);
    expect(await Promise.all([holder, impatient, patient])).toEqual([
      'Jammed.',
      'PENSTOCK_LOCK_TIMEOUT',
      'ran',
    ]);
  });

  it('lets in as many as it has slots, in order, and tries once with no wait', async () => {
    const locks = new Locks(store);
    const entered = [];
    const enter = (n, waitMs) =>
      outcome(locks.run('a', () => (entered.push(n), lasting(500)()), { slots: 2, waitMs }));
    const outcomes = [enter(1, 0), enter(2, 0), enter(3, 0), enter(4), enter(5), enter(6)];
    await pass(400);
    expect(entered).toEqual([1, 2]);
    await pass(2000);
    expect(entered).toEqual([1, 2, 4, 5, 6]);
    expect(await outcomes[2]).toBe('PENSTOCK_LOCK_TIMEOUT');
  });

  it('is not kept from another process by a long queue in this one', async () => {
    const busy = new Locks(store);
    const line = Array.from({ length: 1000 }, () => outcome(busy.run('a', lasting(10), { waitMs: '1m' })));
    const other = outcome(new Locks(store).run('a', () => {}, { waitMs: 9000 }));
    await pass(30_000);
    expect(new Set(await Promise.all([other, ...line]))).toEqual(new Set(['ran']));
  });

  it('tells its holder before it can pass on', async () => {
    breakStore('renew');
    const holder = outcome(new Locks(store).run('a', untilAborted, { ttlMs: 1000 }));
    await pass(999);
    expect(await holder).toBe('PENSTOCK_LEASE_LOST');
  });

  it('tells a holder that wakes from a freeze, before any timer has run', async () => {
    const work = ({ signal }) => {
      jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 1000);
      expect(signal.aborted).toBe(true);
    };
    expect(await outcome(new Locks(store).run('a', work, { ttlMs: 1000 }))).toBe('PENSTOCK_LEASE_LOST');
  });

  it('is never granted while the store is down, but is once it is back', async () => {
    const broken = breakStore('acquire');
    const [short, long] = [1000, 5000].map((waitMs) =>
      outcome(new Locks(store).run('a', () => {}, { waitMs })),
    );
    await pass(2000);
    broken.mockRestore();
    await pass(100);
    expect([await short, await long]).toEqual(['PENSTOCK_STORE_UNAVAILABLE', 'ran']);
  });

  it('is given back if the store grants it too late', async () => {
    const acquire = store.leases.acquire.bind(store.leases);
    jest
      .spyOn(store.leases, 'acquire')
      .mockImplementationOnce((...args) => lasting(3000)().then(() => acquire(...args)));
    const late = outcome(new Locks(store).run('a', () => {}, { waitMs: 0 }));
    await pass(3001);
    expect(await late).toBe('PENSTOCK_STORE_UNAVAILABLE');
    expect(await outcome(new Locks(store).run('a', () => {}, { waitMs: 0 }))).toBe('ran');
  });

  it('aborts its holder and turns its waiters away when the app closes', async () => {
    const locks = new Locks(store);
    const outcomes = [1, 2, 3].map(() => outcome(locks.run('a', untilAborted)));
    await pass(100);
    await locks.close();
    expect(await Promise.all(outcomes)).toEqual(['ran', 'PENSTOCK_CLOSED', 'PENSTOCK_CLOSED']);
    expect(await outcome(new Locks(store).run('a', () => {}, { waitMs: 0 }))).toBe('ran');
  });

  it('refuses bad arguments', async () => {
    const locks = new Locks(store);
    await expect(locks.run('', () => {})).rejects.toThrow('PENSTOCK_INVALID_ARGUMENT');
    await expect(locks.run('a', () => {}, { ttl: 5 })).rejects.toThrow('Did you mean "ttlMs"?');
  });
});

describe('an election', () => {
  it('has a new leader within its time to live, and never two', async () => {
    const cutOff = { ...store.leases, acquire: jest.fn((...args) => store.leases.acquire(...args)) };
    cutOff.renew = cutOff.release = () => Promise.reject(new Error('Down.'));
    const logger = { warn: jest.fn() };
    const [first, second] = [{ leases: cutOff }, store].map((it) => new LeaderElection(it, 10_000, logger));
    first.join('test');
    await pass(123);
    cutOff.acquire.mockRejectedValue(new Error('Down.'));
    second.join('test');

    const leaders = [];
    for (let at = 123; at <= 10_000; at += 7, await pass(7))
      leaders.push(Number(first.isLeader) + 2 * second.isLeader);
    expect(leaders.join('')).toMatch(/^1+0+2+$/);
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('PENSTOCK_NO_LEADER')]]);
  });
});
