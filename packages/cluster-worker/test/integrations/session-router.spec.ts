import { eventually } from '#support/eventually';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { Server } from 'socket.io';
import { WebSocket } from 'ws';
import { SessionRouter } from '../../src/integrations/socket-io/session-router.js';

/** Each has a port of its own, so that a test can choose where a request arrives. */
async function startWorker() {
  const http = createServer({ insecureHTTPParser: true }).listen(0, '127.0.0.1');
  await once(http, 'listening');
  const io = new Server(http, { maxHttpBufferSize: 1000, cors: { origin: '*' } });
  const group = { self: { id: randomBytes(8).toString('hex') }, hasPeer: async () => true };
  const router = new SessionRouter(io.engine, group);
  const close = () => (router.close(), http.close().closeAllConnections());
  return {
    engine: io.engine,
    router,
    close,
    port: http.address().port,
    base: `127.0.0.1:${http.address().port}/socket.io/?EIO=4`,
  };
}

let owner, other, session;
const poll = (options) => fetch(`http://${other.base}&transport=polling&sid=${session.id}`, options);

beforeEach(async () => {
  [owner, other] = [await startWorker(), await startWorker()];
  await (await fetch(`http://${owner.base}&transport=polling`)).text();
  [session] = Object.values(owner.engine.clients);
  // After an error, engine.io would keep Jest waiting 30 seconds for a last poll.
  session.transport.closeTimeout = 0;
});
afterEach(() => [owner, other].forEach(({ close }) => close()));

it("relays the owner's answer with its headers", async () => {
  session.send('hello');
  const answer = await poll();
  expect([await answer.text(), answer.headers.get('access-control-allow-origin')]).toEqual(['4hello', '*']);
});

it('lets a relayed upgrade finish while it closes, and then ends the connection', async () => {
  const socket = new WebSocket(`ws://${other.base}&transport=websocket&sid=${session.id}`);
  await once(socket, 'open');
  socket.send('2probe');
  await once(socket, 'message');
  other.router.close();
  socket.send('5');
  await once(session, 'close');
  expect(session.upgraded).toBe(true);
});

it('tells the owner of a poll that the client has given up', async () => {
  const client = new AbortController();
  poll({ signal: client.signal }).catch(() => {});
  await eventually(() => expect(session.transport.writable).toBe(true));
  client.abort();
  expect((await once(session, 'close'))[0]).toBe('transport error');
});

it("keeps the owner's bound on a body", async () => {
  expect((await poll({ method: 'POST', body: `4${'a'.repeat(2000)}` })).status).toBe(413);
});

it("ends a request that can't be relayed, and keeps the session", async () => {
  const client = connect(other.port, '127.0.0.1').on('error', () => {});
  client.write(
    `GET /socket.io/?EIO=4&transport=polling&sid=${session.id} HTTP/1.1\r\nHost: a\r\nX-Note: \x01\r\n\r\n`,
  );
  await once(client.resume(), 'close');
  session.send('hello');
  expect(await (await poll()).text()).toBe('4hello');
});

it('answers by itself once the owner has gone', async () => {
  owner.router.close();
  expect(await (await poll()).json()).toEqual({ code: 1, message: 'Session ID unknown' });
});
