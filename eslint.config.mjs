import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const noElements = { regex: '(^lit($|/)|^@lit/|/components/)', message: 'src/ runs in Node: no Lit, no elements.' };
const topicsAboveGrid = ['formats', 'navigation', 'projection', 'render', 'runtime', 'building'];

function forbidImports(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function topics(names, message) {
  return { regex: `/(${names.join('|')})/`, message };
}

export default typescript.config(
  // A .tsx file here is a Tiled tileset.
  { ignores: ['dist', '**/node_modules', 'bench/results', '**/*.tsx'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      'import-x/resolver': undefined,
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
      // On-demand chunks get the values of exports, not live bindings.
      'import-x/no-mutable-exports': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  forbidImports(['src/**/*.ts'], noElements),
  forbidImports(['src/grid/**/*.ts'], noElements, topics(topicsAboveGrid, 'grid/ imports only math/.')),
  forbidImports(
    ['src/math/**/*.ts'],
    noElements,
    topics(['grid', ...topicsAboveGrid], 'math/ imports no other topic.'),
  ),
  forbidImports(
    ['components/scene/**/*.ts', 'components/runtime/**/*.ts'],
    topics(['building', 'navigation', 'dofus'], 'The scene stays small: features install themselves by token.'),
  ),
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters such as `.to.be.true`, and tests are not type-checked.
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
);
