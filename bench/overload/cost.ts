import { quantile } from '../row.js';
import { percent, table, verdict } from './figures.js';
import { Client } from './paced-load.js';
import { withServer, type Setup } from './start-server.js';

const CONNECTIONS = 64;
const CALLS_EACH = 100;
const WARM_UP_ROUNDS = 4;

/** The CPU time that the option adds to a route that does no work, whose clients wait for their answers. */
export async function cost(setup: Setup, rounds: number): Promise<string> {
  const ratios = await withServer('none', setup, (off) =>
    withServer('penstock', setup, async (on) => {
      const found: number[] = [];
      while (found.length < WARM_UP_ROUNDS + rounds)
        found.push((await cpuTimeOfRound(on)) / (await cpuTimeOfRound(off)));
      return found.slice(WARM_UP_ROUNDS);
    }),
  );
  const [least, median, most] = [0.25, 0.5, 0.75].map((at) => quantile(ratios, at) - 1);
  const row = [verdict(percent(median), median <= 0.03), `${percent(least)} to ${percent(most)}`];
  return table('No overload', ['the option costs', 'the middle half of the rounds'], [row]);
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
