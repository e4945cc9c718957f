import { describeWith } from '#support/binaries';
import { eventually } from '#support/eventually';
import Database from 'libsql';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runScript } from './apps.js';
import { range, useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();
let file: string;
beforeEach(() => void (file = join(jobSetup.folder(), 'jobs.db')));

function runSql(sql: string) {
  const database = new Database(file);
  database.exec(sql);
  database.close();
}

it('keeps every state, the order and a pause across a restart, in a folder that it makes', async () => {
  file = join(file, 'deeper', 'jobs.db');
  const before = jobSetup.jobs({ file });
  await before.process(
    'a',
    (data, job) => (job.progress(50), data === 'bad' ? Promise.reject(new Error('no')) : data),
  );
  await Promise.allSettled([before.run('a', { text: '\0 \ud800 "🙂"' }), before.run('a', 'bad')]);
  await before.pause('a');
  await Promise.all([2, 0, 1, 0].map((priority, id) => before.add('a', id, { id, priority })));
  await before.add('a', null, { delayMs: '30d' });
  await before.cancel('a', 2);
  const states = ['waiting', 'delayed', 'completed', 'failed'] as const;
  const listed = await Promise.all(states.map((state) => before.list('a', state)));
  expect(listed.map((jobs) => jobs.length)).toEqual([3, 1, 1, 1]);
  await before.close();

  const after = jobSetup.jobs({ file });
  await after.process('a', () => {});
  expect(await Promise.all(states.map((state) => after.list('a', state)))).toEqual(listed);
  expect(await after.runtime.engine.isPaused('a')).toBe(true);
});

it('keeps keys, debounced data, logs, options, errors and schedules across a restart', async () => {
  const debounce = { key: 'page', waitMs: '1h' };
  const before = jobSetup.jobs({ file });
  await before.process('logs', (_, job) => {
    job.log('é\n"🙂"');
    throw new Error('outer', { cause: new Error('inner') });
  });
  await before.run('logs', null, { id: 1 }).catch(() => {});
  const logged = await before.get('logs', 1);
  expect(logged).toMatchObject({ logs: ['é\n"🙂"'], error: { cause: { message: 'inner' } } });
  const unique = await before.add('a', 'first', { unique: 'k\0\n', attempts: 2, backoffMs: 0 });
  const debounced = await before.add('a', 'old', { debounce });
  await before.add('a', 'new', { debounce });
  for (const id of ['kept', 'ended']) await before.schedule('a', id, { cron: '0 8 1 1 *', data: '€' });
  await before.schedule('a', 'kept', { everyMs: '1h', data: '€', catchUp: true });
  await before.unschedule('a', 'ended');
  const schedules = await before.schedules('a');
  expect(schedules).toMatchObject([{ id: 'kept', everyMs: 3_600_000 }]);
  const unawaited = before.addMany('b', [{ data: 1 }, { data: 2 }]);
  await before.close();
  expect(await unawaited).toHaveLength(2);

  const after = jobSetup.jobs({ file });
  expect(await after.get('logs', 1)).toEqual(logged);
  expect(await after.schedules('a')).toEqual(schedules);
  expect((await after.get('a', debounced.id)).data).toBe('new');
  expect((await after.add('a', 'newest', { debounce })).id).toBe(debounced.id);
  const again = await after.add('a', 'second', { unique: 'k\0\n' });
  await after.process('a', (data, { attempt }) => (attempt === 1 ? Promise.reject(new Error('no')) : data));
  expect([again.id, await again.result()]).toEqual([unique.id, 'first']);
});

/** What a SIGKILL would leave behind just now. */
function copyAsCrashed(): string {
  const copy = join(jobSetup.folder(), "it's #1.db");
  for (const suffix of ['', '-wal']) copyFileSync(file + suffix, copy + suffix);
  return copy;
}

it('runs a debounced job once, with the last data, after a crash during its run', async () => {
  const debounce = { key: 'page', waitMs: 0 };
  const before = jobSetup.jobs({ file });
  let finish: (result: unknown) => void;
  await before.process('a', (data) => data === 'old' && new Promise((resolve) => (finish = resolve)));
  const first = await before.add('a', 'old', { debounce });
  await eventually(() => expect(finish).toBeDefined());
  const second = await before.add('a', 'new', { debounce });
  const after = jobSetup.jobs({ file: copyAsCrashed() });
  finish(null);

  await after.process('a', (data) => data);
  for (const { id } of [first, second]) {
    await eventually(async () => expect(await after.get('a', id)).toMatchObject({ result: 'new' }));
  }
  expect(await after.counts('a')).toEqual({ waiting: 0, delayed: 0, active: 0, completed: 1, failed: 0 });
});

describe('a damaged file', () => {
  const change = (text: string, to: string) => (bytes: Buffer) => {
    for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text)) bytes.write(to, at, 'latin1');
    return bytes;
  };
  const DAMAGES: [string, (bytes: Buffer) => Buffer][] = [
    ['lacks its last 100 bytes', (bytes) => bytes.subarray(0, -100)],
    ['lacks its last byte', (bytes) => bytes.subarray(0, -1)],
    ['lacks its last page', (bytes) => bytes.subarray(0, -4096)],
    ['has only its first 200 bytes', (bytes) => bytes.subarray(0, 200)],
    ['ends in zeros', (bytes) => bytes.fill(0, bytes.length - 100)],
    ['has a page of zeros', (bytes) => bytes.fill(0, 4096, 8192)],
    ["has a changed byte in a job's data", change('secret-17', 'secret-18')],
    ['has bytes that are not UTF-8', change('secret-17', 'secret\xff\xfe7')],
    ["has a changed byte in a job's state", change('"delayed"', '"waiting"')],
    ['has a changed byte in a schedule', change('3600000', '3600001')],
  ];

  async function fill() {
    const jobs = jobSetup.jobs({ file });
    await jobs.schedule('a', 'hourly', { everyMs: '1h' });
    const item = (n: number) => ({ data: `secret-${n} `.repeat(20), delayMs: '1h' });
    await jobs.addMany('a', range(100).map(item));
    await jobs.close();
  }

  async function expectRefusal(path: string, suffixes = ['']) {
    const read = () => suffixes.map((suffix) => readFileSync(path + suffix, 'base64'));
    const before = read();
    const error = await jobSetup
      .jobs({ file: path })
      .counts('a')
      .catch((error) => error);
    expect(error).toMatchObject({ code: 'PENSTOCK_JOB_FILE_FAILED' });
    expect(error.message).toMatch(/is damaged.*left as it is.*backup/);
    expect(error.message).not.toContain('secret');
    expect(read()).toEqual(before);
  }

  it.each(DAMAGES)('is refused and left as it is if it %s, and opens once restored', async (_, damage) => {
    await fill();
    const whole = readFileSync(file);
    writeFileSync(file, damage(Buffer.from(whole)));
    await expectRefusal(file);
    writeFileSync(file, whole);
    expect((await jobSetup.jobs({ file }).counts('a')).delayed).toBe(100);
  });

  it('is left as it is after a crash too, with its -wal file', async () => {
    await fill();
    await jobSetup.jobs({ file }).add('a');
    const crashed = copyAsCrashed();
    writeFileSync(crashed, change('secret-17', 'secret-18')(readFileSync(crashed)));
    await expectRefusal(crashed, ['', '-wal']);
    expect(readdirSync(dirname(crashed))).toHaveLength(2);
  });

  it('of format 1 is refused before it is migrated', async () => {
    const sample = readFileSync(new URL('../formats/job-file-1.db', import.meta.url));
    for (const damaged of [
      sample.subarray(0, -100),
      change('{"pages":3}', '{"pages"#3}')(Buffer.from(sample)),
    ]) {
      writeFileSync(file, damaged);
      await expectRefusal(file);
    }
  });
});

it('refuses a second service of this process at once, while the first goes on', async () => {
  const jobs = jobSetup.jobs({ file });
  await jobs.add('a');
  await expect(jobSetup.jobs({ file }).add('a')).rejects.toMatchObject({ code: 'PENSTOCK_JOB_FILE_LOCKED' });
  await jobs.add('a');
  await jobs.close();
  expect((await runScript(jobSetup, 'delayed', { file })).output).toBe('done');
  expect((await jobSetup.jobs({ file }).counts('a')).waiting).toBe(2);
});

it.each([
  ['text', () => writeFileSync(file, 'Dear diary,\n'.repeat(100)), /is not a Penstock job file/],
  ['one character', () => writeFileSync(file, 'x'), /is not a Penstock job file/],
  ['another database', () => runSql('CREATE TABLE job (title TEXT)'), /is not a Penstock job file/],
  [
    'a later format',
    () => runSql('PRAGMA application_id = 0x504e5354; PRAGMA user_version = 4'),
    /has format 4/,
  ],
])('refuses a file that holds %s, and leaves it as it is', async (_, write, message) => {
  write();
  const bytes = readFileSync(file);
  await expect(jobSetup.jobs({ file }).process('a', () => {})).rejects.toThrow(message);
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

it.each([
  ["a small job's status", 'UPDATE job SET own_status = NULL'],
  ["a large job's status", 'DELETE FROM status'],
  ['a large job', 'DELETE FROM job WHERE own_status IS NULL'],
])('refuses a file that has lost %s', async (_, sql) => {
  const jobs = jobSetup.jobs({ file });
  await jobs.addMany('a', [{ data: 'small' }, { data: 'large'.repeat(100) }]);
  await jobs.close();
  runSql(sql);
  await expect(jobSetup.jobs({ file }).add('a')).rejects.toThrow('rows are missing');
});

it('goes on with small and large jobs after a restart, and leaves no row of a removed one', async () => {
  const data = ['small', 'large'.repeat(100)];
  const first = jobSetup.jobs({ file });
  await first.addMany(
    'a',
    [...data.entries()].map(([id, data]) => ({ id, data })),
  );
  await first.close();

  const second = jobSetup.jobs({ file });
  await second.process('a', (text: string) => text.length);
  await eventually(async () => expect((await second.counts('a')).completed).toBe(2));
  await second.close();

  const third = jobSetup.jobs({ file });
  const expected = data.map((text) => ({ data: text, result: text.length }));
  expect([await third.get('a', 0), await third.get('a', 1)]).toMatchObject(expected);
  await third.clear('a', 'completed');
  await third.close();
  expect(await jobSetup.jobs({ file }).counts('a')).toMatchObject({ waiting: 0, completed: 0 });
});

it('refuses a folder, and a file that is cut short', async () => {
  await expect(jobSetup.jobs({ file: jobSetup.folder() }).add('a')).rejects.toMatchObject({
    code: 'PENSTOCK_JOB_FILE_FAILED',
  });
  const jobs = jobSetup.jobs({ file });
  await jobs.add('a', 'x'.repeat(100_000));
  await jobs.close();
  writeFileSync(file, readFileSync(file).subarray(0, 50_000));
  await expect(jobSetup.jobs({ file }).add('a')).rejects.toThrow(/can't be used: .*malformed/);
});

it('refuses a process that names another file than the cluster has', async () => {
  const connect = jobSetup.primary();
  await connect({ file }).add('a');
  await expect(connect({ file: `${file}2` }).add('a')).rejects.toThrow('Give every process the same "file"');
  expect((await connect().counts('a')).waiting).toBe(1);
});

describeWith('prlimit')('on a disk that takes no more', () => {
  it('rejects add, goes on with the jobs that it has, and catches up once there is room', async () => {
    const { output } = await runScript(jobSetup, 'fillDisk', { file });
    const { accepted, waiting, refusal } = JSON.parse(output.match(/\{"accepted.*/)?.[0] ?? output);
    expect([refusal, waiting]).toEqual(['PENSTOCK_JOB_FILE_FAILED', accepted]);
    expect(output).toMatch(/can't be used.*\n.*can be written again.*\n\{"accepted/);
    expect(await jobSetup.jobs({ file }).counts('fill')).toMatchObject({ completed: accepted, waiting: 1 });
  });
});
