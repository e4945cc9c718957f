import { fixture } from '#support/fixtures';
import { freePort } from '#support/ports';
import { startNode } from '#support/processes';
import { io } from 'socket.io-client';

const clients = [];

afterEach(() => {
  for (const client of clients.splice(0)) client.disconnect();
});

/** Runs fixtures/chat.ts in two workers. */
export async function startChat({ build = 'esm', ...options } = {}) {
  const [port, ownPort] = [await freePort(), await freePort()];
  const env = { BUILD: build, APP: JSON.stringify({ port, ownPort, ...options }) };
  const app = startNode([fixture('./fixtures/chat.ts', import.meta.url)], { env });
  await app
    .waitForOutput(/^started$/m, 55_000)
    .catch((error) => app.kill().then(() => Promise.reject(error)));
  return { app, port, ownPort };
}

/** Each client has one try, unless told otherwise, and keeps what it hears in `heard`. */
export function connect(count, port, { namespace = '', ...options } = {}) {
  const connecting = Array.from({ length: count }, (_, i) => {
    const client = io(`http://127.0.0.1:${port}/${namespace}`, {
      forceNew: true,
      reconnection: false,
      ...options,
    });
    clients.push(Object.assign(client, { heard: [] }));
    client.on('said', (said) => client.heard.push(said)).on('question', (answer) => answer(i));
    return new Promise((resolve, reject) =>
      client.on('connect', () => resolve(client)).on('connect_error', reject),
    );
  });
  return Promise.all(connecting);
}

export const ask = (client, event, ...args) => client.timeout(25_000).emitWithAck(event, ...args);

export const pidsOf = (some) => Promise.all(some.map(async (client) => (await ask(client, 'who')).pid));

export const transportsOf = (some) => some.map((client) => client.io.engine.transport.name);
