import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '#support/eventually';
import { fixture } from '#support/fixtures';
import { startNode } from '#support/processes';

let server, port, agent;

beforeEach(async () => {
  server = startNode([fixture('./fixtures/server.ts', import.meta.url)]);
  await server.waitForOutput(/port \d+\./);
  port = Number(server.output.match(/port (\d+)/)[1]);
  agent = new Agent({ keepAlive: true, maxFreeSockets: 1000 });
});
afterEach(() => (agent.destroy(), server.kill()));

/** Gives the status, as soon as the headers are there. */
function call(path, options = {}, send = (sent) => sent.end()) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: '127.0.0.1', port, path, agent, ...options }, (response) =>
      resolve(response.on('error', () => {}).resume().statusCode),
    );
    send(sent.on('error', reject));
  });
}

const atOnce = (count, path) => Promise.all(Array.from({ length: count }, () => call(path)));

it.each([
  ['the event loop, over open connections', '/work', 150, true, /event loop/],
  ['the event loop, over new connections', '/work', 150, false, /event loop/],
  ['a database', '/query', 300, true, /database/],
])('sheds when %s is overloaded, and recovers', async (_, path, perSecond, reuses, cause) => {
  if (reuses) await atOnce(200, '/');
  const [calls, statuses] = [[], new Set()];
  for (const start = performance.now(); !statuses.has(503) && calls.length < 3000; await sleep(5)) {
    while (calls.length < ((performance.now() - start) * perSecond) / 1000) {
      calls.push(call(path, reuses ? {} : { agent: false }).then((status) => statuses.add(status)));
    }
  }
  expect(await call('/health')).toBe(200);
  await Promise.all(calls);
  expect(statuses).toEqual(new Set([200, 503]));
  expect(server.output).toMatch(cause);

  await eventually(() => expect(server.output).toContain('Recovered'));
  expect(await call(path)).toBe(200);
});

it('sheds nothing for 300 calls at a cold start, 1,000 open streams, a slow upload and a pause', async () => {
  const statuses = await atOnce(300, '/');
  for (let opened = 0; opened < 1000; opened += 100) statuses.push(...(await atOnce(100, '/poll')));
  let upload;
  const uploaded = call('/upload', { method: 'POST' }, (sent) => (upload = sent).write('first part'));
  statuses.push(...(await Promise.all([call('/pause'), atOnce(100, '/')])).flat());
  upload.end('last part');
  statuses.push(await uploaded, await call('/publish'), ...(await atOnce(100, '/')));

  expect(new Set(statuses)).toEqual(new Set([200]));
  expect(server.output).not.toContain('Overloaded');
});
