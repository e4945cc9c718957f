import { createJobs, type Jobs } from '@penstock/cluster-worker/core';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '../../test/support/eventually.js';
import { mostAtOnce, type DiaryEntry } from '../../test/support/overlap.js';
import { startNode, type TestProcess } from '../../test/support/processes.js';
import type { Finding } from './checks.js';

const MAX_CONCURRENT = 2;
const KEYS = ['a', 'b', 'c'];
const TICK_MS = 1000;

type Entry = DiaryEntry & { name?: string; at: number };

/** Two clusters that run jobs with `maxConcurrent`, `unique` and run-time schedules, and the client that feeds them. */
export class JobTraffic {
  readonly clusters: TestProcess[] = [];
  readonly #folder = mkdtempSync(join(tmpdir(), 'penstock-soak-'));
  readonly #diary = join(this.#folder, 'diary');
  readonly #jobs: Jobs;
  readonly #acceptedIds = new Set<string>();
  #uniqueAdds = 0;
  #scheduledAt = 0;

  constructor(private readonly redisUrl: string) {
    this.#jobs = createJobs({
      engine: 'bullmq',
      redisUrl,
      runJobs: false,
      logger: false,
      keepFinished: 100_000,
    });
  }

  async start(): Promise<void> {
    while (this.clusters.length < 2) {
      const cluster = startNode([
        '.built/soak/job-cluster.js',
        this.redisUrl,
        this.#diary,
        `${MAX_CONCURRENT}`,
      ]);
      this.clusters.push(cluster);
      await cluster.waitForOutput(/The job cluster is ready/, 60_000);
    }
    this.#scheduledAt = Date.now();
    for (const key of KEYS) await this.#jobs.schedule('scheduled', key, { everyMs: TICK_MS, data: { key } });
  }

  /** More jobs at once than a key has places. An add that an outage refuses doesn't count. */
  async addLimited(): Promise<void> {
    const items = KEYS.flatMap((key) => Array.from({ length: 4 }, () => ({ data: { key } })));
    for (const { id } of await this.#jobs.addMany('limited', items).catch(() => []))
      this.#acceptedIds.add(id);
  }

  async addUnique(): Promise<void> {
    const adds = await Promise.allSettled(
      KEYS.map((key) => this.#jobs.add('unique', { key }, { unique: key })),
    );
    this.#uniqueAdds += adds.filter(({ status }) => status === 'fulfilled').length;
  }

  killWorker(pid: number): void {
    appendFileSync(this.#diary, `${JSON.stringify({ event: 'killed', pid })}\n`);
    process.kill(pid, 'SIGKILL');
  }

  /** Call it once the adds and the mishaps have ended. */
  check(settleMs: number): Promise<Finding[]> {
    return Promise.all([
      this.#checkLimited(settleMs),
      this.#checkUnique(settleMs),
      this.#checkTicks(settleMs),
    ]);
  }

  async stop(): Promise<void> {
    await Promise.all(this.clusters.map((cluster) => cluster.kill()));
    await this.#jobs.close();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #checkLimited(settleMs: number): Promise<Finding> {
    const isIdle = await becomesTrue(settleMs, async () => {
      const { waiting, delayed, active } = await this.#jobs.counts('limited');
      return waiting + delayed + active === 0;
    });
    const infos = await Promise.all([...this.#acceptedIds].map((id) => this.#jobs.get('limited', id)));
    const undone = infos.filter((info) => info?.state !== 'completed').length;
    const most = mostAtOnce(this.#entries('limited'));
    return {
      holds: isIdle && undone === 0 && most === MAX_CONCURRENT,
      says: `Of ${infos.length} jobs with maxConcurrent ${MAX_CONCURRENT}, at most ${most} ran at once for a key, and ${undone} did not complete.`,
    };
  }

  async #checkUnique(settleMs: number): Promise<Finding> {
    const endedAt = Date.now();
    const areFree = await becomesTrue(settleMs, async () => {
      await this.addUnique();
      return this.#hasEveryKeyRun('unique', endedAt);
    });
    const entries = this.#entries('unique');
    const most = mostAtOnce(entries);
    return {
      holds: areFree && most === 1,
      says: `${this.#uniqueAdds} adds with a unique key gave ${idsOf(entries).size} jobs, at most ${most} at once for a key. ${areFree ? 'Every' : 'Not every'} key came free.`,
    };
  }

  async #checkTicks(settleMs: number): Promise<Finding> {
    const endedAt = Date.now();
    const stillFire = await becomesTrue(settleMs, () => this.#hasEveryKeyRun('scheduled', endedAt));
    const entries = this.#entries('scheduled');
    const ticks = Math.floor((Date.now() - this.#scheduledAt) / TICK_MS);
    const counts = KEYS.map((key) => idsOf(entries.filter((entry) => entry.key === key)).size);
    return {
      holds: stillFire && Math.max(...counts) <= ticks && mostAtOnce(entries) === 1,
      says: `In ${ticks} ticks the schedules added ${counts.join(', ')} jobs, at most ${mostAtOnce(entries)} at once each. ${stillFire ? 'All' : 'Not all'} still fire.`,
    };
  }

  #hasEveryKeyRun(name: string, since: number): boolean {
    const starts = this.#entries(name).filter(({ event, at }) => event === 'start' && at > since);
    return KEYS.every((key) => starts.some((entry) => entry.key === key));
  }

  #entries(name: string): Entry[] {
    const lines = readFileSync(this.#diary, 'utf8').split('\n').slice(0, -1);
    const entries: Entry[] = lines.map((line) => JSON.parse(line));
    return entries.filter((entry) => entry.name === name || entry.event === 'killed');
  }
}

function idsOf(entries: Entry[]): Set<unknown> {
  return new Set(entries.filter(({ event }) => event === 'start').map(({ id }) => id));
}

function becomesTrue(timeoutMs: number, test: () => boolean | Promise<boolean>): Promise<boolean> {
  return eventually(async () => (await test()) || Promise.reject(new Error('Not yet.')), timeoutMs).catch(
    () => false,
  );
}
