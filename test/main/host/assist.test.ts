import { expect, test } from 'vitest';
import type { CodeContext, CodeLanguage } from '../../../main/host/protocol/assist.ts';
import assist from '../../../main/host/services/assist.ts';
import { referenceText } from '../../engine/checkers/explicit/worlds.ts';

const text = `${referenceText('marriage.use')}\nconstraints context p, q : Person inv pair: p = q or true`;
const model = { path: 'marriage.use', text, imports: [] };
const snapshot = referenceText('abc-single.soil');
const request = { signal: new AbortController().signal, progress: () => {} };

const place = (code: string, context: CodeContext, language: CodeLanguage = 'expression') => ({
  model,
  fragment: { text: code, language, context },
  offset: code.length,
});

const problems = async (...args: Parameters<typeof place>) =>
  (await assist.handlers.problems(place(...args), request)).map(({ start, end }) => args[0].slice(start, end));

test('a fragment knows the names of its context, and no others', async () => {
  expect(await problems('ada.civstat = single', { snapshot })).toEqual([]);
  expect(await problems('ada.civstat = single', {})).toEqual(['ada']);
  expect(await problems('Person2.wife', { mayCreate: ['Person'] })).toEqual([]);
  expect(await problems('p = q', { self: 'Person', invariant: 'pair' })).toEqual([]);
  const marry = { self: 'Person', operation: 'marry' };
  expect(await problems('aSpouse.civstat@pre = civstat', { ...marry, part: 'post' })).toEqual([]);
  expect(await problems('aSpouse.civstat@pre = civstat', { ...marry, part: 'pre' })).toHaveLength(1);
  expect(await problems('1 + 1', { expected: 'Boolean' })).toEqual(['1 + 1']);
});

test('a command is checked after its sign', async () => {
  expect(await problems('? ada.wif', { snapshot }, 'command')).toEqual(['wif']);
  expect(await problems('!ada.marry(bob)', { snapshot }, 'command')).toEqual([]);
  expect(await problems('check', { snapshot }, 'command')).toEqual([]);
});

test('completion offers the objects of a snapshot, and survives a broken one', async () => {
  const labels = async (script: string) =>
    (await assist.handlers.complete(place('a', { snapshot: script }), request)).options.map(({ label }) => label);
  expect(await labels(snapshot)).toContain('ada');
  expect(await labels('!new Nobody')).toContain('Person');
});

test('a definition lies in the model or in the fragment', async () => {
  const definition = (code: string) => assist.handlers.definition(place(code, { self: 'Person' }), request);
  expect(await definition('self.gender')).toMatchObject({ file: model.path, start: text.indexOf('gender  :') });
  expect(await definition('let x = 1 in x')).toMatchObject({ file: undefined, start: 4 });
});
