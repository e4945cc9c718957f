import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startMongo, startMongoReplicaSet } from '#support/mongo';
import { healthOf } from '@penstock/rate-limit/internal';
import { randomUUID } from 'node:crypto';
import { connect } from './fixtures/connect.js';
import { startRelay } from './relay.js';
import { describeServer, limiterOn } from './server-promises.js';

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

  it('charges a call once when the driver repeats a write whose reply was lost', async () => {
    const relay = await startRelay(context.server.url);
    const database = await connect(relay.url.replace('retryWrites=false', 'retryWrites=true'));
    try {
      const limiter = limiterOn(database.store());
      await limiter.consume('a');
      relay.loseReplyTo(WRITE);
      expect(await limiter.consume('a')).toMatchObject({ remaining: 3 });
      expect(relay.hasLostIt()).toBe(true);
      expect(await limiter.check('a')).toMatchObject({ remaining: 3 });
      expect(limiter.lines).toEqual([]);
    } finally {
      await database.end();
      await relay.stop();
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
