import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each package's folders, in order: a folder imports only those before it. See docs/architecture.md. */
const layers = {
  'rate-limit': [
    'base',
    'strategies',
    'stores',
    'limiter',
    'flow',
    'requests',
    'nest',
    'adapters',
    'testing',
  ],
  'cluster-worker': [
    'messaging',
    'supervisor',
    'worker',
    'coordination',
    'jobs',
    'metrics',
    'nest',
    'integrations',
    'dashboard',
    'testing',
  ],
};
const foldersWithNest = {
  'rate-limit': ['nest'],
  'cluster-worker': ['nest', 'integrations', 'dashboard', 'testing'],
};

const throughEntryPoints = {
  regex: '(rate-limit|cluster-worker)/(src|dist)/',
  message: 'Reach another package through its entry points.',
};
const noNest = {
  regex: '^(@nestjs/|rxjs|@penstock/rate-limit$)',
  message: 'This folder must work without Nest and its peers, as /core does.',
};
const noOwnEntryPoint = {
  regex: '^(\\.\\./)+(index|core|internal[a-z-]*|run-cluster)\\.js$',
  message: 'Entry points import the folders, never the other way round.',
};
const noExportedArrayPattern = {
  selector: 'ExportNamedDeclaration > VariableDeclaration > VariableDeclarator > ArrayPattern',
  message: 'In CommonJS, TypeScript compiles this to reads by index, which give nothing for an iterator.',
};

function importDirection(name, folders) {
  return folders.map((folder, position) => {
    const patterns = [throughEntryPoints, noOwnEntryPoint];
    const later = folders.slice(position + 1);
    if (later.length > 0) {
      patterns.push({
        regex: `^(\\.\\./)+(${later.join('|')})/`,
        message: `${folder}/ imports only the folders that come before it.`,
      });
    }
    if (!foldersWithNest[name].includes(folder)) patterns.push(noNest);
    return {
      files: [`packages/${name}/src/${folder}/**/*.ts`],
      ignores: ['**/*.spec.ts'],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  });
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.built/', 'coverage/']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      'no-restricted-imports': ['error', { patterns: [throughEntryPoints] }],
      'no-restricted-syntax': ['error', noExportedArrayPattern],
    },
  },
  {
    files: ['packages/cluster-worker/src/dashboard/page/*.ts'],
    languageOptions: {
      parserOptions: { project: './packages/cluster-worker/src/dashboard/page/tsconfig.json' },
    },
  },
  Object.entries(layers).flatMap(([name, folders]) => importDirection(name, folders)),
);
