import { readFileSync } from 'node:fs';
import { transformSync } from '@swc/core';

/** Runs the first example under a heading, with `given` for what it declares, and returns its exports. */
export async function example(page, heading, given = {}) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
  const source = text.split(`# ${heading}\n`)[1].match(/```ts\n(.*?)```/s)[1];
  const { code } = transformSync(source, {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    },
    module: { type: 'commonjs' },
  });
  const modules = {};
  for (const [, name] of code.matchAll(/require\("(.+?)"\)/g)) modules[name] = await import(name);
  const exports = {};
  new Function('require', 'exports', ...Object.keys(given), code)(
    (name) => modules[name],
    exports,
    ...Object.values(given),
  );
  return exports;
}
