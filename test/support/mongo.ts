import { MongoClient } from 'mongodb';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { freePort } from './ports.js';
import { startServer } from './server.js';

/** A private MongoDB server on a free loopback port. Needs `mongod`. */
export async function startMongo(...settings: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'penstock-mongo-'));
  const port = await freePort();
  const address = ['--bind_ip=127.0.0.1', `--port=${port}`, '--nounixsocket'];
  const args = [...address, `--dbpath=${folder}`, '--wiredTigerCacheSizeGB=0.25', ...settings];
  // The driver would look for a server that has come back only every ten seconds.
  const url = `mongodb://127.0.0.1:${port}/app?heartbeatFrequencyMS=500`;
  return startServer({ program: 'mongod', args, ready: /Waiting for connections/i, folder, port, url });
}

/** A replica set of one. Unlike a standalone server, it keeps every confirmed write when it is killed. */
export async function startMongoReplicaSet(...settings: string[]) {
  const server = await startMongo('--replSet=tests', ...settings);
  const client = new MongoClient(server.url, { directConnection: true });
  const admin = client.db('admin');
  await admin.command({
    replSetInitiate: { _id: 'tests', members: [{ _id: 0, host: `127.0.0.1:${server.port}` }] },
  });
  await eventually(async () =>
    expect(await admin.command({ hello: 1 })).toMatchObject({ isWritablePrimary: true }),
  );
  await client.close();
  return server;
}
