import { expect, test } from 'vitest';
import type { Explanation } from '../../../../engine/execution/runtime/explain.ts';
import { World } from '../../../support/scripting.ts';

const tanks = () =>
  new World(`class Tank attributes level : Integer init = 1
    operations isLow() : Boolean = level < 3  fill() begin self.level := 5 end post: level = level@pre + 1 end
    constraints context a, b : Tank inv distinct: a <> b implies a.level <> b.level
    context Tank existential inv someFull: level > 8`).must('!create s, t : Tank');

/** The parts that a view opens first. */
function path({ binding, text, value, now, children }: Explanation): string[] {
  const line = `${binding ? `${binding}: ` : ''}${text} is ${value}${now ? `, now ${now}` : ''}`;
  return [line, ...children.filter(({ decides }) => decides).flatMap(path)];
}

const why = (ocl: string) => path(tanks().run(`?? ${ocl}`).explanation!);

test('the false conjunct decides', () => {
  expect(why('s.level = 1 and t.level > 1 and false').slice(1)).toEqual(['t.level > 1 is false', 't.level is 1']);
});

test('the witness of a forAll is found however late it comes', () => {
  const { explanation } = tanks().run('?? Set{1..5000}->forAll(n | n <> 4000)');
  expect(path(explanation!)[1]).toBe('n = 4000: n <> 4000 is false');
  expect(explanation!.children.length).toBeLessThan(20);
  expect(explanation!.omitted).toBeGreaterThan(4900);
});

test('a query is opened, and so is the branch that was taken', () => {
  expect(why('if s.isLow() then not t.isLow() else true endif').slice(1)).toEqual([
    'not t.isLow() is false',
    't.isLow() is true',
    'level < 3 is true',
    'level is 1',
  ]);
});

test('a postcondition shows the old value beside the new one, though the call is rolled back', () => {
  expect(path(tanks().run('!t.fill()').failure!.reasons[0].explanation!)).toEqual([
    'level = level@pre + 1 is false',
    'level is 5',
    'level@pre + 1 is 2',
    'level@pre is 1, now 5',
  ]);
});

test('an invariant shows the objects that break it', () => {
  const { violations } = tanks().run('check');
  expect(violations!.map(({ name, explanation }) => [name, explanation!.binding])).toEqual([
    ['Tank::distinct', 'a = s, b = t'],
    ['Tank::distinct', 'a = t, b = s'],
    ['Tank::someFull', 'self = s'],
  ]);
});

test('a fault is shown where it arises', () => {
  expect(why('true and 9007199254740991 + s.level > 0').slice(1)).toEqual([
    '9007199254740991 + s.level > 0 is error',
    '9007199254740991 + s.level is error',
    's.level is 1',
  ]);
});
