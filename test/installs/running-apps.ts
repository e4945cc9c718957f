import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import type { Project } from './project.js';
import { start } from './run.js';

/** Runs an app's main.ts: two workers that share the primary's memory. */
export async function expectClusterToWork({ folder }: Project, main: string) {
  const port = await freePort();
  const cluster = start(folder, [process.execPath, main], { PORT: String(port) });
  await cluster.waitForOutput(/All workers listen/, 120_000);

  const answers = [];
  for (let i = 0; i < 8; i++) answers.push(await call(port, '/limited'));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 429, 429, 429]);
  const pids = answers.slice(0, 5).map(({ body }) => body);
  expect(new Set(pids).size).toBe(2);
  expect(await call(port, '/job')).toEqual({ status: 200, body: '42' });

  cluster.child.kill('SIGTERM');
  expect(await cluster.exited).toEqual({ code: 0, signal: null });
  expect(cluster.output).not.toMatch(/PENSTOCK_/);
}

/** Runs an app's on-redis.ts in two separate processes, which must share one limit and one job queue. */
export async function expectProcessesToShare({ folder }: Project, main: string, startServer) {
  const redis = await startServer();
  const ports = [await freePort(), await freePort()];
  const apps = ports.map((port) =>
    start(folder, [process.execPath, main], { PORT: String(port), REDIS_URL: redis.url }),
  );
  const output = () => apps.map((app) => app.output).join('');
  try {
    for (const app of apps) await app.waitForOutput(/Listening/, 120_000);

    const answers = await Promise.all(Array.from({ length: 40 }, (_, i) => call(ports[i % 2], '/limited')));
    expect(output()).not.toMatch(/PENSTOCK_/);
    expect(answers.map(({ status }) => status).sort()).toEqual([
      ...Array(5).fill(200),
      ...Array(35).fill(429),
    ]);

    // Only the first process adds jobs. Each process holds the first job that it gets, until /release.
    const jobs = Promise.all(Array.from({ length: 10 }, () => call(ports[0], '/job')));
    jobs.catch(() => {});
    for (const app of apps) await app.waitForOutput(/Job started/);
    for (const port of ports) await call(port, '/release');
    const pids = (await jobs).map(({ body }) => Number(body));
    expect(new Set(pids)).toEqual(new Set(apps.map(({ pid }) => pid)));
    await eventually(() => expect(output().match(/Job started/g)).toHaveLength(10));
    expect(output()).not.toMatch(/PENSTOCK_/);
  } finally {
    await Promise.all(apps.map((app) => app.kill()));
    await redis.stop();
  }
}

/** Each call has a connection of its own, so the workers take turns. */
function call(port: number, path: string): Promise<{ status: number; body: string }> {
  return new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port, path, agent: false }, (response) => {
      text(response).then((body) => resolve({ status: response.statusCode, body }), reject);
    }).once('error', reject);
  });
}
