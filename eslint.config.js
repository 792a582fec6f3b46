import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersRule } from './eslint.layers.js';

const restrictImports = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const platform = '^(node:|electron$|better-sqlite3$|ws$)';
const pure = {
  regex: `${platform}|^svelte|^@joint/`,
  message: 'The engine is pure: it knows no platform, shell or view.',
};
const packing = {
  regex: '(^|/)explicit/((packed|overlap|symmetry|space|threads)/|(packed-graph|graph-tables|moves|witness)\\.ts)',
  message: 'Only checkers/explicit knows how a state is packed. Use StateGraph.',
};

const kinds = readdirSync(new URL('engine/questions', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'common')
  .map(({ name }) => name);
const testsForKind = {
  selector: `:matches(BinaryExpression[left.property.name='kind'], BinaryExpression[left.name='kind'], SwitchCase) > Literal[value=/^(${kinds.join('|')})$/]`,
  message: 'Ask the QuestionKind; do not test for one by name.',
};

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
  {
    files: ['engine/**', 'main/**', 'renderer/**'],
    plugins: { clew: { rules: { layers: layersRule } } },
    rules: { 'clew/layers': 'error', 'no-restricted-syntax': ['error', testsForKind] },
  },
  restrictImports(['engine/**'], pure, packing),
  restrictImports(['main/**'], packing),
  restrictImports(
    ['renderer/**'],
    { regex: platform, message: 'The renderer reaches the platform only through the host.' },
    { regex: '^(\\.\\./)+main/', allowTypeImports: true, message: 'Import only the types of the protocol.' },
    {
      regex:
        '^(\\.\\./)+engine/(?!language/(syntax/|values/counts|model/switched-off)|questions/|tools/(view/|graph-view/picture|edit/(element|signature-text))|checkers/(\\w+/data/question|compare/comparison))',
      allowTypeImports: true,
      message: 'The engine runs in the host. Import only its types and its text helpers.',
    },
  ),
);
