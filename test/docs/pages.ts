import Slugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryFiles, root } from '../support/repository.js';

/** A Markdown file, taken apart. `path` is relative to the repository. */
export class Page {
  readonly #tokens: Token[] = [];

  constructor(
    readonly path: string,
    readonly text = readFileSync(join(root, path), 'utf8'),
  ) {
    marked.walkTokens(marked.lexer(text), (token) => void this.#tokens.push(token));
  }

  /** The TypeScript blocks, each with the number of its first line in the page. */
  get examples(): { code: string; line: number }[] {
    const fences = [...this.text.matchAll(/^[ >]*`{3,}(ts|typescript)\b/gm)];
    return this.blocks
      .filter(({ lang }) => /^(ts|typescript)\b/.test(lang))
      .map(({ text }, i) => ({
        code: text,
        line: this.text.slice(0, fences[i]?.index).split('\n').length + 1,
      }));
  }

  /** Its code blocks, in order. */
  get blocks(): { lang: string; text: string }[] {
    return this.#ofType('code');
  }

  /** The text of its code, in blocks and within sentences. */
  get code(): string[] {
    return [...this.#ofType('codespan'), ...this.blocks].map(({ text }) => text);
  }

  /** Where its links and images point, in Markdown or in HTML. */
  get links(): string[] {
    const inHtml = this.#ofType('html').flatMap(({ raw }) => [
      ...raw.matchAll(/\b(?:href|src|srcset)="(.+?)"/g),
    ]);
    const inMarkdown = [...this.#ofType('link'), ...this.#ofType('image')];
    return [...inMarkdown.map(({ href }) => href), ...inHtml.map(([, href]) => href)];
  }

  /** The anchors that GitHub gives its headings. */
  get anchors(): string[] {
    const slugger = new Slugger();
    return this.#ofType('heading').map((heading) => slugger.slug(plainText(heading)));
  }

  #ofType(type: string) {
    return this.#tokens.filter((token) => token.type === type);
  }
}

const plainText = (token): string => token.tokens?.map(plainText).join('') ?? token.text;

export const pages = repositoryFiles('*.md').map((path) => new Page(path));
