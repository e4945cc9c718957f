import { runInNewContext } from 'node:vm';
import { useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();

async function carry(...values: unknown[]) {
  const jobs = jobSetup.jobs();
  await jobs.process('echo', (data) => data);
  const arrived = await Promise.all(values.map((value) => jobs.run('echo', { value })));
  return arrived.map(({ value }) => value);
}

it.each([
  [Object.assign(new TypeError('bad'), { status: 400 }), { name: 'TypeError', message: 'bad', status: 400 }],
  [
    [Object.assign(new Error('a'), { inner: new Error('b') })],
    [{ name: 'Error', message: 'a', inner: { name: 'Error', message: 'b' } }],
  ],
  [new Error('a', { cause: 1n }), { name: 'Error', message: 'a' }],
  [runInNewContext('new RangeError("far")'), { name: 'RangeError', message: 'far' }],
  [AbortSignal.abort().reason, { name: 'AbortError', message: 'This operation was aborted' }],
  [Object.assign(new Error('a'), { toJSON: () => 'its own' }), 'its own'],
  [Buffer.from([1]), { type: 'Buffer', data: [1] }],
  [new (class EmptyDto {})(), {}],
  [runInNewContext('({})'), {}],
  [new URL('https://example.com/'), 'https://example.com/'],
])('carries a value without a warning (%#)', async (value, arrived) => {
  expect(await carry(value)).toEqual([arrived]);
  expect(jobSetup.lines).toEqual([]);
});

it.each([
  ['RegExp', /a/, {}],
  ['URLSearchParams', new URLSearchParams('a=1'), {}],
  ['ArrayBuffer', new ArrayBuffer(4), {}],
  ['WeakMap', new WeakMap(), {}],
  [
    'Money',
    new (class Money {
      #cents = 5;
      get cents() {
        return this.#cents;
      }
    })(),
    {},
  ],
  ['Invalid Date', new Date(NaN), null],
])('takes a %s, and warns once that it is emptied', async (type, value, arrived) => {
  expect(await carry(value, value)).toEqual([arrived, arrived]);
  expect(jobSetup.lines).toEqual([expect.stringMatching(`job "echo".*"${type}".*PENSTOCK_JOB_DATA_EMPTIED`)]);
});

it('refuses an error that contains itself, and says which item has it', async () => {
  const error = new Error('loop');
  const items = [{ data: 1 }, { data: Object.assign(error, { error }) }];
  await expect(jobSetup.jobs().addMany('echo', items)).rejects.toThrow(
    /item 1 .* circular.*PENSTOCK_NOT_JSON/,
  );
});
