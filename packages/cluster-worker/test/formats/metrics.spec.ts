import { readFileSync } from 'node:fs';
import { eventually } from '#support/eventually';
import { IpcTransport } from '../../src/messaging/transport/ipc-transport.js';
import { PrimaryAggregator } from '../../src/metrics/primary-aggregator.js';

it("reads a worker's report of version 1, and refuses by name a call that it doesn't know", async () => {
  const answers = [];
  const aggregator = new PrimaryAggregator();
  const transport = new IpcTransport(({ batch }) =>
    answers.push(...batch.flatMap(([, messages]) => messages)),
  );
  aggregator.attach(transport.channel(aggregator.channel));
  transport.receive(JSON.parse(readFileSync(new URL('./metrics-v1.json', import.meta.url), 'utf8')));

  await eventually(() => expect(answers).toHaveLength(3));
  expect(answers.find(({ id }) => id === 2).value).toMatchObject({
    totals: { counters: [{ labels: { budget: 'login', outcome: 'refused' }, value: 3 }] },
    mostRefused: [{ budget: 'login', key: '192.0.2.1', count: 3 }],
  });
  expect(answers.find(({ id }) => id === 3).error.message).toMatch(
    /fromALaterVersion.*PENSTOCK_UNKNOWN_FORMAT/,
  );
});
