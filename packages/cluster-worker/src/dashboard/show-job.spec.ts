import { inspect } from 'node:util';
import { showFailedJob, showJob, showJobRow, showSchedule } from './show-job.js';

const show = (data: unknown, message = '') =>
  showFailedJob({
    name: 'mail',
    id: '1',
    state: 'failed',
    attempts: 1,
    progress: 0,
    data,
    error: { name: 'Error', message, stack: `Error: ${message}` },
  });

it.each([
  [{ apiKey: 's3cr3t-value' }, 's3cr3t-value was refused'],
  [{ request: { headers: { 'X-API-Key': ['s3cr3t-value'] } } }, 'bad key s3cr3t-value'],
  [{ headers: { authorization: 'Bearer s3cr3t-value' } }, 'bad key s3cr3t-value'],
  [{ credentials: { user: 'a', pass: 's3cr3t-value' } }, 's3cr3t-value'],
  [{ url: 'https://api.example/v1?api_key=s3cr3t-value&page=2' }, ''],
  [{ body: '{"apiKey":"s3cr3t-value"}' }, ''],
  [null, 'GET failed with Authorization: Bearer s3cr3t-value'],
  [null, 'cannot reach postgres://app:s3cr3t-value@db/app'],
  [{ token: 's3cr3t-value' }, `${'x'.repeat(485)}s3cr3t-value`],
  [null, `${'x'.repeat(468)} postgres://app:s3cr3t-value@db/app`],
])('hides the secret in case %#', (data, message) => {
  expect(JSON.stringify(show(data, message))).not.toContain('s3cr3t');
});

const json = (value: unknown) => JSON.stringify(value);
describe.each([
  ['as it is', (text) => text],
  ['as JSON', json],
  ['as JSON, three times', (text) => json(json(json(text)))],
  [
    'as JSON in ASCII',
    (text) => json(text).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`),
  ],
  ['inspected', (text) => inspect({ text }, { breakLength: 20 })],
  ['inspected JSON', (text) => inspect(json(text))],
  ['in a URL', (text) => `?a=${encodeURIComponent(text)}`],
  ['in a form', (text) => String(new URLSearchParams({ a: text }))],
  ['as JSON in a URL in a URL', (text) => encodeURIComponent(encodeURIComponent(json(text)))],
])('a secret that an error repeats %s', (_, spell) => {
  it.each([
    'QZ"ZQ',
    'QZ\'"`ZQ',
    'QZ\\nZQ\\',
    'QZ ä😀+ZQ',
    'QZ%41"ZQ',
    'QZ-one-long-line-of-a-key\nZQ',
    `QZ${'k'.repeat(9000)}ZQ`,
  ])('is hidden (%#)', (password) => {
    const shown = show({ password, copy: spell(password) }, `refused ${spell(password)}`);
    expect(json(shown)).not.toMatch(/QZ|ZQ|kkk/);
    expect(shown.error).toMatch(/^Error: refused .*\[hidden\]/s);
  });
});

it.each([
  json({ password: 'QZ"ZQ' }),
  json(json({ password: 'QZ" ZQ' })),
  inspect({ password: "QZ' ZQ" }),
  encodeURIComponent(json({ password: 'QZ"ZQ' })),
  'password=QZ"ZQ',
  'redis://app:QZ@ZQ@host',
])('hides the whole of a secret that only the error has: %s', (message) => {
  expect(json(show(null, message))).not.toMatch(/QZ|ZQ/);
});

it.each([500, 5000])('hides the last of %i secrets', (length) => {
  const tokens = Array.from({ length }, (_, index) => `QZ-${index}-ZQ`);
  expect(json(show({ tokens }, `${tokens[0]} ${tokens.at(-1)}`))).not.toContain('QZ');
});

it.each([
  ['deep', `${'['.repeat(100_000)}{"token":"QZ-secret"}${']'.repeat(100_000)}`],
  ['deep and wide', `${'['.repeat(1000)}${'1,'.repeat(400_000)}{"token":"QZ-secret"}${']'.repeat(1000)}`],
])('shows only the start of data that is %s, and knows the secrets in the rest', (_, text) => {
  const { data, error } = show(JSON.parse(text), 'QZ-secret');
  expect([data.length, error]).toEqual([4001, 'Error: [hidden]']);
});

it("shows an error's causes, without their secrets", () => {
  const errors = [{ name: 'Error', message: `refused ${json('QZ"ZQ')}` }];
  const error = {
    name: 'TypeError',
    message: 'failed',
    cause: { name: 'Error', message: 'all failed', errors },
  };
  expect(showFailedJob({ data: { password: 'QZ"ZQ' }, error } as never).error).toBe(
    'TypeError: failed, caused by: all failed, caused by: refused "[hidden]"',
  );
});

it('leaves the rest as it is', () => {
  const data = { tenant: 'acme', key: 'invoices/7.pdf', url: 'http://api.example:8080/v1' };
  expect(show(data, 'Unexpected token in JSON')).toMatchObject({
    data: JSON.stringify(data, null, 2),
    error: 'Error: Unexpected token in JSON',
  });
});

it('shortens what is long', () => {
  const { data, error, stack } = show('d'.repeat(1e6), 'm'.repeat(1e6));
  expect([data.length, error.length, stack.length]).toEqual([4001, 501, 4001]);
});

describe('the job browser', () => {
  const detail = (job: object, logPage?: number) =>
    showJob({ state: 'completed', data: null, progress: 0, ...job } as never, logPage);

  it.each(['data', 'result', 'progress'])('hides a secret of the %s in every text of the job', (field) => {
    const inner = { name: 'QZ-secret', code: 'QZ-secret', message: 'QZ-secret', stack: 'at QZ-secret' };
    const job = {
      ...{ state: 'completed', data: 'QZ-secret', result: ['QZ-secret'], progress: { at: 'QZ-secret' } },
      [field]: { token: 'QZ-secret' },
      error: { ...inner, cause: inner, errors: [inner] },
      logs: ['sent QZ-secret'],
    };
    expect(json([detail(job), showJobRow(job as never)])).not.toContain('QZ');
    expect(detail(job).logs).toEqual(['sent [hidden]']);
  });

  it("hides a secret in a schedule's data", () => {
    const { data } = showSchedule('mail', { data: { apiKey: 'QZ-secret', url: '/QZ-secret' } } as never);
    expect(data).toBe('{ "apiKey": "[hidden]", "url": "/[hidden]" }');
  });

  it.each([
    inspect({
      headers: { authorization: 'Basic QZ', cookie: 'a=b; sid=QZ', 'set-cookie': ['a=QZ', 'b=QZ'] },
    }),
    inspect({
      credentials: { user: 'a', pass: 'QZ' },
      secretKey: 'QZ',
      privateKey: 'QZ',
      tokens: ['QZ', 'QZ'],
    }),
    inspect(new Map([['token', 'QZ']])),
    'Authorization: Basic QZ',
    'Cookie: a=b; sid=QZ',
    'AWS_SECRET_ACCESS_KEY=QZ',
  ])('hides a secret that only a log line has: %s', (line) => {
    expect(detail({ logs: [line] }).logs[0]).not.toContain('QZ');
  });

  it('leaves a line that only speaks of secrets', () => {
    const logs = ['TokenExpiredError: jwt expired', 'at getToken (/app/token.ts:12:3)', 'the cookie was set'];
    expect(detail({ logs }).logs).toEqual(logs);
  });

  it('gives each cause after the error that it caused', () => {
    const error = (message, more = {}) => ({ name: 'Error', message, ...more });
    const errors = [error('c', { cause: error('d') }), error('e', { code: 'EPIPE' })];
    const shown = detail({ error: error('a', { cause: error('b', { errors }) }) }).errors;
    expect(shown.map(({ depth, title }) => `${depth} ${title}`)).toEqual([
      '0 Error: a',
      '1 Error: b',
      '2 Error: c',
      '3 Error: d',
      '2 Error (EPIPE): e',
    ]);
  });

  it('gives the newest page of a long log, or the one that is asked for', () => {
    const logs = Array.from({ length: 250 }, (_, index) => `line ${index}`);
    expect([detail({ logs }).logs, detail({ logs }, 1).logs]).toEqual([logs.slice(200), logs.slice(0, 100)]);
  });
});
