import { describeWith } from '#support/binaries';
import { example } from '#support/doc-example';
import { eventually } from '#support/eventually';
import { startRedis } from '#support/redis';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { ClusterIoAdapter } from '@penstock/cluster-worker/socket.io';
import { createAdapter } from '@socket.io/redis-adapter';
import { Redis } from 'ioredis';
import { reportUnsharedGateways } from '../../src/worker/unshared-gateways.js';
import { connect, transportsOf } from './chat.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function startApp(adapterOf, gatewayOptions = {}) {
  @WebSocketGateway(gatewayOptions)
  class Chat {
    @SubscribeMessage('say')
    say(socket, said) {
      socket.nsp.emit('said', said);
    }
  }
  @Module({ providers: [Chat] })
  class AppModule {}

  const app = await NestFactory.create(AppModule, { logger: false });
  app.useWebSocketAdapter(adapterOf(app));
  await app.listen(0, '127.0.0.1');
  cleanUps.push(() => app.close());
  return { app, port: app.getHttpServer().address().port };
}

function reportsOf({ app }) {
  const sent = [];
  reportUnsharedGateways(app, {
    messenger: { self: { id: 1 } },
    channel: () => ({ send: (each) => sent.push(each) }),
  });
  return sent;
}

async function expectToShareBroadcasts(...apps) {
  const clients = (await Promise.all(apps.map(({ port }) => connect(2, port)))).flat();
  await eventually(() => expect(transportsOf(clients)).not.toContain('polling'));
  clients[0].emit('say', 'hello');
  await eventually(() => expect(clients.map(({ heard }) => heard)).toEqual(clients.map(() => ['hello'])));
  for (const client of clients) client.disconnect();
}

it('works without runCluster', async () => {
  await expectToShareBroadcasts(await startApp((app) => new ClusterIoAdapter(app)));
});

it("has the primary warn of socket.io's own adapters, and not of ws", async () => {
  const plain = await startApp((app) => new IoAdapter(app), { namespace: 'news', path: '/live' });
  expect(reportsOf(plain)).toEqual([{ type: 'unshared', workerId: 1, port: plain.port, path: '/live' }]);
  expect(
    reportsOf(await startApp((app) => new IoAdapter(app), { connectionStateRecovery: {} })),
  ).toHaveLength(1);
  expect(reportsOf(await startApp((app) => new WsAdapter(app)))).toEqual([]);
  expect(reportsOf({ app: undefined })).toEqual([]);
});

describeWith('redis-server')("with socket.io's Redis adapter", () => {
  let redis;
  beforeAll(async () => (redis = await startRedis()));
  afterAll(() => redis.stop());

  it('reaches another machine, as the manual shows', async () => {
    const { RedisIoAdapter } = await example('guides/integrations', 'Several machines', {
      redisUrl: redis.url,
    });
    const machines = [
      await startApp((app) => new RedisIoAdapter(app)),
      await startApp((app) => new RedisIoAdapter(app)),
    ];
    await expectToShareBroadcasts(...machines);
  });

  it('has no warning', async () => {
    const clients = [new Redis(redis.url), new Redis(redis.url)];
    cleanUps.push(() => Promise.all(clients.map((client) => client.quit())));
    const app = await startApp((app) => new IoAdapter(app), { adapter: createAdapter(...clients) });
    expect(reportsOf(app)).toEqual([]);
  });
});
