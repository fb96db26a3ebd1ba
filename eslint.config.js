import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist', 'site', '.tmp'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      // `{}` is the type of a present value, and `Function` is the one type that every callable fits.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
    },
  },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['tests/**', 'type-tests/**'],
    rules: {
      // These are what the tests are about: `any`, holes, and expressions that only have to compile.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      'no-sparse-arrays': 'off',
    },
  },
  {
    files: ['type-tests/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
      // A value may exist only for its type to be asserted.
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  {
    files: ['examples/**'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
    },
  },
);
