import { RenewedMap } from './renewed-map.js';

it('keeps its entries, in order, through its renewals', () => {
  const map = new RenewedMap<number, string>();
  for (let key = 0; key < 70_000; key++) {
    map.set(key, `job ${key}`);
    if (key >= 3) map.delete(key - 2);
  }
  expect([...map.keys()]).toEqual([0, 69_998, 69_999]);
  expect([map.size, map.get(0), map.has(1)]).toEqual([3, 'job 0', false]);
});
