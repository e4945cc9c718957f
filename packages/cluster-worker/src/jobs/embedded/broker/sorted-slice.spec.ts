import { jest } from '@jest/globals';
import { sortedSlice } from './sorted-slice.js';

const LENGTH = 50_000;
const shuffled = Array.from({ length: LENGTH }, (_, index) => (index * 7919) % LENGTH);
const ascending = (a: number, b: number) => a - b;

afterEach(() => jest.restoreAllMocks());

it.each([
  [0, [0, 1, 2]],
  [25_000, [25_000, 25_001, 25_002]],
  [LENGTH - 2, [LENGTH - 2, LENGTH - 1]],
  [LENGTH, []],
])('gives the items from %i on, also after a sample that misleads', (start, expected) => {
  expect(sortedSlice(shuffled, start, start + 3, ascending)).toEqual(expected);
  jest.spyOn(Math, 'random').mockReturnValue(0.3);
  expect(sortedSlice(shuffled, start, start + 3, ascending)).toEqual(expected);
});
