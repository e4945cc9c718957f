import { describeWith } from '#support/binaries';
import Database from 'libsql';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runScript } from './apps.js';
import { useJobSetup } from './job-setup.js';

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
  expect(await after.inspector.isPaused('a')).toBe(true);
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
    () => runSql('PRAGMA application_id = 0x504e5354; PRAGMA user_version = 3'),
    /has format 3/,
  ],
])('refuses a file that holds %s, and leaves it as it is', async (_, write, message) => {
  write();
  const bytes = readFileSync(file);
  await expect(jobSetup.jobs({ file }).process('a', () => {})).rejects.toThrow(message);
  expect(readFileSync(file).equals(bytes)).toBe(true);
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
