import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { quantile } from '../row.js';
import { percent, table, verdict } from './figures.js';
import { withServer, type Setup } from './start-server.js';

/** What the option costs a route that does no work, and whose clients wait for their answers. */
export async function cost(setup: Setup, rounds: number): Promise<string> {
  const ratios = await withServer('none', setup, (off) =>
    withServer('penstock', setup, async (on) => {
      const found: number[] = [];
      // The first round warms both up.
      while (found.length <= rounds) found.push((await callsPerSecond(on)) / (await callsPerSecond(off)));
      return found.slice(1);
    }),
  );
  const [least, median, most] = [0.75, 0.5, 0.25].map((at) => 1 - quantile(ratios, at));
  const row = [verdict(percent(median), median <= 0.03), `${percent(least)} to ${percent(most)}`];
  return table('No overload', ['the option costs', 'the middle half of the rounds'], [row]);
}

async function callsPerSecond(port: number): Promise<number> {
  const url = `http://127.0.0.1:${port}/normal/none`;
  const { stdout } = await promisify(execFile)('wrk', ['-t1', '-c64', '-d1s', url]);
  if (stdout.includes('Non-2xx')) throw new Error(`Calls were refused:\n${stdout}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1]);
}
