// Builds the package in the current folder twice: as ES modules and as CommonJS, each with its types.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildPage, PAGE } from './build-page.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

async function compile(format, ...flags) {
  const output = ['--outDir', `dist/${format}`, '--tsBuildInfoFile', `dist/${format}.tsbuildinfo`];
  const args = [tsc, '-p', 'tsconfig.build.json', ...output, ...flags];
  const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (code !== 0) process.exitCode = 1;
}

// Both come from the same source, so checking its types once is enough.
await Promise.all([
  compile('esm'),
  compile('cjs', '--module', 'commonjs', '--moduleResolution', 'bundler', '--noCheck'),
  existsSync(PAGE) && buildPage(),
]);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

// A bundler lets an optional peer be missing only if its `require` stands directly inside a `try`, and TypeScript
// moves it into a callback.
const DEFERRED_REQUIRE = /await Promise\.resolve\(\)\.then\(\(\) => (__importStar\(require\('[^']+'\)\))\)/g;
for (const name of readdirSync('dist/cjs', { recursive: true }).filter((name) => name.endsWith('.js'))) {
  const code = readFileSync(`dist/cjs/${name}`, 'utf8');
  const direct = code.replaceAll(DEFERRED_REQUIRE, 'await $1');
  if (direct !== code) writeFileSync(`dist/cjs/${name}`, direct);
}
