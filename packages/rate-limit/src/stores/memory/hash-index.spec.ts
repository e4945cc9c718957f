import { HashIndex } from './hash-index.js';

// Among this many keys, about ten pairs have the same hash.
it('finds every key, and no other, while it grows and shrinks', () => {
  const keys = Array.from({ length: 300_000 }, (_, row) => `10.${row}`);
  const index = new HashIndex((row) => keys[row]);
  const wrongKeys = (keptEvery: number) =>
    keys.filter((key, row) => index.get(key) !== (row % keptEvery === 0 ? row : undefined));

  keys.forEach((key, row) => index.set(key, row));
  expect(wrongKeys(1)).toEqual([]);
  keys.forEach((key, row) => row % 50 !== 0 && index.delete(key));
  expect(wrongKeys(50)).toEqual([]);
});

it('keeps an empty key, whose hash would mark a free slot', () => {
  const index = new HashIndex(() => '');
  index.set('', 0);
  expect(index.get('')).toBe(0);
});
