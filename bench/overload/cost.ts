import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { quantile } from '../row.js';
import { judged, percent } from './figures.js';
import { Client } from './paced-load.js';
import { withServer, type Protection, type Setup } from './start-server.js';

/** Each makes one call in a round. Longer rounds would mostly hold a garbage collection, which takes as long as 200 calls. */
const CONNECTIONS = 64;
const ROUNDS_EACH_BLOCK = 300;
const WARM_UP_BLOCKS = 3;
const BLOCKS = 10;

/**
 * The CPU time that the option adds to a route that does no work, whose clients wait for their answers. Both apps are
 * in one process, since two processes of the same code differ by more than the option costs. They take turns every few
 * milliseconds, so that the machine's changes of speed reach both.
 */
export async function cost(platform: Setup['platform']): Promise<string> {
  // The app that starts first may be a little faster, so each is first once.
  const asSecond = await ratiosOf(['none', 'penstock'], platform);
  const inverses = await ratiosOf(['penstock', 'none'], platform);
  const ratios = asSecond.map((ratio, block) => Math.sqrt(ratio / inverses[block]));
  const [least, median, most] = [0.25, 0.5, 0.75].map((at) => quantile(ratios, at) - 1);
  const spread = `half of the blocks: ${percent(least, 1)} to ${percent(most, 1)}`;
  return `Without overload, the option adds ${judged(percent(median, 1), median <= 0.03)} of CPU time (${spread}).`;
}

/** For each block, the second app's CPU time over the first's. */
function ratiosOf(apps: Protection[], platform: Setup['platform']): Promise<number[]> {
  return withServer(apps, { platform, inCluster: false }, async (...ports) => {
    const clients = ports.map((port) => new Client(port, 'open'));
    const agent = new Agent({ keepAlive: true });
    const cpuTime = (): Promise<number> => cpuTimeOf(ports[0], agent);
    const found: number[] = [];
    while (found.length < WARM_UP_BLOCKS + BLOCKS) found.push(await ratioOfBlock(clients, cpuTime));
    for (const client of clients) client.close();
    agent.destroy();
    return found.slice(WARM_UP_BLOCKS);
  });
}

/** The median of its rounds, since a collection or a compilation in one of them outweighs the option many times. */
async function ratioOfBlock(clients: Client[], cpuTime: () => Promise<number>): Promise<number> {
  const ratios: number[] = [];
  let before = await cpuTime();
  while (ratios.length < ROUNDS_EACH_BLOCK) {
    const times = [0, 0];
    for (const index of Math.random() < 0.5 ? [0, 1] : [1, 0]) {
      await Promise.all(Array.from({ length: CONNECTIONS }, () => call(clients[index])));
      const after = await cpuTime();
      times[index] = after - before;
      before = after;
    }
    ratios.push(times[1] / times[0]);
  }
  return quantile(ratios, 0.5);
}

async function call(client: Client): Promise<void> {
  const status = await new Promise((resolve) => client.get('/normal/none', resolve));
  if (status !== 200) throw new Error(`A call got ${status}.`);
}

function cpuTimeOf(port: number, agent: Agent): Promise<number> {
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, agent, path: '/critical/usage' };
    get(options, (response) => resolve(text(response).then(Number))).on('error', reject);
  });
}
