import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const restrictImports = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const platform = '^(node:|electron$|better-sqlite3$|ws$)';

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type checker knows the globals; state is replaced as a whole, so plain Maps and Sets are right.
    rules: { 'no-undef': 'off', 'svelte/prefer-svelte-reactivity': 'off' },
  },
  restrictImports(['engine/**'], {
    regex: `${platform}|^svelte|^@joint/|^(\\.\\./)+(main|renderer)/`,
    message: 'The engine is pure: it knows no platform, shell or view.',
  }),
  restrictImports(['main/**'], { regex: '^(\\.\\./)+renderer/', message: 'The Node side knows no view.' }),
  restrictImports(
    ['renderer/**'],
    { regex: platform, message: 'The renderer reaches the platform only through the host.' },
    { regex: '^(\\.\\./)+main/', allowTypeImports: true, message: 'Import only the types of the protocol.' },
    {
      regex:
        '^(\\.\\./)+engine/(?!syntax/|view/|questions/|graph-view/picture|(search|solve)/question|edit/(element|signature-text)|compare/(wording|comparison))',
      allowTypeImports: true,
      message: 'The engine runs in the host. Import only its types and its text helpers.',
    },
  ),
);
