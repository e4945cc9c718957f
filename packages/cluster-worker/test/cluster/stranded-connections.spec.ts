import { freePort } from '#support/ports';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { startTestCluster } from './test-cluster.js';

/** Resolves once it is connected, with the answer to come or the code of its error. */
async function sendRequest(port) {
  const request = get({ host: '127.0.0.1', port, agent: false, signal: AbortSignal.timeout(20_000) });
  const outcome = once(request, 'response').then(
    ([response]) => text(response),
    ({ code }) => code,
  );
  const [socket] = await once(request, 'socket');
  await once(socket, 'connect');
  return { outcome };
}

it.each([
  { workers: 2, fate: 'goes to another worker', outcomes: ['1', '1'] },
  { workers: 1, fate: 'is closed if no other listens', outcomes: ['ECONNRESET', 'ECONNRESET'] },
])('a connection on its way to a worker that stops listening $fate', async ({ workers, outcomes }) => {
  const port = await freePort();
  const app = await startTestCluster({ workers, port }, { code: { version: 1, listenGate: true } });
  await app.call('send', { id: 1 }, 'stop-listening');
  await app.noted('blocked');
  const requests = [await sendRequest(port), await sendRequest(port)];
  // By the time it answers, the primary has passed the connections on.
  await app.call('workers');
  app.deploy({ version: 1 });

  expect(await Promise.all(requests.map(({ outcome }) => outcome))).toEqual(outcomes);
});
