import fc from 'fast-check';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { IpcTransport } from './ipc-transport.js';

function slowTransport() {
  const writes = [];
  return {
    writes,
    transport: new IpcTransport((envelope, done) => writes.push({ batch: envelope.batch, done })),
  };
}

it('sends what one turn has gathered together, and a large message at once', async () => {
  const { transport, writes } = slowTransport();
  for (const [name, message] of [
    ['a', 1],
    ['a', 2],
    ['b', 3],
  ])
    transport.channel(name).send(message);
  expect(writes).toEqual([]);
  await nextTurn();
  expect(writes).toMatchObject([
    {
      batch: [
        ['a', [1, 2]],
        ['b', [3]],
      ],
    },
  ]);

  transport.channel('a').send('large', 1_000_000);
  expect(writes).toHaveLength(2);
});

it('keeps one order across channels, however the batches fall', async () => {
  const step = fc.record({ name: fc.constantFrom('a', 'b'), size: fc.nat(50_000), flushes: fc.boolean() });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 200, size: 'max' }), async (steps) => {
    const [near, far] = IpcTransport.pair();
    const received = [];
    for (const name of ['a', 'b']) far.channel(name).onMessage((n) => received.push([name, n]));
    steps.forEach(({ name, size, flushes }, n) => {
      near.channel(name).send(n, size);
      if (flushes) near.flush();
    });
    expect(received).toEqual([]);
    await near.sent();
    expect(received).toEqual(steps.map(({ name }, n) => [name, n]));
    expect(near.backlog).toBe(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

it('says that all is sent once it has left, or the other side has gone', async () => {
  const { transport, writes } = slowTransport();
  const sent = [];
  for (const n of [1, 2]) {
    transport.channel('a').send(n);
    void transport.sent().then(() => sent.push(n));
  }
  await nextTurn();
  expect(sent).toEqual([]);
  writes[0].done();
  await nextTurn();
  expect(sent).toEqual([1]);
  transport.close();
  await nextTurn();
  expect(sent).toEqual([1, 2]);
});

it('ignores whatever is not its own', () => {
  const { transport } = slowTransport();
  const received = [];
  transport.channel('a').onMessage((message) => received.push(message));
  fc.assert(
    fc.property(fc.anything(), (foreign) => transport.receive(foreign)),
    { seed: 1 },
  );
  transport.receive({ batch: [['a', [1]]] });
  expect(received).toEqual([]);
});
