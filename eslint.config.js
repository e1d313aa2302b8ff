import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of `src`, bottom first. Each may import only from those before it. */
const layers = [
  'type-kit',
  'support',
  'protocol',
  'codegen',
  'equality',
  'engine',
  'adapters',
  'callbacks',
  'operations',
  'model',
  'binary',
];

const forbidImports = (folder, regex, message) => ({
  files: [`src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['dist', 'site', 'coverage', '.cache'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // `{}` is how the type system spells both "an empty record" and "anything but null".
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'import-x/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Overloads here differ in what the compiler infers from them, which this rule cannot see.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  layers
    .slice(0, -1)
    .map((folder, index) =>
      forbidImports(
        folder,
        `/(${layers.slice(index + 1).join('|')})/|/index\\.js$`,
        'Imports point down the layers.',
      ),
    ),
  forbidImports(
    'binary',
    `\\.\\./(${layers.slice(2, -1).join('|')})/`,
    'The binary entry point uses only the public core, type-kit and support.',
  ),
  {
    files: ['test/**', 'type-tests/**'],
    // Tests pass what JavaScript callers can, and `any` is one of the element types under test.
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
