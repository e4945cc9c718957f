import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect as connectHttp2, createServer as createHttp2Server } from 'node:http2';
import { createServer as createHttpsServer } from 'node:https';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect as connectTls } from 'node:tls';
import { ServerDrain } from '../../src/worker/http-drain/server-drain.js';
import { afterTest } from './app.js';

const never = new AbortController().signal;
const REQUEST = 'GET / HTTP/1.1\r\nHost: test\r\n\r\n';

async function listen(server) {
  const drain = new ServerDrain(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => drain.drain(AbortSignal.abort()));
  const { port } = server.address();
  const open = async () => {
    const socket = connect(port, '127.0.0.1');
    await Promise.all([once(socket, 'connect'), once(server, 'connection')]);
    return socket;
  };
  return { drain, open, port };
}

it('answers one more request on an idle connection, and says that it is the last', async () => {
  const { drain, open } = await listen(createServer((_, response) => response.end('ok')));
  const socket = await open();
  socket.write(REQUEST);
  expect(String(await once(socket, 'data'))).toContain('Connection: keep-alive');

  const drained = drain.drain(never);
  socket.write(REQUEST);
  expect(String(await once(socket, 'data'))).toMatch(/200 OK.*Connection: close/s);
  await drained;
});

it('shuts silent connections, but neither a slow download nor an upgraded one', async () => {
  const body = Buffer.alloc(32 * 1024 * 1024);
  const server = createServer((_, response) => response.end(body));
  server.on('upgrade', (_, socket) => socket.pipe(socket));
  const { drain, open } = await listen(server);
  const [unused, slow, upgraded] = [await open(), await open(), await open()];
  slow.write(REQUEST);
  await once(server, 'request');
  upgraded.write('GET / HTTP/1.1\r\nHost: test\r\nConnection: upgrade\r\nUpgrade: echo\r\n\r\n');
  await once(server, 'upgrade');

  const drained = drain.drain(never);
  await once(unused.resume(), 'close');
  await sleep(200);
  upgraded.end('still here');
  expect(String(await once(upgraded, 'data'))).toBe('still here');
  let received = 0;
  for await (const chunk of slow) received += chunk.length;
  expect(received).toBeGreaterThan(body.length);
  await drained;
});

it('finishes a request over TLS, and shuts a silent connection', async () => {
  // A shared key needs no certificate.
  const psk = Buffer.alloc(16, 1);
  const tls = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
  const server = createHttpsServer({ ...tls, pskCallback: () => psk });
  const { drain, port } = await listen(server);
  const open = async () => {
    const identity = { pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity() {} };
    const socket = connectTls({ ...tls, ...identity, port, host: '127.0.0.1' });
    await Promise.all([once(socket, 'secureConnect'), once(server, 'secureConnection')]);
    return socket;
  };
  const [silent, waiting] = [await open(), await open()];
  waiting.write(REQUEST);
  const [, response] = await once(server, 'request');

  const drained = drain.drain(never);
  await once(silent.resume(), 'close');
  await sleep(200);
  response.end('late');
  expect(String(await once(waiting, 'data'))).toMatch(/Connection: close.*late$/s);
  await drained;
});

it('lets an HTTP/2 stream finish, and then ends its session', async () => {
  const server = createHttp2Server();
  const { drain, port } = await listen(server);
  const client = connectHttp2(`http://127.0.0.1:${port}`);
  const request = client.request({ ':path': '/' });
  const [stream] = await once(server, 'stream');

  const drained = drain.drain(never);
  await once(client, 'goaway');
  stream.end('late');
  expect(String(await once(request, 'data'))).toBe('late');
  await drained;
});
