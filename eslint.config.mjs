import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { factsOnly } from './scripts/facts-only.mjs';

/** A layer may import only from the layers before it. */
const layers = ['syntax', 'paths', 'values', 'catalog', 'units', 'ci', 'evaluate', 'rules', 'service', 'host', 'lsp', 'cli'];
const tests = ['**/*.test.ts', '**/testing/**'];

function importLimits(layer, index) {
  const later = layers.slice(index + 1);
  const patterns = later.map((name) => ({ regex: `^(\\.\\./)+${name}/`, message: `${layer}/ comes before ${name}/.` }));
  if (index <= layers.indexOf('service')) {
    patterns.push({
      regex: `^(node:.*|vscode|vscode-language(server|client)(/.*)?|${builtinModules.join('|')})$`,
      message: 'Everything up to service/ must run in a browser.',
    });
  }
  return {
    files: [`server/src/${layer}/**/*.ts`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const interpreter = ['language', 'calls', 'builtins'];

/** The evaluator's folders, in the same way; those of one row may import each other. Types may come from anywhere. */
const evaluatorLayers = [['loading'], ['facts'], ['state'], interpreter, ['index'], ['incremental'], ['driver']];

function evaluatorLimits(folders, index) {
  const later = evaluatorLayers.slice(index + 1).flat();
  const patterns = later.map((name) => ({
    regex: `^(\\.\\./)+${name}/`,
    allowTypeImports: true,
    message: `${folders.join('/, ')}/ must not depend on ${name}/.`,
  }));
  // A project makes its own index, which runs the interpreter, so only what lies above that may make a project.
  if (later.includes('index')) patterns.push({ regex: '/project$', allowTypeImports: true, message: 'Import only the type.' });
  return {
    files: folders.map((folder) => `server/src/evaluate/${folder}/**/*.ts`),
    ignores: [...tests, 'server/src/evaluate/loading/project.ts'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default typescript.config(
  { ignores: ['dist', 'out', '.tools', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
    rules: { eqeqeq: 'error', 'prefer-const': 'error' },
  },
  {
    files: ['client/src/**/*.ts', 'server/src/**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['**/*.cjs', 'server/src/ci/yaml.ts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layers.map(importLimits),
  evaluatorLayers.map(evaluatorLimits),
  {
    files: ['server/src/rules/**/*.ts'],
    ignores: [...tests, 'server/src/rules/fixing/**', 'server/src/rules/run.ts'],
    plugins: { pathwise: { rules: { 'facts-only': factsOnly } } },
    rules: { 'pathwise/facts-only': 'error' },
  },
);
