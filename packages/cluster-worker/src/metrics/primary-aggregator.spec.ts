import { jest } from '@jest/globals';
import { IpcTransport } from '../messaging/transport/ipc-transport.js';
import { PrimaryAggregator } from './primary-aggregator.js';
import { METRICS } from './protocol.js';
import { MetricsReporter } from './metrics-reporter.js';

let aggregator: PrimaryAggregator;
let reporters: MetricsReporter[];

beforeEach(() => {
  jest.useFakeTimers();
  aggregator = new PrimaryAggregator();
  reporters = [];
});
afterEach(() => {
  for (const reporter of reporters) reporter.close();
  aggregator.stop();
  jest.useRealTimers();
});

/** A process whose input can be held back, as a stuck event loop does. */
function join() {
  const process = { calls: 0, isUp: 1, received: 0, held: undefined };
  const near = new IpcTransport((envelope, done) => (far.receive(envelope), done()));
  const far = new IpcTransport((envelope, done) => {
    process.received++;
    if (process.held) process.held.push(envelope);
    else near.receive(envelope);
    done();
  });
  const attachment = aggregator.attach(far.channel(METRICS));
  const reporter = new MetricsReporter(near.channel(METRICS));
  reporters.push(reporter);
  const read = () => ({
    counters: [{ name: 'calls', labels: {}, value: process.calls }],
    states: [{ name: 'up', labels: {}, value: process.isUp }],
  });
  return Object.assign(process, {
    reporter,
    watch: () => reporter.watch(process, () => ({ read })),
    exit: () => attachment.exited({ crashed: false }),
    wake() {
      const { held } = process;
      process.held = undefined;
      for (const envelope of held) near.receive(envelope);
    },
  });
}

async function after(ms: number, answer) {
  await jest.advanceTimersByTimeAsync(ms);
  return answer;
}

async function totals({ reporter }, ms = 50) {
  const { counters, states } = await after(ms, reporter.totals());
  return { calls: counters[0].value, up: states[0].value };
}

it('keeps no timer and asks nothing while nothing is watched', async () => {
  const process = join();
  await jest.advanceTimersByTimeAsync(50);
  const { received } = process;
  await jest.advanceTimersByTimeAsync(60_000);
  expect([process.received, jest.getTimerCount()]).toEqual([received, 0]);
});

it("keeps a process's last counts after it has gone, but not its state", async () => {
  const [a, b] = await after(50, [join(), join()]);
  for (const process of [a, b, b]) process.watch();
  Object.assign(a, { calls: 1 });
  Object.assign(b, { calls: 10, isUp: 0 });
  expect(await totals(a)).toEqual({ calls: 11, up: 0 });

  b.calls = 15;
  b.reporter.close();
  b.exit();
  expect(await totals(a)).toEqual({ calls: 16, up: 1 });
});

it('answers without a process that hangs, asks it only once, and counts it when it wakes', async () => {
  const [a, b] = await after(50, [join(), join()]);
  for (const process of [a, b]) process.watch();
  Object.assign(a, { calls: 1 });
  Object.assign(b, { calls: 10, held: [] });
  expect(await totals(a, 10_000)).toMatchObject({ calls: 1 });
  expect(await totals(a)).toMatchObject({ calls: 1 });
  expect(b.held).toHaveLength(1);
  const { processes } = await after(50, a.reporter.snapshot());
  expect(processes.map(({ silentMs }) => silentMs > 9000)).toEqual([false, true]);

  b.wake();
  await jest.advanceTimersByTimeAsync(50);
  expect(await totals(a)).toMatchObject({ calls: 11 });
});

it("fails a scrape that the primary doesn't answer", async () => {
  const process = Object.assign(join(), { held: [] });
  const failure = process.reporter.totals().catch((error) => error);
  expect(await after(8000, failure)).toMatchObject({ code: 'PENSTOCK_REQUEST_TIMEOUT' });
});

it("passes on why a process couldn't reset a key", async () => {
  const [a, b] = await after(50, [join(), join()]);
  const events$ = { subscribe: () => ({ unsubscribe() {} }) };
  b.reporter.watchRefusals({ events$, resetRefused: () => Promise.reject(new Error('The store is down.')) });
  const failure = a.reporter.reset({ budget: 'b', key: 'k' }).catch((error) => error);
  expect(await after(50, failure)).toMatchObject({ message: 'The store is down.' });
});
