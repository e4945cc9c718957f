import { transformFileSync } from '@swc/core';
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const compiled = new Set<string>();

/** A TypeScript file as JavaScript, without a check of its types. */
export function transpile(path: string): string {
  return transformFileSync(path, {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    },
  }).code;
}

/**
 * Compiles a TypeScript program, and the files beside it, so that Node can run it against the built packages.
 * Returns the path to run: `fixture('./fixtures/app.ts', import.meta.url)`.
 */
export function fixture(path: string, from: string): string {
  const source = fileURLToPath(new URL(path, from));
  const folder = dirname(source);
  const target = (file: string) => join(folder, '.built', basename(file).replace(/\.ts$/, '.js'));

  if (!compiled.has(folder)) {
    mkdirSync(join(folder, '.built'), { recursive: true });
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.ts'))) {
      // Another Jest worker may be running this file right now.
      const draft = `${target(file)}.${process.pid}`;
      writeFileSync(draft, transpile(join(folder, file)));
      renameSync(draft, target(file));
    }
    compiled.add(folder);
  }
  return target(source);
}
