import fc from 'fast-check';
import { IpcTransport } from '../../messaging/transport/ipc-transport.js';
import { mergeEnds } from './merge-ends.js';

async function travel(messages) {
  const [near, far] = IpcTransport.pair();
  const received = [];
  far.channel('jobs').onMessage((message) => received.push(message));
  for (const message of messages) near.channel('jobs').send(message, undefined, mergeEnds);
  await near.sent();
  return received;
}

it("merges one consumer's short results, and leaves a long one alone", async () => {
  const long = JSON.stringify('x'.repeat(11));
  const ends = ['null', '7', '"a\\nb"', long].map((result, id) => ['end', 1, id, result]);
  expect(await travel([...ends, ['end', 1, 4, '0'], ['end', 2, 5, '0']])).toEqual([
    ['completed', 1, [0, 1, 2], 'null\n7\n"a\\nb"'],
    ['end', 1, 3, long],
    ['end', 1, 4, '0'],
    ['end', 2, 5, '0'],
  ]);
});

it('keeps every message, and their order', async () => {
  const outcome = fc.oneof(fc.json({ maxDepth: 1 }), fc.constant({ type: 'released' }));
  const message = fc.tuple(fc.constantFrom('end', 'end', 'end', 'log'), fc.nat(1), fc.nat(), outcome);
  const property = fc.asyncProperty(fc.array(message, { maxLength: 200, size: 'max' }), async (messages) => {
    const unmerged = (await travel(messages)).flatMap((received) => {
      const [type, consumer, ids, results] = received;
      if (type !== 'completed') return [received];
      return results.split('\n').map((result, index) => ['end', consumer, ids[index], result]);
    });
    expect(unmerged).toEqual(messages);
  });
  await fc.assert(property, { seed: 15, numRuns: 50 });
});
