import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fixture } from '#support/fixtures';

const folder = mkdtempSync(join(tmpdir(), 'penstock-env-'));
const file = join(folder, '.env');
afterAll(() => rmSync(folder, { recursive: true }));

const lines = [
  '\uFEFF# Limits',
  'RATE_LIMIT_MAX_REQUESTS="7"',
  '  # An indented comment',
  "RATE_LIMIT_WINDOW_MS = ' 2 Minutes '",
  'RATE_LIMIT_WHITELIST=10.0.0.0/8 , ::1, ',
  'RATE_LIMIT_ENABLED=True',
  'RATE_LIMIT_REDIS_URL=',
];

it.each([
  ['@nestjs/config', (program) => [program, file]],
  ['node --env-file', (program) => [`--env-file=${file}`, program]],
])(
  'a bare import reads a .env saved on Windows through %s, and the process ends by itself',
  async (_, args) => {
    writeFileSync(file, `${lines.join('\r\n')}\r\n`);
    const { stdout } = await promisify(execFile)(
      process.execPath,
      args(fixture('./fixtures/environment.ts', import.meta.url)),
    );
    expect(JSON.parse(stdout.trim().split('\n').at(-1))).toEqual({
      limit: 7,
      resetMs: 120_000,
      listed: true,
    });
  },
);
