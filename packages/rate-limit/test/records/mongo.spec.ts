import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { causesOutage } from '#support/fallbacks';
import { startMongo, startMongoReplicaSet } from '#support/mongo';
import { freePort } from '#support/ports';
import { startProxyFor } from '#support/tcp-proxy';
import { jest } from '@jest/globals';
import { healthOf } from '@penstock/rate-limit/internal';
import { MongoClient } from 'mongodb';
import mongoose from 'mongoose';
import { randomUUID } from 'node:crypto';
import { connect } from './fixtures/connect.js';
import {
  bootError,
  codesIn,
  describeServer,
  expectSharedCounts,
  limiterOn,
  misconfigured,
} from './server-contract.js';

const WRITE = /updates/;

describeWith('mongod')('MongoDB', () => {
  async function start() {
    const server = await startMongoReplicaSet('--setParameter=ttlMonitorSleepSecs=1');
    // So that a lost reply reaches the store.
    return Object.assign(server, { url: `${server.url}&retryWrites=false` });
  }
  const context = describeServer('MongoStore', start, { write: WRITE, isSql: false });

  const newCollection = (options = {}) =>
    context.database.client.db().createCollection(randomUUID(), options);
  const limiterIn = (collection, options = {}) =>
    limiterOn(context.database.store({ collection }), { name: 'api', ...options });

  it('repeats only the calls whose documents another store wrote first', async () => {
    const collection = await newCollection();
    const limiters = [0, 1, 2, 3].map(() => limiterIn(collection, { max: 100 }));
    await Promise.all(
      limiters.flatMap((limiter, i) =>
        [`own ${i}`, 'common', `very own ${i}`].map((key) => limiter.consume(key)),
      ),
    );
    expect(await limiters[0].check('common')).toMatchObject({ remaining: 96 });
    for (const key of ['own 3', 'very own 3'])
      expect(await limiters[0].check(key)).toMatchObject({ remaining: 99 });
  });

  it('has the server remove a document when its window has ended, and keep the others', async () => {
    const collection = await newCollection();
    await limiterIn(collection, { name: 'long' }).consume('a');
    await limiterIn(collection, { name: 'brief', windowMs: 1 }).consume('a');
    await eventually(async () => expect(await collection.distinct('_id')).toEqual(['c/long/a', 'clock']));

    expect(await collection.indexes()).toContainEqual(
      expect.objectContaining({ key: { expiresAt: 1 }, expireAfterSeconds: 0 }),
    );
    const pipeline = [{ $match: { _id: 'c/long/a' } }, { $addFields: { now: '$$NOW' } }];
    const [{ expiresAt, now }] = await collection.aggregate(pipeline).toArray();
    expect(Math.round((expiresAt - now) / 600_000)).toBe(6);
  });

  it('makes no index with createTable: false', async () => {
    const collection = await newCollection();
    await limiterOn(context.database.store({ collection, createTable: false })).consume('a');
    expect(await collection.indexes()).toMatchObject([{ key: { _id: 1 } }]);
  });

  it("keeps keys apart and clears them, whatever the collection's collation", async () => {
    const collection = await newCollection({ collation: { locale: 'en', strength: 1 } });
    const [limiter, other] = [limiterIn(collection), limiterIn(collection, { name: 'api2' })];
    await Promise.all([limiter.consume('a'), other.consume('a')]);
    expect(await limiter.consume('A')).toMatchObject({ remaining: 4 });
    await limiter.clear();
    expect(await limiter.check('a')).toMatchObject({ remaining: 5 });
    expect(await other.check('a')).toMatchObject({ remaining: 4 });
  });

  it.each([
    { raw: true },
    { promoteValues: false },
    { promoteLongs: false, promoteBuffers: true },
    { useBigInt64: true },
    { w: 0, ignoreUndefined: true, forceServerObjectId: true, checkKeys: true },
    { readConcernLevel: 'linearizable' },
    { serverApi: { version: '1', strict: true } },
  ])('answers the same on a client with %j', async (options) => {
    const client = new MongoClient(context.server.url, options);
    const name = randomUUID();
    const [collection, plain] = [client, context.database.client].map((it) => it.db().collection(name));
    const database = { store: (given) => context.database.store({ collection: plain, ...given }) };
    await expectSharedCounts({ database }, { collection }).finally(() => client.close());
  });

  it('reads from the primary, whatever the collection prefers', async () => {
    const collection = context.database.client.db().collection('rate_limit', { readPreference: 'secondary' });
    await expectSharedCounts(context, { collection });
  });

  it("reports a certificate that can't be trusted, however late the driver does", async () => {
    causesOutage();
    const error = new Error('self-signed certificate', { cause: { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' } });
    const failures: (() => void)[] = [];
    const toArray = () => new Promise((_, reject) => failures.push(() => reject(error)));
    const limiter = limiterIn({ aggregate: () => ({ toArray }), bulkWrite() {}, createIndex() {} });
    jest.useFakeTimers();
    try {
      void limiter.consume('a');
      await jest.advanceTimersByTimeAsync(30_000);
      failures[0]();
      await jest.advanceTimersByTimeAsync(10_000);
      expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_MISCONFIGURED']);
    } finally {
      void limiter.store.close();
      jest.useRealTimers();
    }
  });

  it.each([
    ['a validator', /validator/, { validator: { email: { $exists: true } } }],
    ['a view', /plain collection/, { viewOn: 'rate_limit', pipeline: [{ $match: { none: 1 } }] }],
    ['a time series', /plain collection/, { timeseries: { timeField: 'at' } }],
    ['a unique index', /email.*unique index/, {}, [{ email: 1 }, { unique: true }]],
    ['another index on expiresAt', /Drop the other index/, {}, [{ expiresAt: 1 }]],
  ])('stops the boot on %s', async (...[, message, options, index]) => {
    const collection = await newCollection(options);
    if (index) await collection.createIndex(...index);
    expect(await bootError(context.database.store({ collection }))).toMatchObject(misconfigured(message));
  });

  describe('through Mongoose', () => {
    it.each([true, false])(
      'gets over a server that is away at the start, and later (bufferCommands: %s)',
      async (bufferCommands) => {
        causesOutage();
        const connection = mongoose.createConnection();
        const schema = new mongoose.Schema(
          {},
          { bufferCommands, bufferTimeoutMS: 100, autoCreate: false, autoIndex: false },
        );
        const { collection } = connection.model('RateLimit', schema, randomUUID());
        const limiter = limiterIn(collection, { onStoreError: 'deny' });
        const proxy = await startProxyFor(context.server.url);
        try {
          expect(await limiter.consume('a')).toMatchObject({ allowed: false });
          expect(limiter.lines).toEqual([
            expect.stringMatching(/(buffering timed out|initial connection).*STORE_DOWN/),
          ]);
          await connection.openUri(proxy.url, { serverSelectionTimeoutMS: 1000 });
          await eventually(() => expect(healthOf(limiter.store).state).toBe('up'));
          expect(await limiter.consume('a')).toMatchObject({ allowed: true, remaining: 4 });

          proxy.target = { port: await freePort() };
          proxy.closeConnections();
          expect(await limiter.consume('a')).toMatchObject({ allowed: false });
          proxy.target = new URL(context.server.url);
          await eventually(() => expect(healthOf(limiter.store).state).toBe('up'));
          expect(await limiter.consume('a')).toMatchObject({ allowed: true, remaining: 3 });
          expect(codesIn(limiter.lines)).toEqual(['STORE_DOWN', 'STORE_UP', 'STORE_DOWN', 'STORE_UP']);
        } finally {
          await limiter.store.close();
          await connection.close();
          proxy.stop();
        }
      },
    );

    it('refuses a model or a connection, and says where the collection is', () => {
      const connection = mongoose.createConnection();
      const model = connection.model(
        'Unused',
        new mongoose.Schema({}, { autoCreate: false, autoIndex: false }),
      );
      expect(() => limiterIn(model)).toThrow(/Model\.collection/);
      expect(() => limiterIn(connection)).toThrow(/connection\.collection\('rate_limit'\)/);
      expect(() => limiterIn(context.database.client)).toThrow(/client\.db\(\)\.collection/);
    });
  });

  it('charges a call once when the driver repeats a write whose reply was lost', async () => {
    const proxy = await startProxyFor(context.server.url);
    const database = await connect(proxy.url.replace('retryWrites=false', 'retryWrites=true'));
    try {
      const limiter = limiterOn(database.store());
      await limiter.consume('a');
      proxy.loseReplyTo(WRITE);
      expect(await limiter.consume('a')).toMatchObject({ remaining: 3 });
      expect(proxy.hasLostReply()).toBe(true);
      expect(await limiter.check('a')).toMatchObject({ remaining: 3 });
      expect(limiter.lines).toEqual([]);
    } finally {
      await database.end();
      proxy.stop();
    }
  });
});

describeWith('mongod')('A standalone MongoDB with credentials', () => {
  let server;
  const signIn = (credentials: string) => connect(server.url.replace('//', `//${credentials}`));

  async function addUser(credentials: string, createUser: string, role) {
    const { client, end } = await signIn(credentials);
    await client
      .db('admin')
      .command({ createUser, pwd: 'secret', roles: [role] })
      .finally(end);
  }

  beforeAll(async () => {
    server = await startMongo('--auth');
    server.url += '&authSource=admin';
    // Until it has a user, the server lets a local client make an administrator.
    await addUser('', 'root', 'root');
    await addUser('root:secret@', 'app', { role: 'readWrite', db: 'app' });
  });
  afterAll(() => server?.stop());

  it('needs only the readWrite role', async () => {
    const database = await signIn('app:secret@');
    const limiter = limiterOn(database.store());
    expect(await limiter.consume('a').finally(database.end)).toMatchObject({ remaining: 4 });
    expect(limiter.lines).toEqual([]);
  });

  it.each([
    ['a wrong password', 'app:hunter2@'],
    ['no user', ''],
  ])('stops the boot on %s', async (_, credentials) => {
    const database = await signIn(credentials);
    const boot = healthOf(database.store()).verify(60_000).finally(database.end);
    await expect(boot).rejects.toMatchObject({ code: 'PENSTOCK_STORE_CREDENTIALS' });
  });
});
