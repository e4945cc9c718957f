import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startMariaDb } from '../test/support/mysql.js';
import { startPostgres } from '../test/support/postgres.js';
import { startRedis } from '../test/support/redis.js';
import { report, type Results } from './report.js';
import type { Figures, Row } from './row.js';
import { rows } from './rows.js';

const SERVERS = { redis: startRedis, postgres: startPostgres, mariadb: startMariaDb };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
if (!(Number.isInteger(rounds) && rounds > 0) || positionals.some((name) => !Object.hasOwn(rows, name))) {
  console.error(`Usage: pnpm bench [row…] [--rounds 5]\nThe rows are ${Object.keys(rows).join(', ')}.`);
  process.exit(2);
}

// Servers and contenders have process groups of their own, which Ctrl-C doesn't reach: end the row in good order.
let interrupted = false;
process.on('SIGINT', () => (interrupted = true));

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(rows)) {
  const row = await rows[name]();
  console.log(report(row, await measure(name, row)));
}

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
