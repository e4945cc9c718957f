import { jest } from '@jest/globals';
import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import {
  ClusterService,
  ClusterWorkerModule,
  LeaderOnly,
  LeaderService,
  LockService,
  OnMessage,
} from '@penstock/cluster-worker';
import { MemoryStore } from '@penstock/rate-limit/core';
import { lastValueFrom, toArray } from 'rxjs';
import { eventually } from '#support/eventually';
import { afterTest } from './app.js';
import { coded } from './test-cluster.js';

async function startApp(providers, options = {}) {
  const imports = [ClusterWorkerModule.forRoot(options)];
  const app = await Test.createTestingModule({ imports, providers }).compile();
  await app.init();
  afterTest(() => app.close());
  return app;
}

/** A store that several apps in this process can share, as they would Redis. */
function sharedStore() {
  const memory = new MemoryStore();
  const counters = (policy) => memory.counters(policy);
  return { name: 'shared', reach: 'network', leases: memory.leases, counters, clear: jest.fn() };
}

@Injectable()
class Cache {
  flushed = [];

  @OnMessage('flush')
  flush(payload) {
    return this.flushed.push(payload);
  }
}

describe('messages without runCluster', () => {
  it('acts as the primary and every role, and passes payloads through JSON', async () => {
    const app = await startApp([Cache]);
    const cluster = app.get(ClusterService);
    cluster.send('primary', 'flush', new Date(0));
    cluster.broadcast('flush', 'for the others');
    expect(await cluster.request({ role: 'jobs' }, 'flush')).toBe(2);
    expect(await cluster.collect('flush', 'all', { role: 'web' })).toEqual([
      {
        worker: { id: 1, name: 'worker-1', role: 'worker', pid: process.pid, state: 'ready', restarts: 0 },
        value: 3,
      },
    ]);
    expect(app.get(Cache).flushed).toEqual(['1970-01-01T00:00:00.000Z', undefined, 'all']);
  });

  it('says what it cannot do', async () => {
    const cluster = (await startApp([Cache])).get(ClusterService);
    await expect(cluster.request({ id: 2 }, 'flush')).rejects.toEqual(coded('NO_WORKER'));
    await expect(cluster.request('primary', 'flsuh')).rejects.toEqual(coded('NO_HANDLER', /"flush"\?/));
    await expect(cluster.reload()).rejects.toEqual(coded('NO_CLUSTER', /reload\(\) needs/));
    await expect(cluster.request('primary', 'flush', 1, { timeout: 5 })).rejects.toEqual(
      coded('UNKNOWN_OPTION'),
    );
    expect(() => cluster.send('web', 'flush')).toThrow(coded('INVALID_ARGUMENT', /\{ role: string \}/));
    expect(() => cluster.send({ id: 1, remote: true }, 'flush')).toThrow(coded('INVALID_ARGUMENT'));
    expect(() => cluster.send('primary', '')).toThrow(coded('INVALID_ARGUMENT', /topic/));
    expect(() => cluster.send('primary', 'flush', { n: 1n })).toThrow(coded('NOT_JSON'));
  });

  it('calls every handler of a topic, until it is removed', async () => {
    const cluster = (await startApp([Cache])).get(ClusterService);
    const second = jest.fn(() => 'second');
    const remove = cluster.onMessage('flush', second);
    expect(await cluster.request('primary', 'flush')).toBe(1);
    remove();
    await cluster.request('primary', 'flush');
    expect(second).toHaveBeenCalledTimes(1);
  });

  it('gives a request-scoped handler a context for each message', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class Scoped {
      constructor(@Inject(REQUEST) private readonly message) {}

      @OnMessage('scoped')
      handle() {
        return this.message.payload;
      }
    }
    const cluster = (await startApp([Scoped])).get(ClusterService);
    expect(await Promise.all([1, 2].map((n) => cluster.request('primary', 'scoped', n)))).toEqual([1, 2]);
  });

  it('rejects open requests when the app closes', async () => {
    const app = await startApp([]);
    app.get(ClusterService).onMessage('never', () => new Promise(() => {}));
    const open = app
      .get(ClusterService)
      .request('primary', 'never')
      .catch((error) => error);
    await app.close();
    expect(await open).toEqual(coded('CLOSED'));
  });
});

describe('the leader', () => {
  @Injectable()
  class Chores {
    @LeaderOnly()
    async sweep(room) {
      return `swept ${room}`;
    }
  }

  it('is this process, which also grants its own locks', async () => {
    const app = await startApp([]);
    expect(app.get(LeaderService).isLeader).toBe(true);
    expect(await app.get(LockService).run('door', () => 'in')).toBe('in');
    const changes = lastValueFrom(app.get(LeaderService).changes$.pipe(toArray()));
    await app.close();
    expect(await changes).toEqual([true, false]);
  });

  it('alone runs a @LeaderOnly method, and hands over when it closes', async () => {
    const store = sharedStore();
    const [first, second] = [await startApp([Chores], { store }), await startApp([Chores], { store })];
    expect(await first.get(Chores).sweep('hall')).toBe('swept hall');
    await expect(second.get(Chores).sweep('hall')).resolves.toBeUndefined();
    await first.close();
    await eventually(async () => expect(await second.get(Chores).sweep('hall')).toBe('swept hall'));
  });

  @Injectable()
  class ByType {
    constructor(readonly leader: LeaderService) {}
  }
  @Injectable()
  class ByToken {
    constructor(@Inject(LeaderService) readonly leader) {}
  }
  @Injectable()
  class ByProperty {
    @Inject(LeaderService) leader;
  }
  const byFactory = { provide: 'user', inject: [LeaderService], useFactory: () => ({}) };

  it.each([ByType, ByToken, ByProperty, byFactory])(
    'is never an app that has no use for it (%#)',
    async (user) => {
      const store = sharedStore();
      await startApp([], { store });
      expect((await startApp([user], { store })).get(LeaderService).isLeader).toBe(true);
    },
  );

  it('says why @LeaderOnly cannot work', async () => {
    expect(() => new Chores().sweep('hall')).toThrow(coded('NO_MODULE', /Chores\.sweep/));
    const scoped = { provide: Chores, useClass: Chores, scope: Scope.REQUEST };
    await expect(startApp([scoped])).rejects.toEqual(coded('CONFLICTING_OPTIONS', /request-scoped/));
    const store = { ...sharedStore(), leases: undefined };
    await expect(startApp([Chores], { store })).rejects.toEqual(coded('NO_LEASES', /Chores\.sweep/));
  });
});
