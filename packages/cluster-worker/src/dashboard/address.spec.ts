import fc from 'fast-check';
import { formatAddress, isOverview, parseAddress } from './address.js';

it('gives back any name and id, through a URL', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.constantFrom('..', '%41', ' +&job=#?/'),
  );
  const addresses = fc.record({ queue: text, job: text, page: fc.integer({ min: 1 }) });
  const property = fc.property(addresses, (address) => {
    const { hash } = new URL(`http://app.example/ops#${formatAddress(address)}`);
    expect(hash).toMatch(/^[!-~]+$/);
    expect(parseAddress(hash.slice(1))).toEqual(address);
  });
  fc.assert(property, { seed: 8 });
});

it.each([
  'page=0',
  'page=-1',
  'page=1.5',
  'page=1e999',
  'state=paused',
  'view=all',
  'job=',
  '%E0%',
  '__proto__=1',
])('leaves out %s', (nonsense) => {
  expect(parseAddress(`queue=a&${nonsense}`)).toEqual({ queue: 'a' });
  expect(isOverview(parseAddress(nonsense))).toBe(true);
});
