import path from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ cwd: path.join(import.meta.dirname, '..') });

test.each([
  ['engine/language/model/a.ts', "export * from '../../execution/runtime/state.ts';", /only what stands before/],
  ['engine/questions/find/a.ts', "export * from '../prove/kind.ts';", /only what stands before/],
  ['engine/fresh/a.ts', "export * from '../language/model/ir.ts';", /its place/],
  ['main/store/a.ts', "export * from '../../engine/checkers/explicit/packed/visited.ts';", /how a state is packed/],
  ['main/store/a.ts', "export const is = (row: { kind: string }) => row.kind === 'ltl';", /by name/],
  ['engine/tools/view/a.ts', "export * from 'node:fs';", /engine is pure/],
])('in %s, ESLint refuses %s', async (filePath, text, message) => {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  expect(messages.map((each) => each.message)).toEqual([expect.stringMatching(message)]);
});
