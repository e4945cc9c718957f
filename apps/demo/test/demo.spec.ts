import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import { startNode } from '#support/processes';
import { startRedis } from '#support/redis';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { built, startDemo } from './start-demo.js';

async function hellos(demos, count: number) {
  const answers = [];
  for (let call = 0; call < count; call++) answers.push(await demos[call % demos.length].get('/api/hello'));
  return answers;
}

/** Slowly, since asking spends the budget. */
const finished = (demo, url: string) =>
  eventually(async () => {
    await sleep(100);
    const { body } = await demo.get(url);
    expect(['completed', 'failed']).toContain(body.state);
    return body;
  });

describe('the demo on one machine', () => {
  let demo;
  beforeAll(async () => void (demo = await startDemo()));
  afterAll(() => demo?.process.kill());

  it('lets 5 of 20 calls pass, over several workers, and the count holds when a worker is killed', async () => {
    const answers = await hellos([demo], 20);
    expect(answers.map(({ status }) => status)).toEqual([...Array(5).fill(200), ...Array(15).fill(429)]);
    const pids = new Set(answers.slice(0, 5).map(({ body }) => body.pid));
    expect(pids.size).toBe(2);
    for (const { headers } of answers.slice(5)) expect(Number(headers['retry-after'])).toBeGreaterThan(0);

    const [victim] = pids;
    process.kill(victim, 'SIGKILL');
    await demo.process.waitForOutput(/SIGKILL/);
    expect((await demo.get('/api/hello')).status).toBe(429);
    await eventually(async () => {
      await sleep(100);
      const { body: workers } = await demo.get('/api/workers');
      expect(workers.filter(({ state, pid }) => state === 'ready' && pid !== victim)).toHaveLength(4);
    });
  });

  it('does not limit /health', async () => {
    const { status, headers } = await demo.get('/health');
    expect([status, headers['x-ratelimit-limit']]).toEqual([200, undefined]);
  });

  it('renders a report in another process', async () => {
    const { status, url, acceptedBy } = await demo.order({ tenant: 'acme', month: '2024-02' });
    expect([status, url]).toEqual([202, '/api/reports/acme-2024-02']);
    const { result, logs } = await finished(demo, url);
    expect(logs).toEqual(['Rendered 29 days']);
    expect(result.csv.split('\n').at(-1)).toBe('acme,2024-02-29,Thu');
    expect(result.renderedBy).not.toBe(acceptedBy);
  });

  it('keeps one subscription for a tenant', async () => {
    const statuses = [];
    for (const [method, tenant] of [
      ['PUT', 'acme'],
      ['PUT', 'acme'],
      ['PUT', 'A:B'],
      ['DELETE', 'acme'],
      ['DELETE', 'acme'],
    ]) {
      statuses.push((await fetch(`${demo.address}/api/subscriptions/${tenant}`, { method })).status);
    }
    expect(statuses).toEqual([204, 204, 400, 204, 404]);
  });

  it('explains a bad order, an unknown report and a failed one', async () => {
    expect((await demo.order({ tenant: { a: 1 } })).status).toBe(400);
    expect((await demo.get('/api/reports/nobody-2024-01')).status).toBe(404);
    const { url } = await demo.order({ month: '2999-01' });
    expect((await finished(demo, url)).error.message).toBe('2999-01 has not begun yet.');
  });

  it('leaves no process after Ctrl-C', async () => {
    demo.process.signalGroup('SIGINT');
    expect(await demo.process.exited).toEqual({ code: 0, signal: null });
    expect(() => process.kill(-demo.process.pid, 0)).toThrow('ESRCH');
  });
});

describeWith('redis-server')('two copies on one Redis', () => {
  let redis;
  const demos = [];

  beforeAll(async () => {
    redis = await startRedis();
    for (let copy = 0; copy < 2; copy++) demos.push(await startDemo({ REDIS_URL: redis.url }));
  }, 120_000);
  afterAll(async () => {
    await Promise.all(demos.map((demo) => demo.process.kill()));
    await redis.stop();
  });

  it('share the limit', async () => {
    expect((await hellos(demos, 20)).filter(({ status }) => status === 200)).toHaveLength(5);
  });

  it('share jobs', async () => {
    const { url } = await demos[0].order({ tenant: 'acme', month: '2024-02' });
    expect((await finished(demos[1], url)).state).toBe('completed');
  });

  it('take turns at a lock', async () => {
    const exportAt = (demo) =>
      fetch(`${demo.address}/api/exports/acme`, { method: 'POST' }).then((answer) => answer.json());
    const [first, second] = (await Promise.all(demos.map(exportAt))).sort((a, b) => a.fence - b.fence);
    expect(second.startedAt).toBeGreaterThanOrEqual(first.endedAt);
  });

  it('have one leader, and another once its copy has stopped', async () => {
    const leadersOf = async (demo) =>
      (await demo.get('/api/workers')).body.filter(({ isLeader }) => isLeader).length;
    expect(await Promise.all(demos.map(leadersOf))).toEqual([1, 0]);
    demos[0].process.child.kill('SIGTERM');
    await demos[0].process.exited;
    await eventually(async () => expect(await sleep(100).then(() => leadersOf(demos[1]))).toBe(1));
  });
});

it('scans log files, shows its progress, and names what it could not read', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'penstock-logs-'));
  mkdirSync(join(folder, 'old'));
  for (const name of ['a.log', 'old/b.log', 'notes.txt'])
    writeFileSync(join(folder, name), 'ok\nWARN slow\nERROR lost\n');
  const scan = startNode([built('scan-logs/main.js'), folder, join(folder, 'missing.log')]);
  const { code } = await scan.exited;
  rmSync(folder, { recursive: true });

  await scan.waitForOutput(/█{30} 3\/3 files/);
  await scan.waitForOutput(/2 files, 6 lines: 2 warnings, 2 errors/);
  await scan.waitForOutput(/Not read: .*missing\.log/);
  expect(code).toBe(1);
});
