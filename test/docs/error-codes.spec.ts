import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryFiles, root } from '../support/repository.js';
import { pages } from './pages.js';

/** These look like codes, but are environment variables. */
const VARIABLES = ['PENSTOCK_PRIMARY_PID', 'PENSTOCK_RUN_JOBS', 'PENSTOCK_STORE_PRIMARY'];

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const codesIn = (text: string) =>
  [...new Set(text.match(/\bPENSTOCK_[A-Z][A-Z\d_]*/g))].filter((name) => !VARIABLES.includes(name)).sort();

const sources = repositoryFiles('packages/*/src/*.ts').filter((path) => !path.endsWith('.spec.ts'));
const inSource = codesIn(sources.map(read).join('\n'));

describe('the error codes', () => {
  it('are the same in the source and in docs/errors.md', () => {
    expect(inSource).toContain('PENSTOCK_INVALID_OPTION');
    expect(codesIn(read('docs/errors.md'))).toEqual(inSource);
  });

  it('that any other page names exist', () => {
    const named = codesIn(pages.map(({ text }) => text).join('\n'));
    expect(named.filter((code) => !inSource.includes(code))).toEqual([]);
  });
});
