import { eventually } from '#support/eventually';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { ask, connect, pidsOf, startChat, transportsOf } from './chat.js';

const POLLING = { transports: ['polling'] };
const WEBSOCKET = { transports: ['websocket'] };
const RECONNECTING = { reconnection: true, reconnectionDelay: 20, reconnectionDelayMax: 100 };

const each = (clients, value) => clients.map(() => value);
const expectHeard = (clients, heard) =>
  eventually(() => expect(clients.map((client) => client.heard)).toEqual(each(clients, heard)));

/** Clients that cover both workers. The primary gives a connection to whichever worker is free. */
async function inBothWorkers(port, options, count = 4) {
  const clients = await connect(count, port, options);
  while (new Set(await pidsOf(clients)).size < 2) {
    expect(clients.length).toBeLessThan(count + 40);
    clients.push(...(await connect(1, port, options)));
  }
  return clients;
}

/** A client whose upgrade is cut halfway notices only at its ping timeout. */
const settled = (clients) =>
  eventually(() =>
    expect(transportsOf(clients)).toEqual(
      clients.map(({ io }) => (io.engine.transports.at(-1) === 'polling' ? 'polling' : 'websocket')),
    ),
  );

async function expectToShareBroadcasts(clients) {
  for (const client of clients) client.heard = [];
  clients[0].emit('say', { said: 'hello' });
  await expectHeard(clients, ['hello']);
}

/** Also has a WebSocket whose client has gone silent, and never confirms the close. */
async function expectToStopAtOnce({ app, port }) {
  const clients = [...(await connect(6, port)), ...(await connect(6, port, POLLING))];
  const headers = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': randomBytes(16).toString('base64'),
  };
  const path = '/socket.io/?EIO=4&transport=websocket';
  const [, silent] = await once(request({ host: '127.0.0.1', port, path, headers }).end(), 'upgrade');
  silent.on('error', () => {});

  app.child.kill('SIGTERM');
  expect(await app.exited).toEqual({ code: 0, signal: null });
  silent.destroy();
  // Node 22.12 warns when CommonJS requires Nest 12, which is an ES module.
  expect(app.output).not.toMatch(
    /PENSTOCK_(?!WORKER_)|ERROR|Warning(?!: CommonJS module .* is loading ES Module)/,
  );
  await eventually(() => expect(clients.filter(({ connected }) => connected)).toEqual([]));
}

describe('ClusterIoAdapter on Express, in the ES module build', () => {
  let chat, port;
  beforeAll(async () => ({ port } = chat = await startChat()));
  afterAll(() => chat?.app.kill());

  it.each([
    ['default', {}, 'websocket'],
    ['polling', POLLING, 'polling'],
    ['WebSocket', WEBSOCKET, 'websocket'],
  ])('connects 20 of 20 %s clients of one address, in both workers', async (_, options, transport) => {
    const clients = await inBothWorkers(port, options, 20);
    await eventually(() => expect(transportsOf(clients)).toEqual(each(clients, transport)));
    await expectToShareBroadcasts(clients);
    for (const client of clients) {
      expect(await ask(client, 'who')).toMatchObject({ address: '127.0.0.1', addresses: ['127.0.0.1'] });
    }
  });

  it("serves clients whose requests share a proxy's connections", async () => {
    const agent = new Agent({ keepAlive: true, scheduling: 'fifo' });
    const sessions = new Map();
    const proxy = createServer((incoming, outgoing) => {
      const { url: path, method } = incoming;
      const forwarded = request({ host: '127.0.0.1', port, path, method, agent }, (answer) => {
        const sid = new URL(path, 'http://proxy').searchParams.get('sid');
        if (sid) sessions.set(answer.socket, (sessions.get(answer.socket) ?? new Set()).add(sid));
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      });
      incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
    }).listen(0, '127.0.0.1');
    await once(proxy, 'listening');
    try {
      const clients = await inBothWorkers(proxy.address().port, POLLING, 10);
      await expectToShareBroadcasts(clients);
      const workersOf = (sids) => new Set([...sids].map((sid) => sid.split('.')[0])).size;
      expect([...sessions.values()].map(workersOf)).toContain(2);
    } finally {
      proxy.close().closeAllConnections();
      agent.destroy();
    }
  });

  it('sends to a room in every worker, in order, and to nobody else', async () => {
    const [members, others] = [await inBothWorkers(port), await inBothWorkers(port)];
    await Promise.all(members.map((client) => ask(client, 'join', 'lobby')));
    for (const said of [1, 2, 3]) others[0].emit('say', { room: 'lobby', said });
    others[0].emit('say', { said: 'all' });
    await expectHeard(members, [1, 2, 3, 'all']);
    await expectHeard(others, ['all']);
  });

  it('collects acks, sockets and the answers of servers from every worker', async () => {
    const clients = await inBothWorkers(port, { namespace: 'news' });
    const pids = await pidsOf(clients);
    expect(await ask(clients[0], 'ask')).toHaveLength(clients.length);
    const listed = await ask(clients[0], 'list');
    expect(new Set(listed)).toEqual(new Set(clients.map(({ id }, i) => ({ id, pid: pids[i] }))));
    const [inMain] = await connect(1, port);
    expect((await ask(inMain, 'count')).sort()).toEqual([...new Set(pids)].sort());
  });

  it('joins, tells and disconnects sockets in the order of the calls', async () => {
    const clients = await inBothWorkers(port);
    const [leaver] = await connect(1, port);
    await Promise.all(clients.map((client) => ask(client, 'join', 'late')));
    leaver.emit('dismiss', 'late');
    leaver.emit('leave');
    await expectHeard([leaver, ...clients], ['bye']);
    await eventually(() => expect(clients.filter(({ connected }) => connected)).toEqual([]));
  });

  it('carries binary and large payloads, over both transports', async () => {
    const clients = [...(await inBothWorkers(port)), ...(await inBothWorkers(port, POLLING))];
    const file = randomBytes(300_000);
    const lookalike = { type: 'Buffer', data: [1] };
    clients.at(-1).emit('say', { said: { files: [file], text: 'é'.repeat(5000), lookalike } });
    await eventually(() => expect(clients.map(({ heard }) => heard.length)).toEqual(each(clients, 1)));
    for (const {
      heard: [said],
    } of clients) {
      expect(file.equals(said.files[0])).toBe(true);
      expect(said).toMatchObject({ text: 'é'.repeat(5000), lookalike });
    }
  });

  it('keeps namespaces, paths and ports apart, and shares each between the workers', async () => {
    const groups = [
      await inBothWorkers(port),
      await inBothWorkers(port, { namespace: 'news' }),
      await inBothWorkers(port, { namespace: 'team-1' }),
      await inBothWorkers(port, { path: '/live' }),
      await inBothWorkers(chat.ownPort),
    ];
    for (const [i, clients] of groups.entries()) {
      clients[0].emit('say', { said: i });
      await expectHeard(clients, [i]);
      await eventually(() => expect(transportsOf(clients)).toEqual(each(clients, 'websocket')));
    }
    for (const [i, clients] of groups.entries()) await expectHeard(clients, [i]);
  });

  it("doesn't wait for a worker that lacks a dynamic namespace", async () => {
    const [only] = await connect(1, port, { namespace: 'team-2' });
    expect(await ask(only, 'list')).toMatchObject([{ id: only.id }]);
    expect(await ask(only, 'ask')).toEqual([0]);
  });

  it.each(['0123456789abcdef.gone', '../../tmp/x', ''.padEnd(5000, 'a')].map((sid) => [sid]))(
    "gives engine.io's own answer to a session that no worker has (%#)",
    async (sid) => {
      const answer = await fetch(`http://127.0.0.1:${port}/socket.io/?EIO=4&transport=polling&sid=${sid}`);
      expect([answer.status, await answer.json()]).toEqual([400, { code: 1, message: 'Session ID unknown' }]);
    },
  );

  it('lets clients back in after a reload', async () => {
    const clients = [
      ...(await connect(6, port, RECONNECTING)),
      ...(await connect(6, port, { ...RECONNECTING, ...POLLING })),
    ];
    const before = await pidsOf(clients);
    await settled(clients);
    chat.app.child.kill('SIGHUP');
    await chat.app.waitForOutput(/^reloaded$/m, 50_000);
    await eventually(() => expect(clients.every(({ connected }) => connected)).toBe(true));
    expect((await pidsOf(clients)).filter((pid) => before.includes(pid))).toEqual([]);
    await expectToShareBroadcasts(clients);
  });

  it('lets clients back in after a worker is killed, and stops waiting for its answers', async () => {
    const [asker] = await connect(1, port, WEBSOCKET);
    const clients = [
      ...(await inBothWorkers(port, RECONNECTING)),
      ...(await inBothWorkers(port, { ...RECONNECTING, ...POLLING })),
    ];
    const [survivor] = await pidsOf([asker]);
    const victim = (await pidsOf(clients)).find((pid) => pid !== survivor);

    await settled(clients);
    process.kill(victim, 'SIGSTOP');
    const listed = ask(asker, 'list');
    await ask(asker, 'who');
    process.kill(victim, 'SIGKILL');
    expect(new Set((await listed).map(({ pid }) => pid))).toEqual(new Set([survivor]));

    await eventually(async () => {
      const answers = await Promise.all(clients.map((client) => client.timeout(1000).emitWithAck('who')));
      expect(answers.map(({ pid }) => pid)).not.toContain(victim);
    });
    await expectToShareBroadcasts([
      ...clients,
      ...(await eventually(() => inBothWorkers(port, WEBSOCKET, 2))),
    ]);
  });

  it('stops without waiting for its clients', () => expectToStopAtOnce(chat));
});

describe('ClusterIoAdapter on Fastify, in the CommonJS build', () => {
  let chat;
  beforeAll(async () => (chat = await startChat({ platform: 'fastify', build: 'commonjs' })));
  afterAll(() => chat?.app.kill());

  it('connects default and polling clients, and reaches all of them', async () => {
    const upgraded = await inBothWorkers(chat.port, {}, 20);
    await eventually(() => expect(transportsOf(upgraded)).toEqual(each(upgraded, 'websocket')));
    const clients = [...upgraded, ...(await inBothWorkers(chat.port, POLLING))];
    await expectToShareBroadcasts(clients);
    expect(await ask(clients[0], 'ask')).toHaveLength(clients.length);
  });

  it('stops without waiting for its clients', () => expectToStopAtOnce(chat));
});

it('warns once of gateways that run in several workers without the adapter', async () => {
  const { app } = await startChat({ isShared: false });
  app.child.kill('SIGTERM');
  await app.exited;
  expect(app.output.match(/.*PENSTOCK_GATEWAY_NOT_SHARED.*/g)).toEqual([
    expect.stringContaining('new ClusterIoAdapter(app)'),
  ]);
});
