import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/repository.js';
import { Page, pages } from './pages.js';

const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const PNPM_COMMANDS = ['add', 'install', 'exec', 'dlx'];
const COMMAND = /\b(?:pnpm(?:@[\d.]+)?(?: run)?|npm run) +([a-z][\w:-]*)/g;

function scriptsIn(page: Page): string[] {
  const named = page.code.flatMap((code) => [...code.matchAll(COMMAND)].map(([, name]) => name));
  return named.filter((name) => !PNPM_COMMANDS.includes(name));
}

const missingScripts = (page: Page) => scriptsIn(page).filter((name) => !Object.hasOwn(scripts, name));

describe('the scripts that the docs name', () => {
  it('are in package.json', () => {
    expect(pages.flatMap(scriptsIn)).toEqual(expect.arrayContaining(['start', 'test', 'bench']));
    expect(pages.flatMap((page) => missingScripts(page).map((name) => `${page.path}: ${name}`))).toEqual([]);
  });

  it('would fail with a missing one, in a sentence, a table, a link or a block', () => {
    const text = [
      'With pnpm ten, run `pnpm test`, `pnpm add x`, `pnpm a` or [`npm run b`](install.md).',
      '| Command |\n| - |\n| `pnpm run c:d` |',
      '```sh\npnpm build && npx -y pnpm@10 e --flag\n```',
    ].join('\n\n');
    expect(missingScripts(new Page('docs/faulty.md', text))).toEqual(['a', 'b', 'c:d', 'e']);
  });
});
