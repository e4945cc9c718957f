// Two demo clusters and two job clusters on one Redis, under steady traffic, while things are killed, reloaded, frozen
// and restarted.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestProcess } from '../../test/support/processes.js';
import { startRedis } from '../../test/support/redis.js';
import { checkAnswers, checkJobs, checkLimit, checkLock, checkMemory, type Span } from './checks.js';
import { Demo, type Answer } from './demo.js';
import { JobTraffic } from './job-traffic.js';
import { anyWorkerOf, processesOf } from './processes.js';

const RUN_MS = Number(process.env.SOAK_SECONDS ?? 180) * 1000;
/** A job whose worker was killed goes to another once its lock has run out. */
const SETTLE_MS = 120_000;
/** A worker's probe finds Redis again within this. */
const RECOVERY_MS = 3000;

const redis = await startRedis('--appendonly', 'yes', '--appendfsync', 'always');
const demos: Demo[] = [];
const jobTraffic = new JobTraffic(redis.url);
const primaries = (): TestProcess[] => [...demos.map((demo) => demo.process), ...jobTraffic.clusters];
const anyDemo = (): Demo => demos[randomInt(demos.length)];
let endsAt = Infinity;
process.on('SIGINT', () => (endsAt = 0));

const hellos: Answer[][] = [[], [], [], []];
const exported: Answer[] = [];
const outcomes = new Map<string, string>();
const outages: Span[] = [];
const memory: Map<number, number>[] = [];
let orders = 0;
let accepted = 0;

/** Starts `act` at a steady pace, whether or not the last one has ended. */
async function every(intervalMs: number, act: () => unknown): Promise<void> {
  const acts: unknown[] = [];
  for (; Date.now() < endsAt; await sleep(intervalMs)) acts.push(act());
  await Promise.all(acts);
}

async function orderReport(): Promise<void> {
  const order = orders++;
  const client = 10 + (order % 200);
  const { status, body } = await anyDemo().call('POST', '/api/reports', client, {
    tenant: `t${order % 20}`,
    month: `${1000 + Math.floor(order / 20)}-01`,
  });
  if (status !== 202) return;
  accepted++;
  for (let pauseMs = 500; Date.now() < endsAt + SETTLE_MS; pauseMs = Math.min(pauseMs * 2, 4000)) {
    await sleep(pauseMs);
    const { state } = (await anyDemo().call('GET', body.url, client)).body;
    if (state === 'completed' || state === 'failed') return void outcomes.set(body.id, state);
  }
}

async function outage(begin: () => unknown, end: () => unknown): Promise<void> {
  const from = Date.now();
  await begin();
  await sleep(4000);
  await end();
  outages.push([from, Date.now() + RECOVERY_MS]);
}

/** The second cluster of each kind is left alone, so that there are old processes whose memory can be judged. */
const mishaps = {
  'kill a worker': () => {
    process.kill(anyWorkerOf(demos[0].process.pid), 'SIGKILL');
    jobTraffic.killWorker(anyWorkerOf(jobTraffic.clusters[0].pid));
  },
  'freeze Redis': () =>
    outage(
      () => redis.freeze(),
      () => redis.thaw(),
    ),
  reload: () => {
    for (const { child } of [demos[0].process, jobTraffic.clusters[0]]) child.kill('SIGHUP');
  },
  'restart Redis': () =>
    outage(
      () => redis.kill(),
      () => redis.start(),
    ),
};

async function causeMishaps(): Promise<void> {
  const plan = ['kill a worker', 'freeze Redis', 'kill a worker', 'reload', 'restart Redis'] as const;
  for (let step = 0; Date.now() < endsAt - 15_000; step++) {
    await sleep(8000);
    const mishap = plan[step % plan.length];
    console.log(`${Math.round((Date.now() - endsAt + RUN_MS) / 1000)} s: ${mishap}`);
    await mishaps[mishap]();
  }
}

try {
  while (demos.length < 2) demos.push(await Demo.start(redis.url));
  await jobTraffic.start();
  endsAt = Math.min(endsAt, Date.now() + RUN_MS);
  await Promise.all([
    ...hellos.map((answers, client) =>
      every(80, async () => answers.push(await anyDemo().call('GET', '/api/hello', client))),
    ),
    every(100, async () =>
      exported.push(await anyDemo().call('POST', '/api/exports/acme', 210 + randomInt(20))),
    ),
    every(125, orderReport),
    every(1000, () => jobTraffic.addLimited()),
    every(50, () => jobTraffic.addUnique()),
    every(2000, () => memory.push(new Map(primaries().flatMap(({ pid }) => [...processesOf(pid)])))),
    causeMishaps(),
  ]);

  const findings = [
    checkLimit(hellos, outages),
    checkAnswers(hellos.flat(), outages),
    checkJobs(accepted, outcomes),
    ...(await jobTraffic.check(SETTLE_MS)),
    checkLock(exported),
    checkMemory(memory),
  ];
  for (const { holds, says } of findings) console.log(`${holds ? 'ok    ' : 'FAILED'} ${says}`);
  if (findings.some(({ holds }) => !holds)) {
    process.exitCode = 1;
    for (const { output } of primaries()) console.log(output.slice(-5000));
  }
} finally {
  await Promise.all(demos.map((demo) => demo.process.kill()));
  await jobTraffic.stop();
  await redis.stop();
}
