import { once } from 'node:events';
import { RequestQueue } from './request-queue.js';

it('holds at most 10,000 calls over all keys, and forgets their keys', async () => {
  const requestQueue = new RequestQueue();
  const terms = { maxSize: 1, maxWaitMs: 3_600_000, hangUp: () => undefined };
  const untilClosed = (signal) => once(signal, 'abort').then(() => 'waited');
  const waits = Array.from({ length: 10_001 }, (_, key) => requestQueue.wait(`${key}`, terms, untilClosed));
  expect(await waits.at(-1)).toBeUndefined();
  requestQueue.close();
  expect((await Promise.all(waits)).filter(Boolean)).toHaveLength(10_000);
  expect(requestQueue.hasWaiters('0')).toBe(false);
});
