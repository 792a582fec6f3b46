import fs from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { modelGrammar, scriptGrammar } from '../../../main/vscode/grammar.ts';

await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    structuredClone([modelGrammar, scriptGrammar].find(({ scopeName }) => scopeName === scope)),
});

test.each([
  ['use', 'class Käse < Food', 'Käse', 'entity.name.type'],
  ['use', 'context Gate inv few: n <= 2 -- end', 'inv', 'keyword.control'],
  ['use', 'context Gate inv few: n <= 2 -- end', '-- end', 'comment.line'],
  ['use', "s = 'it\\'s -- not' and t", "'it\\'s -- not'", 'string.quoted'],
  ['use', 'Set{1..20}->forAll(x | x > x@pre)', '20', 'constant.numeric'],
  ['use', 'Set{1..20}->forAll(x | x > x@pre)', 'forAll', 'support.function'],
  ['use', 'A[*] role owner ordered', 'role', 'keyword.other'],
  ['use', '  role : String', 'role', 'source'],
  ['use', 'self.class = endless', 'class', 'source'],
  ['use', 'self.class = endless', 'endless', 'source'],
  ['soil', '!create a : Gate', '!', 'keyword.control.command'],
  ['soil', '!a.position := #open', '#open', 'constant.other'],
])('in %s, of "%s", %s is %s', async (language, line, part, scope) => {
  const { tokens } = (await registry.loadGrammar(`source.${language}`)).tokenizeLine(line, textmate.INITIAL);
  const start = line.indexOf(part);
  const token = tokens.find(({ startIndex, endIndex }) => startIndex <= start && start + part.length <= endIndex);
  expect(token?.scopes.at(-1).slice(0, scope.length)).toBe(scope);
});
