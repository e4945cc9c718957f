import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startMariaDb } from '../test/support/mysql.js';
import { startPostgres } from '../test/support/postgres.js';
import { startRedisCluster } from '../test/support/redis-cluster.js';
import { startRedis } from '../test/support/redis.js';
import { chart, HEADLINES } from './chart.js';
import { report, type Results } from './report.js';
import type { Figures, Row } from './row.js';
import { rows } from './rows.js';

const SERVERS = {
  redis: startRedis,
  'redis-cluster': startRedisCluster,
  postgres: startPostgres,
  mariadb: startMariaDb,
};
const CHART = new URL('../../docs/images/performance.svg', import.meta.url);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, chart: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!(Number.isInteger(rounds) && rounds > 0) || positionals.some((name) => !Object.hasOwn(rows, name))) {
  console.error(
    `Usage: pnpm bench [row…] [--rounds 5] [--chart]\nThe rows are ${Object.keys(rows).join(', ')}.`,
  );
  process.exit(2);
}

// Servers and contenders have process groups of their own, which Ctrl-C doesn't reach: end the row in good order.
let interrupted = false;
process.on('SIGINT', () => (interrupted = true));

const machine = `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`;
console.log(`${machine}\n`);
const defaultRows = values.chart ? [...new Set(HEADLINES.map(({ row }) => row))] : Object.keys(rows);
const measured = new Map<string, [Row, Results]>();
for (const name of positionals.length > 0 ? positionals : defaultRows) {
  const row = await rows[name]();
  const results = await measure(name, row);
  measured.set(name, [row, results]);
  console.log(report(row, results));
}
if (values.chart) writeFileSync(CHART, chart(measured, machine));

/** After a round to warm up, the contenders take turns, in an order that reverses from round to round. */
async function measure(rowName: string, row: Row): Promise<Results> {
  const server = row.server && (await SERVERS[row.server]());
  const folder = mkdtempSync(join(tmpdir(), 'penstock-bench-'));
  const processes = new Map<string, ChildProcess>();
  const results: Results = new Map(Object.keys(row.contenders).map((name) => [name, []]));
  try {
    for (const name of results.keys()) {
      const child = fork(new URL('contender.js', import.meta.url), [rowName, name, server?.url ?? ''], {
        execArgv: ['--expose-gc', '--max-old-space-size=8192'],
        env: { ...process.env, BENCH_FOLDER: folder },
        detached: true,
      });
      processes.set(name, child);
      await answerOf(name, child);
    }
    const order = [...processes];
    for (let round = 0; round <= Math.min(rounds, row.maxRounds ?? rounds); round++, order.reverse()) {
      for (const [name, child] of order) {
        if (interrupted) throw new Error('Interrupted.');
        child.send('round');
        const figures = await answerOf(name, child);
        if (round > 0) results.get(name)?.push(figures);
      }
    }
    return results;
  } finally {
    for (const child of processes.values()) child.kill('SIGKILL');
    await server?.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

function answerOf(name: string, child: ChildProcess): Promise<Figures> {
  return new Promise<Figures>((resolve, reject) => {
    child
      .once('message', resolve)
      .once('exit', () => reject(new Error(`${name} failed, so the row doesn't count.`)));
  }).finally(() => child.removeAllListeners('exit'));
}
