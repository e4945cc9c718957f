import { RedisStore, type Limiter } from '@penstock/rate-limit/core';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { startRedisCluster } from '#support/redis-cluster';
import fc from 'fast-check';
import { Cluster, type Redis } from 'ioredis';
import { Cluster as Cluster5 } from 'ioredis5';
import { setTimeout as sleep } from 'node:timers/promises';
import { createCluster } from 'redis';
import { createCluster as createCluster4 } from 'redis4';
import { slotOf } from '../../src/stores/redis/key-slot.js';
import { watchedLimiter } from './watched-limiter.js';

const MAX = 1e6;
const KINDS = ['a URL', 'ioredis 5', 'ioredis 6', 'node-redis 4', 'node-redis'];
const keysUpTo = (count: number) => Array.from({ length: count }, (_, i) => `ké${i}`);
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

describeWith('redis-server')('RedisStore on a Cluster', () => {
  let cluster: Awaited<ReturnType<typeof startRedisCluster>>, stores: Record<string, RedisStore>;
  const cleanUps = [];

  function open(options): RedisStore {
    const store = new RedisStore(options);
    cleanUps.push(() => store.close());
    if (options.client) cleanUps.push(() => options.client.disconnect());
    return store;
  }

  beforeAll(async () => {
    cluster = await startRedisCluster(3, '--repl-diskless-sync-delay', '0');
    const rootNodes = [{ url: cluster.url }];
    const nodeRedis = [createCluster4({ rootNodes }), createCluster({ rootNodes })];
    await Promise.all(nodeRedis.map((client) => client.connect()));
    // Each comes to the same whole prefix, so that they count together.
    const options = [
      { url: cluster.url },
      { client: new Cluster5(cluster.nodes, { keyPrefix: 'rate-' }), keyPrefix: 'limit:' },
      { client: new Cluster(cluster.nodes, { enableAutoPipelining: true }) },
      ...nodeRedis.map((client) => ({ client })),
    ];
    stores = Object.fromEntries(KINDS.map((kind, i) => [kind, open(options[i])]));
    for (const store of Object.values(stores)) await untilBatched(store);
  });
  afterAll(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
    await cluster.stop();
  });

  const onAll = <T>(ask: (node: Redis) => Promise<T>) => Promise.all(cluster.clients.map(ask));

  /** Makes a call for each key at once, and gives what the nodes did for them in all. */
  async function burst(limiter: Limiter, keys: string[]) {
    await onAll((node) => node.config('RESETSTAT'));
    const decisions = await Promise.all(keys.map((key) => limiter.consume(key)));
    const stats = (await onAll((node) => node.info('all'))).join('');
    const total = (pattern: RegExp) => sum([...stats.matchAll(pattern)].map(([, count]) => Number(count)));
    return {
      spent: [...new Set(decisions.map(({ limit, remaining }) => limit - remaining))],
      scripts: total(/cmdstat_eval\w*:calls=(\d+)/g),
      reads: total(/total_reads_processed:(\d+)/g),
    };
  }

  /** A store must have reached each node, and tried one, before it sends calls straight to them. */
  async function untilBatched(store: RedisStore) {
    const { limiter } = watchedLimiter(store, { name: 'warm', max: MAX });
    await eventually(async () => expect((await burst(limiter, keysUpTo(30))).scripts).toBe(3));
  }

  it('finds the slot that Redis does, for any key', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'{}a:é€😀') });
    const keys = fc.sample(text, { seed: 1, numRuns: 500 });
    const slots = await Promise.all(keys.map((key) => cluster.clients[0].cluster('KEYSLOT', key)));
    expect(keys.map(slotOf)).toEqual(slots);
  });

  it.each(KINDS)('takes one script call for each shard on %s, also after SCRIPT FLUSH', async (kind) => {
    const { limiter, lines } = watchedLimiter(stores[kind], { name: kind });
    await onAll((node) => node.script('FLUSH'));
    expect(await burst(limiter, keysUpTo(100))).toMatchObject({ spent: [1] });
    expect(await burst(limiter, keysUpTo(100))).toMatchObject({ spent: [2], scripts: 3 });
    const key = `rate-limit:c:{${kind}:ké7}`;
    expect(sum(await onAll((node) => node.exists(key).catch(() => 0)))).toBe(1);
    expect(lines).toEqual([]);
  });

  it('spreads clients with several limits and a block over all nodes', async () => {
    await onAll((node) => node.flushall());
    const { limiter, lines } = watchedLimiter(stores['ioredis 6'], {
      limits: [{ max: 1000 }, { max: 2000, strategy: 'sliding-window', blockDurationMs: '1m' }],
    });
    await Promise.all(Array.from({ length: 300 }, (_, key) => limiter.consume(key, key % 2 ? 1 : 5000)));
    for (const node of cluster.clients) expect(await node.dbsize()).toBeGreaterThan(100);
    expect(lines).toEqual([]);
  });

  it('fails only the call whose key holds something else', async () => {
    await Promise.allSettled(cluster.clients.map((node) => node.hset('rate-limit:c:{odd:ké0}', 'a', 'b')));
    const { limiter } = watchedLimiter(stores['a URL'], { name: 'odd' });
    expect(await Promise.allSettled(keysUpTo(20).map((key) => limiter.consume(key)))).toMatchObject([
      { reason: { code: 'PENSTOCK_UNKNOWN_FORMAT' } },
      ...Array(19).fill({ value: { remaining: 9 } }),
    ]);
  });

  it('batches for a user who has only the rights that the limits need', async () => {
    const rights = '+eval +evalsha +time +get +set +setrange +del +info +cluster|slots'.split(' ');
    await onAll((node) => node.acl('SETUSER', 'app', 'on', '>secret', '~rate-limit:*', ...rights));
    await untilBatched(open({ url: cluster.url.replace('//', '//app:secret@') }));
  });

  it("keeps a keyPrefix from the URL's query on every key", async () => {
    const { limiter } = watchedLimiter(open({ url: `${cluster.url}/?keyPrefix=query:` }));
    for (const spent of [1, 2, 3]) expect((await burst(limiter, keysUpTo(30))).spent).toEqual([spent]);
  });

  it.each([
    ['refuses them', "error('script tried accessing undeclared key')"],
    ['takes them all for non local', "(raises and error or redis.error_reply)('a non local key')"],
    ['does not check their slots', 'false'],
  ])('declares all keys, in one write for each node, on a host that %s', async (name, answer) => {
    const client = new Cluster(cluster.nodes);
    const { limiter, lines } = watchedLimiter(open({ client }), { name });
    await client.ping();
    // Only scripts with undeclared keys go straight to a node. They run there, with this answer to each command.
    let undeclared = 0;
    for (const node of client.nodes()) {
      const send = node.callBuffer.bind(node);
      const host = `local function call(raises) return ${answer} end
        local redis = { call = function() return call(true) end, pcall = function() return call(false) end }`;
      node.callBuffer = ((command, [script, ...rest]) => {
        undeclared++;
        return send(command, [`${host}\n${script}`, ...rest]);
      }) as never;
    }
    for (const spent of [1, 2]) expect((await burst(limiter, keysUpTo(60))).spent).toEqual([spent]);
    const { reads, ...rest } = await burst(limiter, keysUpTo(60));
    expect(rest).toEqual({ spent: [3], scripts: 60 });
    // The other read of each node is the one that asks it for these figures.
    expect(reads).toBe(6);
    expect(undeclared).toBe(1);
    expect(lines).toEqual([]);
  });

  /**
   * Keeps every store calling while `change` runs. It gives, for each key, the count that each allowed call saw, in
   * order. `someCalls` resolves once every store has had a call on each key allowed.
   */
  async function countsDuring(
    options,
    keys: string[],
    change: (someCalls: () => Promise<void>) => Promise<void>,
  ) {
    const counts = keys.map((): number[] => []);
    const served = new Set<string>();
    let isChanging = true;
    const traffic = KINDS.map(async (kind) => {
      const { limiter } = watchedLimiter(stores[kind], { max: MAX, onStoreError: 'deny', ...options });
      while (isChanging) {
        const decisions = await Promise.all(keys.map((key) => limiter.consume(key)));
        decisions.forEach(({ allowed, remaining }, i) => allowed && counts[i].push(MAX - remaining));
        if (decisions.every(({ allowed }) => allowed)) served.add(kind);
        await sleep(5);
      }
    });
    const someCalls = async () => {
      served.clear();
      await eventually(() => expect(served.size).toBe(KINDS.length));
    };
    await someCalls()
      .then(() => change(someCalls))
      .finally(() => (isChanging = false));
    await Promise.all(traffic);
    return counts.map((each) => each.sort((a, b) => a - b));
  }

  const slotsOf = (name: string, keys: string[]) => [...new Set(keys.map((key) => slotOf(`${name}:${key}`)))];

  it.each([
    ['one key', {}],
    ['a record and a log', { strategy: 'sliding-window' as const }],
    ['two limits', { limits: [{}, { strategy: 'token-bucket' as const, max: 2 * MAX }] }],
  ])('counts each call once while the slots move, with %s', async (name, options) => {
    const keys = keysUpTo(12);
    const counts = await countsDuring({ name, ...options }, keys, async (someCalls) => {
      for (const to of [1, 2]) await moveSlots(slotsOf(name, keys.slice(0, 8)), to, someCalls);
      await someCalls();
    });
    for (const each of counts) expect(each).toEqual(each.map((_, i) => i + 1));
    for (const kind of KINDS) {
      const { limiter } = watchedLimiter(stores[kind], { name, max: MAX, ...options });
      await eventually(async () => expect((await burst(limiter, keys)).scripts).toBeLessThanOrEqual(3));
    }
  });

  it("keeps the order of a key's calls while its slot moves", async () => {
    const keys = keysUpTo(6);
    const { limiter, lines } = watchedLimiter(stores['a URL'], { name: 'order' });
    const inOrder = async (key: string) => {
      const calls = [
        limiter.setRemaining(key, 5),
        limiter.consume(key, 2),
        limiter.refund(key, 1),
        limiter.consume(key),
      ];
      expect(await Promise.all(calls)).toMatchObject([
        undefined,
        { remaining: 3 },
        undefined,
        { remaining: 3 },
      ]);
    };
    // The other keys are new when their slots have begun to move.
    await Promise.all(keys.slice(0, 3).map(inOrder));
    await moveSlots(slotsOf('order', keys), 0, () => Promise.all(keys.map(inOrder)));
    await Promise.all(keys.map(inOrder));
    expect(lines).toEqual([]);
  });

  it('keeps every count when a replica takes over', async () => {
    // ioredis hangs up on the old primary, and a call whose reply is lost follows onStoreError.
    causesOutage();
    const replica = await cluster.addReplica();
    // A primary votes only for a replica that it has heard of.
    for (const node of cluster.clients)
      await eventually(async () => expect(await node.cluster('NODES')).toContain('slave'));
    const counts = await countsDuring({ name: 'failover' }, keysUpTo(24), async (someCalls) => {
      await replica.cluster('FAILOVER');
      await eventually(async () => expect(await cluster.clients[0].info()).toContain('role:slave'));
      await someCalls();
      await someCalls();
    });
    for (const each of counts) {
      expect(new Set(each).size).toBe(each.length);
      expect(each.at(-1) - each.length).toBeLessThanOrEqual(KINDS.length);
    }
  });

  /** Moves the slots to one node. All are on their way at once, and `meanwhile` runs before and after the keys go. */
  async function moveSlots(slots: number[], to: number, meanwhile: () => Promise<unknown>) {
    const target = cluster.clients[to];
    const ids = await onAll((node) => node.cluster('MYID'));
    const ranges = await target.cluster('SLOTS');
    const ownerOf = (slot: number) => ranges.find(([first, last]) => first <= slot && slot <= last)[2][2];
    const moves = slots
      .map((slot) => ({ slot, source: cluster.clients[ids.indexOf(ownerOf(slot))] }))
      .filter(({ source }) => source !== target);
    for (const { slot, source } of moves) {
      await target.cluster('SETSLOT', slot, 'IMPORTING', ownerOf(slot));
      await source.cluster('SETSLOT', slot, 'MIGRATING', ids[to]);
    }
    await meanwhile();
    // A key at a time, so that calls meet a slot that is half here and half there.
    for (const { slot, source } of moves) {
      for (const key of await source.cluster('GETKEYSINSLOT', slot, 100))
        await source.migrate('127.0.0.1', cluster.servers[to].port, key, 0, 10_000);
    }
    await meanwhile();
    for (const { slot, source } of moves) {
      for (const node of new Set([target, source, ...cluster.clients]))
        await node.cluster('SETSLOT', slot, 'NODE', ids[to]);
    }
    // Until every node has heard of the target's new epoch, gossip could hand a slot back.
    await eventually(async () => {
      const infos = await onAll((node) => node.cluster('INFO'));
      expect(new Set(infos.map((info) => info.match(/current_epoch:\d+/)[0])).size).toBe(1);
    });
  }
});
