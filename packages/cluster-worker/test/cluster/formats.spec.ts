import { jest } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { Messenger } from '../../src/messaging/messenger.js';
import { parseBroadcast } from '../../src/messaging/redis-broadcasts.js';
import { IpcTransport } from '../../src/messaging/transport/ipc-transport.js';
import { coded } from './test-cluster.js';

const sample = (name) => readFileSync(new URL(`../formats/${name}.json`, import.meta.url), 'utf8');
const from = { id: 2, name: 'web-2', role: 'web' };

it('answers an envelope of version 1', async () => {
  const handler = jest.fn(() => 3);
  const reply = await new Promise((resolve) => {
    const transport = new IpcTransport(resolve);
    const messenger = new Messenger(
      transport.channel('messages'),
      { id: 1, name: 'web-1' },
      { logger: console },
    );
    messenger.onMessage('flush', handler);
    transport.receive(JSON.parse(sample('cluster-envelope-v1')));
  });
  expect(handler).toHaveBeenCalledWith({ key: 'a' }, from);
  expect(reply).toEqual({
    'penstock:cluster': 1,
    batch: [['messages', [{ type: 'reply', id: 7, body: '3' }]]],
  });
});

it('reads a broadcast of version 1, and refuses another version by name', () => {
  const text = sample('broadcast-v1');
  expect(parseBroadcast(text)).toMatchObject({ role: 'web', from, topic: 'flush', body: '{"key":"a"}' });
  const next = JSON.stringify({ ...JSON.parse(text), version: 2 });
  expect(() => parseBroadcast(next)).toThrow(coded('UNKNOWN_FORMAT', /of version 2/));
});

it('reads anything else on the Redis channel as a whole broadcast, or refuses it', () => {
  const whole = JSON.parse(sample('broadcast-v1'));
  const damaged = fc
    .tuple(fc.constantFrom(...Object.keys(whole)), fc.jsonValue())
    .map(([field, value]) => JSON.stringify({ ...whole, [field]: value }));
  const outcomeOf = (text) => {
    try {
      const { topic, from, body = '' } = parseBroadcast(text);
      return [topic, from.name, body].map((field) => typeof field).join();
    } catch (error) {
      return error.code;
    }
  };
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), damaged), (text) => {
      expect(['string,string,string', 'PENSTOCK_UNKNOWN_FORMAT']).toContain(outcomeOf(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});
