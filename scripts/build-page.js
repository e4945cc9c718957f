// Joins the dashboard's HTML, CSS and script into one module, so that serving it needs no path to a file.
import { build, transform } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

export const PAGE = 'src/dashboard/page';

export async function buildPage() {
  const licence = readFileSync('node_modules/uplot/LICENSE', 'utf8');
  const [script, style] = await Promise.all([
    bundle('main.ts', { format: 'esm', banner: { js: `/*! This page includes uPlot.\n\n${licence}*/` } }),
    bundle('page.css'),
  ]);
  const html = readFileSync(`${PAGE}/index.html`, 'utf8')
    .replace('<!-- job-browser.html -->', () => readFileSync(`${PAGE}/job-browser.html`, 'utf8'))
    .replace('<style></style>', () => `<style>${style}</style>`)
    .replace('<script type="module"></script>', () => `<script type="module">${script}</script>`);

  const source = Object.entries({ html, scriptHash: hashOf(script), styleHash: hashOf(style) })
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join('\n');
  for (const format of ['esm', 'cjs']) {
    mkdirSync(`dist/${format}/dashboard`, { recursive: true });
    writeFileSync(`dist/${format}/dashboard/built-page.js`, (await transform(source, { format })).code);
  }
}

async function bundle(entry, options) {
  const settings = { bundle: true, minify: true, write: false, target: 'es2022', ...options };
  const { outputFiles } = await build({ entryPoints: [`${PAGE}/${entry}`], ...settings });
  // A browser hashes the text after it has made the line ends alike.
  return outputFiles[0].text.replaceAll(/\r\n?/g, '\n');
}

function hashOf(text) {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`;
}
