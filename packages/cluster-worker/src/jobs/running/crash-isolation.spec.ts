import { jest } from '@jest/globals';
import { CrashIsolation } from './crash-isolation.js';

let isolation: CrashIsolation;
let running: Set<string>;

beforeEach(() => {
  jest.useFakeTimers();
  isolation = new CrashIsolation((name) => name === 'awaited');
  running = new Set();
});
afterEach(() => jest.useRealTimers());

function enter(name: string, crashCount = 0): () => void {
  const job = { name, crashCount, round: 0, admit: () => running.add(name) };
  isolation.enter(job);
  return () => {
    running.delete(name);
    isolation.leave(job);
  };
}

it('runs each crashed job alone, and the others together', () => {
  const [a, b, first, second] = [enter('a'), enter('b'), enter('first', 1), enter('second', 2)];
  enter('c');
  enter('d');
  const seen = [a, b, first, second].map((leave) => (leave(), [...running].join()));
  expect(seen).toEqual(['b', 'first', 'second', 'c,d']);
});

it('lets the others go on when a waiting crashed job leaves', () => {
  enter('a');
  const crashed = enter('crashed', 1);
  enter('b');
  crashed();
  expect([...running]).toEqual(['a', 'b']);
});

it('does not put long jobs in single file after one crash', () => {
  enter('first', 1);
  enter('second', 1);
  enter('a');
  enter('b');
  jest.advanceTimersByTime(5000);
  expect([...running]).toEqual(['first', 'second']);
  jest.advanceTimersByTime(5000);
  expect([...running]).toEqual(['first', 'second', 'a', 'b']);
});

it('waits for a long job once, not once for each crashed job', () => {
  enter('long');
  const [first, second] = [enter('first', 1), enter('second', 2)];
  enter('a');
  jest.advanceTimersByTime(5000);
  const seen = [() => {}, first, second].map((leave) => (leave(), [...running].join()));
  expect(seen).toEqual(['long,first', 'long,second', 'long,a']);
});

it('keeps a job on its last chance alone, but for one that it may be waiting for', () => {
  const crashed = enter('crashed', 1);
  enter('last', 2);
  enter('b');
  jest.advanceTimersByTime(60_000);
  expect([...running]).toEqual(['crashed']);
  crashed();
  enter('awaited');
  jest.advanceTimersByTime(60_000);
  expect([...running]).toEqual(['last', 'awaited']);
});

it('keeps the process alive while a job waits to start', () => {
  const timeouts = jest.spyOn(globalThis, 'setTimeout');
  enter('parent', 1);
  enter('awaited');
  expect(timeouts.mock.results.map(({ value }) => value.hasRef())).toEqual([true]);
  timeouts.mockRestore();
});
