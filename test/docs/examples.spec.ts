import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../support/repository.js';
import { Page, pages } from './pages.js';

/** Type-checks the examples against the packages' source, each as a module of its own. */
function typeErrors(pages: Page[]): string[] {
  const examples = new Map(
    pages
      .flatMap((page) => page.examples.map((example) => ({ ...example, path: page.path })))
      .map((example, i) => [join(root, `example-${i}.ts`), example]),
  );
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    // As in a new Nest project, where a type in a decorated signature has to be imported with `type`.
    emitDecoratorMetadata: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => examples.get(name)?.code ?? ts.sys.readFile(name);
  host.getCurrentDirectory = () => root;
  const program = ts.createProgram([...examples.keys()], options, host);

  return [...examples].flatMap(([name, { path, line }]) => {
    const file = program.getSourceFile(name);
    const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return found.map(({ start, messageText }) => {
      const place = `${path}:${line + file.getLineAndCharacterOfPosition(start).line}`;
      return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
}

const faulty = new Page(
  'faulty.md',
  [
    '```ts',
    "import { Limiter } from '@penstock/rate-limit/core';",
    'new Limiter({ windowMS: 1 });',
    'export const loose = (untyped) => untyped;',
    '```',
  ].join('\n'),
);

describe('the examples in the docs', () => {
  let errors: string[];
  const isPlanted = (error: string) => error.startsWith(faulty.path);

  beforeAll(() => {
    // api/ holds excerpts of declarations. The tutorial's files import each other, and its own test compiles them.
    const others = ({ path }: Page) => !path.startsWith('api/') && path !== 'docs/tutorial.md';
    errors = typeErrors([...pages.filter(others), faulty]);
  }, 300_000);

  it('type-check in strict mode', () => {
    expect(pages.flatMap((page) => page.examples).length).toBeGreaterThan(10);
    expect(errors.filter((error) => !isPlanted(error))).toEqual([]);
  });

  it('would fail with a misspelt option or an implicit any', () => {
    expect(errors.filter(isPlanted)).toEqual([
      expect.stringMatching(/^faulty.md:3: .*windowMS/),
      expect.stringMatching(/^faulty.md:4: .*implicitly has an 'any' type/),
    ]);
  });
});
