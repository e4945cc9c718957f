import { quantile } from '../row.js';
import { judged, percent } from './figures.js';
import { Client } from './paced-load.js';
import { withServer, type Setup } from './start-server.js';

const CONNECTIONS = 64;
const CALLS_EACH = 15;
const WARM_UP_ROUNDS = 10;
const ROUNDS = 40;

/**
 * The CPU time that the option adds to a route that does no work, whose clients wait for their answers. Both apps are
 * in one process, since two processes of the same code differ by more than the option costs.
 */
export async function cost(platform: Setup['platform']): Promise<string> {
  const ratios = await withServer(['none', 'penstock'], { platform, inCluster: false }, async (off, on) => {
    const found: number[] = [];
    while (found.length < WARM_UP_ROUNDS + ROUNDS) {
      const times = new Map<number, number>();
      for (const port of found.length % 2 ? [on, off] : [off, on])
        times.set(port, await cpuTimeOfRound(port));
      found.push(Number(times.get(on)) / Number(times.get(off)));
    }
    return found.slice(WARM_UP_ROUNDS);
  });
  const [least, median, most] = [0.25, 0.5, 0.75].map((at) => quantile(ratios, at) - 1);
  const spread = `half of the rounds: ${percent(least, 1)} to ${percent(most, 1)}`;
  return `Without overload, the option adds ${judged(percent(median, 1), median <= 0.03)} of CPU time (${spread}).`;
}

async function cpuTimeOfRound(port: number): Promise<number> {
  const cpuTime = async (): Promise<number> =>
    Number(await (await fetch(`http://127.0.0.1:${port}/critical/usage`)).text());
  const client = new Client(port, 'open');
  const callInTurn = async (): Promise<void> => {
    for (let n = 0; n < CALLS_EACH; n++) {
      const status = await new Promise((resolve) => client.get('/normal/none', resolve));
      if (status !== 200) throw new Error(`A call got ${status}.`);
    }
  };
  const before = await cpuTime();
  await Promise.all(Array.from({ length: CONNECTIONS }, callInTurn)).finally(() => client.close());
  return (await cpuTime()) - before;
}
