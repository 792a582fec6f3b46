import { expect, test } from 'vitest';
import { applyAction } from '../../../../engine/tools/edit/apply.ts';
import { copy } from '../../../../engine/tools/edit/clipboard.ts';
import { outlineOf } from '../../../../engine/tools/edit/describe.ts';
import { attributeRef, classRef, edited, lines, open, operationRef } from './editing.ts';

const target = operationRef('A', 'go');
const switching = (isOn: boolean) => ({ kind: 'switchBody', target, isOn }) as const;
const modelWith = (...operation: string[]) =>
  lines('model M', 'class A', 'attributes', '  n : Integer', '  s : String', 'operations', ...operation, 'end');
const go = (text: string) => outlineOf(open(text).model).classes[0].operations[0];

const bodies = [
  'begin self.n := 1 end',
  'begin\n      self.n := 1 -- once\n    end',
  "begin /* first */ self.s := '*/ *\\/'; /** then **/ self.n := A.allInstances->size end",
];

test.each(bodies)('%j is switched off as a comment, and comes back as it was', (body) => {
  const text = modelWith('  go() -- why', `    ${body}`, '    post: s = s@pre');
  const off = edited(text, switching(false));
  expect(open(off).errors).toEqual([]);
  expect(go(off)).toMatchObject({ body: undefined, switchedOffBody: { text: body }, post: [{ name: 'post1' }] });
  expect(edited(off, switching(true))).toBe(text);
});

test.each(bodies)('a rename reaches %j while it is off', (body) => {
  const text = modelWith(`  go() ${body}`);
  const rename = { kind: 'rename', target: attributeRef('A', 'n'), name: 'count' } as const;
  expect(edited(text, switching(false), rename, switching(true))).toBe(edited(text, rename));
});

const off = modelWith('  go() /* switched off: begin self.n := A.allInstances->size end */');

test('a mistake in a body that is off is no error of the model', () => {
  for (const mistake of ['self.nope :=', 'self.n := :='])
    expect(open(off.replace('self.n :=', mistake)).errors).toEqual([]);
});

test('a body stays off when it is edited, and new conditions follow it', () => {
  const text = edited(
    off,
    { kind: 'setBody', target, form: 'statements', text: 'begin self.n := 2 end' },
    { kind: 'addCondition', target, when: 'post', expression: 'n = 3' },
  );
  expect(text).toBe(modelWith('  go() /* switched off: begin self.n := 2 end */', '    post post1: n = 3'));
});

test('it is deleted with its operation, and with what it uses', () => {
  expect(edited(off, { kind: 'delete', targets: [target] })).not.toContain('switched off');
  const { after, dependants } = applyAction(open(off), { kind: 'delete', targets: [attributeRef('A', 'n')] });
  expect(dependants).toEqual([{ description: 'the body of operation A::go', isCode: true }]);
  expect(after.file.text).not.toContain('switched off');
});

test('in the copy of a class, it speaks of the copy', () => {
  const text = edited(off, { kind: 'paste', text: copy(open(off), [classRef('A')]) });
  expect(text).toContain('/* switched off: begin self.n := A2.allInstances->size end */');
});

test('an operation without statements has no switch', () => {
  expect(() => edited(modelWith('  go() : Integer = n'), switching(false))).toThrow('no statements');
});
