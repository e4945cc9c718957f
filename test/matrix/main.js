// Runs the tests on other builds and versions than `pnpm test` does: `pnpm test:matrix [row…]`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { makePackedCopy } from './packed-copy.js';
import { findSpecs, root, run } from './repository.js';
import { rows } from './rows.js';
import { fromCondaForge } from './versions.js';

const JEST = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

const chosen = process.argv.slice(2);
if (chosen.some((name) => !Object.hasOwn(rows, name))) {
  console.error(`Usage: pnpm test:matrix [row…]\nThe rows are ${Object.keys(rows).join(', ')}.`);
  process.exit(2);
}
const names = chosen.length > 0 ? chosen : Object.keys(rows);
// Packing builds by itself.
if (names.some((name) => !rows[name].packed)) run(root, 'pnpm', 'build:packages');

// Ctrl-C reaches Jest too. Wait for it to end, and then remove the row's folder.
process.on('SIGINT', () => {});

const results = {};
for (const name of names) {
  console.log(`\n=== ${name} ===`);
  const start = performance.now();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'penstock-matrix-')));
  let outcome;
  try {
    outcome = runRow(rows[name], scratch);
  } catch (error) {
    console.error(error.message, error.stdout ?? '');
    outcome = error;
  }
  rmSync(scratch, { recursive: true, force: true });
  results[name] = { passed: outcome.status === 0, seconds: Math.round((performance.now() - start) / 1000) };
  if (outcome.signal) break;
}
console.table(results);
process.exitCode = Object.values(results).every(({ passed }) => passed) ? 0 : 1;

function runRow({ specs, except = [], tests, programs = {}, packed, dependencies }, scratch) {
  const leftOut = findSpecs(except);
  const args = [...JEST, '--runTestsByPath', ...findSpecs(specs).filter((path) => !leftOut.includes(path))];
  if (tests) args.push('--testNamePattern', tests.source);

  // A conda-forge folder has other programs too, such as openssl, so only the wanted ones go on the PATH.
  const bin = join(scratch, 'bin');
  mkdirSync(bin);
  // With CI set, a skipped test fails the run.
  const env = { ...process.env, CI: 'true', PATH: bin + delimiter + process.env.PATH };
  for (const [program, spec] of Object.entries(programs)) {
    symlinkSync(fromCondaForge(spec, program), join(bin, program));
    spawnSync(program, ['--version'], { env, stdio: 'inherit' });
  }

  const cwd = packed ? join(scratch, 'repository') : root;
  if (packed) {
    const versions = dependencies?.() ?? [];
    for (const version of versions) console.log(version);
    makePackedCopy(cwd, versions);
    args.push('--config', 'test/matrix/jest.config.ts');
  }
  return spawnSync('node', args, { cwd, env, stdio: 'inherit' });
}
