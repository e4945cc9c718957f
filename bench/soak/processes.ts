import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

/** A primary and its workers, each with its resident memory in MiB. */
export function processesOf(primary: number): Map<number, number> {
  const rows = String(execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss=']))
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  return new Map(
    rows.filter((row) => row.slice(0, 2).includes(primary)).map(([pid, , kib]) => [pid, kib / 1024]),
  );
}

export function anyWorkerOf(primary: number): number {
  const workers = [...processesOf(primary).keys()].filter((pid) => pid !== primary);
  return workers[randomInt(workers.length)];
}
