import { eventually } from '#support/eventually';
import { healthOf } from '@penstock/rate-limit/internal';
import { setTimeout as sleep } from 'node:timers/promises';
import { repeat } from './callers.js';
import { connect } from './fixtures/connect.js';
import { limiterOn } from './server-contract.js';

/** `sessions` lists the server's sessions that wait for a lock. `lockAll` also keeps new rows out. */
export function describeLocks(context, { sessions, lockAll }) {
  it('leaves no pile of waiting sessions on the server while the whole table is locked', async () => {
    const database = await connect(context.server.url);
    const store = database.store({ table: 'all_held' });
    await store.leases.acquire('first', 60_000, 1);
    const transaction = await context.database.borrow();
    try {
      await transaction.query('BEGIN');
      await transaction.query(lockAll('all_held'));
      // The first attempt may wait until the store gives its connection up.
      await store.leases.acquire('second', 60_000, 1).catch(() => {});
      const third = store.leases.acquire('third', 60_000, 1).catch(() => 'failed');
      await Promise.race([third, sleep(3000)]);
      expect((await context.database.sql(sessions)).length).toBeLessThanOrEqual(1);
      await transaction.query('ROLLBACK');
      await third;
      expect(await store.leases.acquire('fourth', 60_000, 1)).toBeGreaterThan(0);
    } finally {
      await transaction.query('ROLLBACK');
      transaction.release();
      await database.end();
    }
  });

  describe("when an open transaction locks one client's row", () => {
    it.each([
      ['its own limit', [{ max: 1000 }]],
      ['a shared limit too', [{ max: 1000 }, { max: 100_000, shared: true }]],
    ])('keeps to two connections, and the others go on (%s)', async (_, limits) => {
      const database = await connect(context.server.url);
      let opened = 0;
      for (const event of ['connect', 'connection']) database.client.on(event, () => opened++);
      const limiter = limiterOn(database.store({ table: 'few_rows' }), { limits, onStoreError: 'deny' });
      const others = repeat(20, (i) => `other ${i}`);
      const passes = async (key: string) => (await limiter.consume(key)).allowed;
      await passes('locked');

      const transaction = await context.database.borrow();
      try {
        await transaction.query('BEGIN');
        await transaction.query(`SELECT id FROM few_rows WHERE id = 'c/${limiter.name}/locked' FOR UPDATE`);
        const calls: Promise<boolean>[] = [];
        let answered = false;
        // The others are answered many times over while the first call on the locked row still waits.
        while (!answered && calls.length < 500) {
          calls.push(passes('locked').finally(() => (answered = true)));
          expect(await Promise.all(others.map(passes))).not.toContain(false);
        }
        expect(calls.length).toBeGreaterThan(1);
        expect(await Promise.all(calls)).not.toContain(true);
        expect(await limiter.check('other 7')).toMatchObject({ remaining: 1000 - calls.length });
        expect(opened).toBeLessThanOrEqual(2);
        expect(await context.database.sql(sessions)).toEqual([]);
        expect(healthOf(limiter.store).state).toBe('up');

        await transaction.query('ROLLBACK');
        expect(await limiter.consume('locked')).toMatchObject({ allowed: true, remaining: 998 });
      } finally {
        await transaction.query('ROLLBACK');
        transaction.release();
        await database.end();
      }
    });

    it('sweeps the other rows, and fails to clear', async () => {
      const store = context.database.store({ table: 'held' });
      const limiter = limiterOn(store, { name: 'api' });
      await Promise.all(repeat(50, String).map((key) => limiter.consume(key)));
      await context.database.sql('UPDATE held SET expires_at = 1');
      const transaction = await context.database.borrow();
      const sweeper = context.database.store({ table: 'held', sweepIntervalMs: 50 });
      try {
        await transaction.query('BEGIN');
        await transaction.query(`SELECT id FROM held WHERE id = 'c/api/7' FOR UPDATE`);
        await limiterOn(sweeper).check('any');
        await eventually(async () =>
          expect(await context.database.sql('SELECT id FROM held')).toHaveLength(1),
        );
        await expect(store.clear()).rejects.toMatchObject({ code: 'PENSTOCK_RECORD_LOCKED' });
      } finally {
        await sweeper.close();
        await transaction.query('ROLLBACK');
        transaction.release();
      }
    });
  });
}
