import { PenstockError } from '@penstock/rate-limit/internal-base';
import { formatError, packError, reasonsOf, unpackError } from './error-data.js';

const refused = (address: string) =>
  Object.assign(new Error(`connect ECONNREFUSED ${address}`), { code: 'ECONNREFUSED' });
const fetchFailed = () =>
  new TypeError('fetch failed', { cause: new AggregateError([refused('::1'), refused('127.0.0.1')]) });

it('carries `cause` and `errors` through JSON', () => {
  const error = unpackError(JSON.parse(JSON.stringify(packError(fetchFailed()))));
  expect(error.message).toBe('fetch failed');
  expect(error.cause).toMatchObject({
    name: 'AggregateError',
    errors: [{ code: 'ECONNREFUSED' }, { message: 'connect ECONNREFUSED 127.0.0.1' }],
  });
});

it('puts the reasons on the first line of a log entry', () => {
  const error = new Error('outer', {
    cause: new Error('two\nlines', { cause: { code: 429, message: 'Slow' } }),
  });
  expect(formatError(error).split('\n')[0]).toBe(
    'Error: outer, caused by: two\\nlines, caused by: Slow (429)',
  );
});

it('repeats no reason that the message has', () => {
  expect(reasonsOf(packError(new Error('Sync failed: gone', { cause: 'gone' })))).toEqual([]);
});

it('ends at a cycle, and survives a getter that throws', () => {
  const [first, second] = [new Error('first'), new Error('second')];
  first.cause = Object.assign(second, { cause: first });
  Object.defineProperty(second, 'errors', { get: () => JSON.parse('{') });
  expect(reasonsOf(packError(first))).toEqual(['second']);
});

it('keeps ten short reasons, however many and long they are', () => {
  const chain = (depth: number) =>
    new Error(String(depth).repeat(5000), depth > 0 ? { cause: chain(depth - 1) } : {});
  const reasons = reasonsOf(
    packError(new AggregateError([chain(100), ...Array(100).keys()].slice(0, 5), 'all')),
  );
  expect(reasons.map((reason) => reason.length).sort()).toEqual([1, 1, 1, 1, ...Array(6).fill(1000)]);
});

it('leaves out the cause of our own errors, which may hold a secret', () => {
  const error = new PenstockError('PENSTOCK_CLOSED', 'Closed.', {
    cause: new Error('redis://user:secret@host'),
  });
  expect(JSON.stringify(packError(new Error('outer', { cause: error })))).not.toContain('secret');
});
