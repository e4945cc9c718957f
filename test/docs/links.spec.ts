import { posix } from 'node:path';
import { repositoryFiles } from '../support/repository.js';
import { Page, pages } from './pages.js';

const files = repositoryFiles();
const exists = (path: string) => path === '' || files.some((file) => `${file}/`.startsWith(`${path}/`));

function brokenLinks(page: Page): string[] {
  const relative = page.links.filter((link) => !/^([a-z]+:|\/\/)/i.test(link));
  return relative.filter((link) => {
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const folder = file.startsWith('/') ? '.' : posix.dirname(page.path);
    const path = posix.join(folder, file).replace(/^\.\/?$|\/$/, '');
    if (!exists(path)) return true;
    const target = file === '' ? page : pages.find((other) => other.path === path);
    return Boolean(anchor && target && !target.anchors.includes(anchor));
  });
}

describe('the links in the docs', () => {
  it('lead to files and headings that exist', () => {
    expect(pages.flatMap((page) => page.links).length).toBeGreaterThan(5);
    expect(pages.flatMap((page) => brokenLinks(page).map((link) => `${page.path}: ${link}`))).toEqual([]);
  });

  // npm can resolve a relative link only through a public repository, and a tarball has no docs/.
  it("are not relative in a package's README", () => {
    const readmes = pages.filter(({ path }) => /^packages\/[^/]+\/README.md$/.test(path));
    expect(readmes).toHaveLength(2);
    expect(readmes.flatMap((page) => page.links).filter((link) => !/^(https:|#)/.test(link))).toEqual([]);
  });

  it('lead from the index to every page of the manual', () => {
    const { links } = pages.find(({ path }) => path === 'docs/README.md');
    const listed = ['README.md', ...links].map((link) => `docs/${link}`);
    const manual = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'));
    expect(manual.filter((path) => !listed.includes(path))).toEqual([]);
  });

  it('would fail with a missing file, picture or heading', () => {
    const sound = '# The `max` option\n[a](#the-max-option) [b](../LICENSE) [c](migrating/) [d](install.md)';
    const broken = '[e](gone.md) ![f](gone.svg) [g](#gone) [h](install.md#gone) <img src="gone.png">';
    const found = brokenLinks(new Page('docs/faulty.md', `${sound} ${broken}`));
    expect(found.sort()).toEqual(['#gone', 'gone.md', 'gone.png', 'gone.svg', 'install.md#gone']);
  });
});
