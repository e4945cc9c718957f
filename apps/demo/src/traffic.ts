// Plays a few clients against the running demo, so that its dashboard has something to show.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { HOST, port } from './settings.js';

const LONGEST_SECONDS = 600;
const address = `http://${HOST}:${port}`;

interface Client {
  /** From the ranges that are kept for documentation. It is only ever sent as X-Forwarded-For. */
  ip: string | (() => string);
  /** The mean pause between its calls. */
  everyMs: number;
  path: string;
  order?: () => { tenant: string; month: string };
}

const pastMonth = (): string => `${randomInt(1900, 2020)}-${String(randomInt(1, 13)).padStart(2, '0')}`;
const nextYear = (): string =>
  `${new Date().getUTCFullYear() + 1}-${String(randomInt(1, 4)).padStart(2, '0')}`;
const orders = (tenant: string, month: () => string): Pick<Client, 'path' | 'order'> => ({
  path: '/api/reports',
  order: () => ({ tenant, month: month() }),
});

let visitors = 0;
const clients: Client[] = [
  // Polite ones stay within their limits. The first is a crowd of a hundred, who take turns.
  { ip: () => `192.0.2.${1 + (visitors++ % 100)}`, everyMs: 45, path: '/api/hello' },
  { ip: '192.0.2.101', everyMs: 300, ...orders('acme', pastMonth) },
  { ip: '192.0.2.102', everyMs: 700, ...orders('globex', pastMonth) },
  // Greedy ones are refused, and their jobs wait for the tenant's turn.
  { ip: '203.0.113.7', everyMs: 120, path: '/api/hello' },
  { ip: '203.0.113.42', everyMs: 350, path: '/api/hello' },
  { ip: '198.51.100.23', everyMs: 900, path: '/api/hello' },
  { ip: '198.51.100.9', everyMs: 80, ...orders('initech', pastMonth) },
  // This one's jobs fail.
  { ip: '192.0.2.103', everyMs: 8000, ...orders('hooli', nextYear) },
];

/** A rush: a crowd, each within its limit, brings three times what the search can serve. */
const RUSH = { firstAfterMs: 12_000, pauseMs: 30_000, calls: 2400, perSecond: 300 };

const tally = { allowed: 0, refused: 0, shed: 0, failed: 0 };

async function call({ ip, path, order }: Omit<Client, 'everyMs'>): Promise<keyof typeof tally> {
  const response = await fetch(address + path, {
    headers: { 'x-forwarded-for': typeof ip === 'string' ? ip : ip(), 'content-type': 'application/json' },
    ...(order && { method: 'POST', body: JSON.stringify(order()) }),
    redirect: 'error',
    signal: AbortSignal.timeout(5000),
  });
  await response.arrayBuffer();
  if (response.status === 503) return 'shed';
  return response.ok ? 'allowed' : response.status === 429 ? 'refused' : 'failed';
}

async function callAndCount(client: Omit<Client, 'everyMs'>): Promise<void> {
  tally[await call(client).catch(() => 'failed' as const)]++;
}

function pause(ms: number, end: AbortSignal): Promise<void> {
  return sleep(Math.max(0, ms), undefined, { signal: end }).catch(() => undefined);
}

/** One call at a time, in slow waves, which bounds all clients together to under 100 calls a second. */
async function play(client: Client, end: AbortSignal): Promise<void> {
  while (!end.aborted) {
    await callAndCount(client);
    await pause(client.everyMs * (1 + 0.3 * Math.sin(performance.now() / 4000 + client.everyMs)), end);
  }
}

/** A rush doesn't wait for answers, as a real crowd doesn't. */
async function playRushes(end: AbortSignal): Promise<void> {
  for (await pause(RUSH.firstAfterMs, end); !end.aborted; await pause(RUSH.pauseMs, end)) {
    const start = performance.now();
    const calls: Promise<void>[] = [];
    for (let n = 0; n < RUSH.calls && !end.aborted; n++) {
      const path = n % 3 === 0 ? '/api/search/suggestions' : '/api/search';
      calls.push(callAndCount({ ip: `192.0.2.${150 + (n % 100)}`, path }));
      await pause(start + (n * 1000) / RUSH.perSecond - performance.now(), end);
    }
    await Promise.all(calls);
  }
}

/** Something else may have the port, and must not get this traffic. */
async function isDemoRunning(): Promise<boolean> {
  try {
    const response = await fetch(`${address}/health`, {
      redirect: 'error',
      signal: AbortSignal.timeout(5000),
    });
    return Object(await response.json()).app === 'penstock-demo';
  } catch {
    return false;
  }
}

const seconds = Number(process.argv[2] ?? 120);
if (!Number.isInteger(seconds) || seconds < 1 || seconds > LONGEST_SECONDS) {
  console.error(`Give the seconds to run for, from 1 to ${LONGEST_SECONDS}: pnpm traffic 60`);
  process.exitCode = 2;
} else if (await isDemoRunning()) {
  console.log(`Sending traffic to ${address} for ${seconds} s. Watch the dashboard; Ctrl-C stops it sooner.`);
  const end = new AbortController();
  setTimeout(() => end.abort(), seconds * 1000);
  await Promise.all([...clients.map((client) => play(client, end.signal)), playRushes(end.signal)]);
  console.log(`${tally.allowed} calls allowed, ${tally.refused} refused, ${tally.failed} failed.`);
  if (tally.shed > 0) console.log(`${tally.shed} more were shed under overload.`);
} else {
  console.error(`The demo is not answering on ${address}. Run "pnpm start" first, with the same PORT.`);
  process.exitCode = 1;
}
