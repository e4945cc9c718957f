import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { ServerDrain } from '../../src/worker/http-drain/server-drain.js';
import { afterTest } from './app.js';
import { startNestApp } from './nest-app.js';

const get = (path) => `GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`;
const post = (path) => `POST ${path} HTTP/1.1\r\nHost: test\r\nContent-Length: 2\r\n\r\nhi`;
const connectionsIn = (answers) => [...answers.matchAll(/^Connection: (.+)\r$/gim)].map((match) => match[1]);

it.each(['express', 'fastify'])('answers pipelined requests at a drain, on %s', async (platform) => {
  const { app, port, openGate } = await startNestApp({ platform });
  const socket = connect(port, '127.0.0.1');
  socket.write(get('/gated').repeat(2));
  await app.noted('request-started', 2);
  app.child.kill('SIGTERM');
  await app.noted('draining');
  socket.write(get('/gated'));
  await app.noted('request-started', 3);
  openGate();

  expect((await text(socket)).match(/200 OK.*?done/gs)).toHaveLength(3);
  expect(await app.ended()).toEqual({ code: 0, signal: null });
});

/** A server with one connection. `send` writes, and gives the response to the next request that is handled. */
async function connected(handler = () => {}) {
  const server = createServer(handler);
  const drain = new ServerDrain(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = new AbortController();
  afterTest(() => cut.abort());
  const socket = connect({ port: server.address().port, host: '127.0.0.1', noDelay: true });
  const [serverSide] = await once(server, 'connection');
  return {
    socket,
    drain: () => drain.drain(cut.signal),
    send: async (requests) => (socket.write(requests), (await once(server, 'request'))[1]),
    async deliver(requests) {
      socket.write(requests);
      while (serverSide.bytesRead < socket.bytesWritten) await new Promise(setImmediate);
      await new Promise(setImmediate);
    },
  };
}

it('closes after the last of the requests that came before the drain', async () => {
  const { socket, drain, send } = await connected();
  const responses = [await send(get('/1')), await send(get('/2')), await send(get('/3'))];
  const drained = drain();
  for (const response of responses) await once(response.end(), 'close');
  expect(connectionsIn(await text(socket))).toEqual(['keep-alive', 'keep-alive', 'close']);
  await drained;
});

it.each([
  ['at once', get, (_, response) => response.end()],
  ['after the body', post, (request, response) => request.resume().on('end', () => response.end())],
])(
  'answers 300 requests of one write during the drain, when the app answers %s',
  async (_, make, handler) => {
    const { socket, drain } = await connected(handler);
    const drained = drain();
    socket.write(make('/').repeat(300));
    expect(connectionsIn(await text(socket))).toEqual([...Array(299).fill('keep-alive'), 'close']);
    await drained;
  },
);

it('does not run a request that follows the announced close', async () => {
  const paths = [];
  const { socket, drain, send, deliver } = await connected(({ url }) => void paths.push(url));
  const drained = drain();
  const response = await send(get('/first'));
  response.flushHeaders();
  await deliver(post('/late'));
  response.end();
  expect(connectionsIn(await text(socket))).toEqual(['close']);
  expect(paths).toEqual(['/first']);
  await drained;
});

it('ends the connection of a client that never pauses, and answers all that it ran', async () => {
  const responses = [];
  const { socket, drain, deliver } = await connected((_, response) => void responses.push(response));
  const drained = drain();
  for (let i = 0; i < 110; i++) await deliver(get('/'));
  for (const response of responses) response.end();
  expect(responses).toHaveLength(100);
  expect(connectionsIn(await text(socket))).toEqual([...Array(99).fill('keep-alive'), 'close']);
  await drained;
});
