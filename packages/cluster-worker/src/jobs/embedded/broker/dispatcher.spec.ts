import { jest } from '@jest/globals';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { systemClock } from '../../clock.js';
import { Broker } from './broker.js';

afterEach(() => jest.restoreAllMocks());

it.each([
  ['gathers messages that follow each other closely', 0.1, 1],
  ['gathers for a millisecond at most', 0.25, 2],
  ["doesn't wait while the event loop is slow", 1, 8],
])('%s', async (_, turnMs, commits) => {
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  const broker = new Broker({}, undefined, console, systemClock);
  const commit = jest.spyOn(broker.outbox, 'commit');
  for (let turn = 0; turn < 8; turn++) {
    broker.wake();
    now += turnMs;
    await nextTurn();
  }
  await nextTurn();
  expect(commit).toHaveBeenCalledTimes(commits);
});
