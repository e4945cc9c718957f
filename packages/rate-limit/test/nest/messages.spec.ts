import { once } from 'node:events';
import { Controller, Injectable, Module, UseGuards, UseInterceptors } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import {
  ClientProxyFactory,
  EventPattern,
  MessagePattern,
  Payload,
  RpcException,
  Transport,
} from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import {
  RateLimit,
  RateLimitGuard,
  RateLimitInterceptor,
  RateLimitModule,
  RateLimitService,
} from '@penstock/rate-limit';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import WebSocket from 'ws';
import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { freePort } from '#support/ports';
import { startRedis } from '#support/redis';
import { cleanUp, latch, onePerMinute, startApp } from './app.js';

const refusal = {
  status: 'error',
  statusCode: 429,
  message: 'Too Many Requests',
  retryAfter: expect.any(Number),
};

async function inTurn(send, ...messages) {
  const answers = [];
  for (const message of messages) answers.push(await send(...[message].flat()));
  return answers;
}

@Injectable()
class SocketAuthGuard {
  canActivate(context) {
    const client = context.switchToWs().getClient();
    (client.data ?? client).user = { id: client.request.headers['x-user'] };
    return true;
  }
}

function gateway(held) {
  const ok = { event: 'answer', data: 'ok' };
  @WebSocketGateway()
  class Chat {
    handleConnection(client, request) {
      if (request) client.request = request;
    }
    @SubscribeMessage('free') free() {
      return ok;
    }
    @SubscribeMessage('limited') @RateLimit() limited() {
      return ok;
    }
    @SubscribeMessage('guarded') @UseGuards(RateLimitGuard) guarded() {
      return ok;
    }
    @SubscribeMessage('mine') @RateLimit({ key: 'user', max: 2 }) @UseGuards(SocketAuthGuard) mine() {
      return ok;
    }
    @SubscribeMessage('room') @RateLimit({ key: 'body.room' }) room() {
      return ok;
    }
    @SubscribeMessage('slow') @RateLimit({ max: 9, maxConcurrent: 1 }) async slow() {
      return (await held.pass(), ok);
    }
  }
  return Chat;
}

/** Each gives a function that sends a message and resolves with the next answer or exception. */
const clients = {
  async 'socket.io'(port, extraHeaders) {
    const socket = io(`http://127.0.0.1:${port}`, { extraHeaders, forceNew: true, reconnection: false });
    cleanUp(() => socket.close());
    return (event, data) =>
      new Promise((resolve) =>
        socket
          .offAny()
          .onAny((_, answer) => resolve(answer))
          .emit(event, data),
      );
  },
  async ws(port, headers) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}`, { headers });
    cleanUp(() => socket.terminate());
    await once(socket, 'open');
    return async (event, data) => {
      socket.send(JSON.stringify({ event, data }));
      return JSON.parse((await once(socket, 'message'))[0]).data;
    };
  },
};

describe.each([
  ['socket.io', 'express'],
  ['ws', 'fastify'],
])('a gateway on %s', (library, platform) => {
  async function start(options, held) {
    const configure = (app) => void (library === 'ws' && app.useWebSocketAdapter(new WsAdapter(app)));
    const app = await startApp(platform, options, { providers: [gateway(held)], configure });
    return { ...app, connect: (headers = {}) => clients[library](app.port, headers) };
  }

  it('is limited only where it has @RateLimit or the guard', async () => {
    const { connect, logged, statuses } = await start({ max: 2 });
    expect(await inTurn(await connect(), 'free', 'limited', 'guarded', 'limited', 'guarded', 'free')).toEqual(
      ['ok', 'ok', 'ok', refusal, refusal, 'ok'],
    );
    expect(await statuses(1)).toEqual([429]);
    expect(logged(/^(warn|error)/)).toEqual([]);
  });

  it('counts two sockets of one user together', async () => {
    const { connect, service } = await start();
    const [first, second, other] = await inTurn((user) => connect({ 'x-user': user }), 'ann', 'ann', 'bob');
    expect(await inTurn((send) => send('mine'), first, second, first, other)).toEqual([
      'ok',
      'ok',
      refusal,
      'ok',
    ]);
    expect(service.stats().budgets['ws / mine']).toEqual({ allowed: 3, refused: 1 });
  });

  it('finds the address behind a proxy', async () => {
    const { connect } = await start({ trustProxy: 1 });
    const from = async (address) => (await connect({ 'x-forwarded-for': address }))('limited');
    expect(await inTurn(from, '192.0.2.1', '192.0.2.2', '192.0.2.1')).toEqual(['ok', 'ok', refusal]);
  });

  it('reads a key from the message, whatever that holds', async () => {
    const send = await (await start()).connect();
    expect(
      await inTurn((data) => send('room', data), { room: 'a' }, { room: 'b' }, { room: 'a' }, null, 7),
    ).toEqual(['ok', 'ok', refusal, 'ok', refusal]);
  });

  it('holds a slot while the handler runs', async () => {
    const held = latch();
    const { connect } = await start({}, held);
    const [first, second] = [await connect(), await connect()];
    const slow = first('slow');
    await eventually(() => expect(held.entered).toBe(1));
    expect(await second('slow')).toEqual(refusal);
    held.open();
    expect([await slow, await second('slow')]).toEqual(['ok', 'ok']);
  });
});

const events = [];

@Controller()
class Orders {
  @MessagePattern('free') free() {
    return 'ok';
  }
  @MessagePattern({ cmd: 'limited' }) @RateLimit({ max: 1 }) limited() {
    return 'ok';
  }
  @MessagePattern('tenant') @RateLimit({ key: 'body.tenant' }) tenant() {
    return 'ok';
  }
  @MessagePattern('intercepted') @UseInterceptors(RateLimitInterceptor) intercepted() {
    return 'ok';
  }
  @MessagePattern('login') @RateLimit({ max: 1, skipSuccessfulRequests: true }) login(@Payload() password) {
    if (password !== 'right') throw new RpcException('Wrong password');
    return 'ok';
  }
  @EventPattern('happened') @RateLimit({ max: 2 }) happened(@Payload() id) {
    events.push(id);
  }
}

async function connect(transport) {
  const client = ClientProxyFactory.create(transport);
  cleanUp(() => client.close());
  await client.connect();
  const send = (pattern, data = {}) => firstValueFrom(client.send(pattern, data)).catch((error) => error);
  return { client, send };
}

const tcp = async () => ({
  transport: Transport.TCP,
  options: { host: '127.0.0.1', port: await freePort() },
});

async function broker() {
  const server = await startRedis();
  cleanUp(() => server.stop());
  return { transport: Transport.REDIS, options: { host: '127.0.0.1', port: server.port } };
}

async function startMicroservice(transport, options) {
  @Module({ imports: [RateLimitModule.forRoot({ ...onePerMinute, ...options })], controllers: [Orders] })
  class Service {}
  const app = await NestFactory.createMicroservice(Service, {
    ...transport,
    logger: false,
    abortOnError: false,
  });
  cleanUp(() => app.close());
  await app.listen();
  return { service: app.get(RateLimitService), ...(await connect(transport)) };
}

async function expectLimits(send) {
  expect(await inTurn(send, 'free', 'free', { cmd: 'limited' }, { cmd: 'limited' })).toEqual([
    'ok',
    'ok',
    'ok',
    refusal,
  ]);
  expect(await inTurn(send, 'intercepted', 'intercepted')).toEqual(['ok', refusal]);
  expect(await inTurn((tenant) => send('tenant', { tenant }), 'a', 'b', 'a')).toEqual(['ok', 'ok', refusal]);
  const wrong = { status: 'error', message: 'Wrong password' };
  expect(await inTurn((password) => send('login', password), 'right', 'right', 'wrong', 'right')).toEqual([
    'ok',
    'ok',
    wrong,
    refusal,
  ]);
}

describe('a microservice on TCP', () => {
  it('is limited where it says so', async () => {
    await expectLimits((await startMicroservice(await tcp())).send);
  });

  it("knows the caller's address", async () => {
    const { send } = await startMicroservice(await tcp(), { denyList: 'loopback' });
    expect(await send({ cmd: 'limited' })).toEqual({
      status: 'error',
      statusCode: 403,
      message: 'Forbidden',
    });
  });

  it('drops a refused event', async () => {
    const { client, service } = await startMicroservice(await tcp());
    for (const id of [1, 2, 3]) await firstValueFrom(client.emit('happened', id));
    await eventually(() =>
      expect(service.stats().budgets['rpc happened']).toEqual({ allowed: 2, refused: 1 }),
    );
    expect(events).toEqual([1, 2]);
  });

  async function startHybrid(providers, inheritAppConfig) {
    const transport = await tcp();
    const configure = async (app) => {
      app.connectMicroservice(transport, { inheritAppConfig });
      await app.startAllMicroservices();
    };
    await startApp('express', {}, { controllers: [Orders], providers, configure });
    return connect(transport);
  }

  const globalGuard = [{ provide: APP_GUARD, useClass: RateLimitGuard }];
  it.each([
    ['no global guard reaches', [], false],
    ["the app's APP_GUARD doesn't reach", globalGuard, false],
    ['inherits the global guards', [], true],
  ])('is limited once in a hybrid app, where it %s', async (_, providers, inheritAppConfig) => {
    await expectLimits((await startHybrid(providers, inheritAppConfig)).send);
  });

  it('is limited everywhere by an APP_GUARD that reaches it', async () => {
    const { send } = await startHybrid(globalGuard, true);
    expect(await inTurn(send, 'free', 'free', { cmd: 'limited' })).toEqual(['ok', refusal, 'ok']);
  });
});

describeWith('redis-server')('a microservice on a broker', () => {
  it('gives callers without an address one budget, and no country', async () => {
    const geoLocation = { allowedCountries: ['US'], customProvider: { lookup: () => null } };
    await expectLimits((await startMicroservice(await broker(), { geoLocation })).send);
  });
});
