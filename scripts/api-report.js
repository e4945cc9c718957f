// Writes api/*.md from the built packages' declarations. With --check it fails if they would change.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

const PACKAGES = ['rate-limit', 'cluster-worker'];
const root = resolve(import.meta.dirname, '..');
const printer = ts.createPrinter({ removeComments: true });

function entryPointsOf(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([path]) => path !== './package.json' && !path.startsWith('./internal'))
    .map(([path, target]) => ({ name: name + path.slice(1), file: join(folder, target.import.types) }));
}

class Report {
  #folder;
  #checker;
  #program;
  #entryPoints;
  #printed = new Set();

  constructor(folder) {
    this.#folder = folder;
    this.#entryPoints = entryPointsOf(folder);
    const files = this.#entryPoints.map(({ file }) => file);
    const missing = files.find((file) => !existsSync(file));
    if (missing) throw new Error(`${missing} is missing. Run pnpm build:packages first.`);
    this.#program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: ['node'] });
    this.#checker = this.#program.getTypeChecker();
  }

  sections() {
    const exported = this.#entryPoints.map((entryPoint) => this.#section(entryPoint));
    const note = 'The signatures above use these, so a change here can break users too.';
    return [...exported, `## Not exported\n\n${note}\n\n${block(this.#reachable().sort(byName).map(print))}`];
  }

  #section({ name, file }) {
    const exports = this.#exportsOf(file);
    const core = this.#entryPoints.find((other) => other.name.endsWith('/core') && other.name !== name);
    const inCore = core ? this.#exportsOf(core.file).map(({ symbol }) => symbol) : [];
    const hasCore = core && inCore.every((each) => exports.some(({ symbol }) => symbol === each));

    const own = hasCore ? exports.filter(({ symbol }) => !inCore.includes(symbol)) : exports;
    for (const { symbol } of own) this.#printed.add(symbol);
    const declarations = own.map(({ alias, symbol }) => remarkOn(alias, symbol) + print(symbol));
    return `## ${name}\n\n${hasCore ? 'All of `/core`, and:\n\n' : ''}${block(declarations)}`;
  }

  #exportsOf(file) {
    const module = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(file));
    const aliases = this.#checker.getExportsOfModule(module).sort(byName);
    return aliases.map((alias) => {
      const symbol = this.#resolve(alias);
      if (!symbol.declarations) throw new Error(`${file} exports ${alias.name}, which has no declaration.`);
      if (symbol.getDocumentationComment(this.#checker).length === 0) {
        console.error(`${alias.name}, exported from ${file}, has no doc comment.`);
        process.exitCode = 1;
      }
      return { alias, symbol };
    });
  }

  /** The package's own declarations that the exports lead to. */
  #reachable() {
    const all = new Set(this.#printed);
    const visit = (node) => {
      if (isPrivate(node)) return;
      const named = ts.isIdentifier(node) && this.#checker.getSymbolAtLocation(node);
      if (named && isDeclaredIn(this.#folder, this.#resolve(named))) all.add(this.#resolve(named));
      ts.forEachChild(node, visit);
    };
    for (const symbol of all) symbol.declarations.forEach(visit);
    return [...all].filter((symbol) => !this.#printed.has(symbol));
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }
}

const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const block = (declarations) => `\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\``;
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isPrivate = (node) =>
  ts.isClassElement(node) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
    (node.name && ts.isPrivateIdentifier(node.name)));

function isDeclaredIn(folder, { declarations: [first] = [] }) {
  const file = first && statementOf(first).parent;
  return file && ts.isSourceFile(file) && resolve(file.fileName).startsWith(join(folder, 'dist'));
}

/** What an entry point changes about a declaration. */
function remarkOn(exported, symbol) {
  if (exported.name !== symbol.name) return `// Exported as ${exported.name}.\n`;
  const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  return isTypeOnly && symbol.flags & ts.SymbolFlags.Value ? '// Exported as a type only.\n' : '';
}

function print(symbol) {
  const printed = symbol.declarations.map(statementOf).map((node) => {
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return text
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ +(#private|private (?!constructor).*);\n/gm, '');
  });
  return printed.join('\n');
}

for (const name of PACKAGES) {
  const path = `api/${name}.md`;
  const head = `# The public API of @penstock/${name}\n\n\`pnpm api\` writes this file, and CI compares it with the build.`;
  const sections = new Report(join(root, 'packages', name)).sections();
  const style = JSON.parse(readFileSync(join(root, '.prettierrc.json'), 'utf8'));
  const report = await format([head, ...sections].join('\n\n'), { ...style, parser: 'markdown' });

  if (!process.argv.includes('--check')) writeFileSync(join(root, path), report);
  else if (readFileSync(join(root, path), 'utf8') !== report) {
    console.error(
      `The public API differs from ${path}. If you meant that, run pnpm api and commit the result.`,
    );
    process.exitCode = 1;
  }
}
