import { expect, test } from 'vitest';
import { World } from '../../../support/scripting.ts';
import { ask, worldOf } from '../../checkers/explicit/worlds.ts';
import { found } from '../../checkers/solver/solving.ts';

const days = `dataType Day operations Day(n : Integer) constraints inv inMonth: n >= 1 and n <= 3 end
dataType Feast < Day operations Feast(n : Integer, name : String)(n) end
dataType Span operations Span(first : Day, last : Day) end`;

const diary = `${days}
class Diary attributes today : Day trips : Set(Tuple(span : Span)) note : OclAny end
class Page end
association Pages between Diary [*] qualifier (day : Day) Page [*] end`;

test.each([
  ['!d.today := Day(3)', undefined],
  ['!d.today := Day(4)', 'Day{n=4} in d.today'],
  ["!d.today := Feast(0, 'x')", "Feast{n=0, name='x'} in d.today"],
  ['!d.trips := Set{Tuple{span = Span(Day(1), Day(9))}}', 'Day{n=9} in d.trips'],
  ['!d.note := Day(5)', 'Day{n=5} in d.note'],
  ['!insert (d {Day(6)}, p) into Pages', 'Day{n=6} in a link of d in Pages'],
  ['!unstored := Day(7)', undefined],
])('after %s, the invariant of a data type fails for %s', (command, place) => {
  const { violations } = new World(diary).must("!new Diary('d')", "!new Page('p')", command).run('check');
  const message = `The invariant Day::inMonth does not hold for ${place}.`;
  expect(violations).toMatchObject(place ? [{ message, objects: ['d'], explanation: { value: 'false' } }] : []);
});

test('existential invariants and those with several variables range over the held values', () => {
  const world = new World(`${diary} constraints
    context Day existential inv someFirst: n = 1 context a, b : Day inv near: (a.n - b.n).abs() < 2`);
  world.must("!new Diary('d')", '!d.today := Day(3)');
  expect(world.run('check').invariants).toMatchObject({ 'Day::someFirst': false, 'Day::near': true });
  world.must('!d.note := Day(1)');
  expect(world.run('check').invariants).toMatchObject({ 'Day::someFirst': true, 'Day::near': false });
});

test('a search takes no step that breaks the invariant of a data type', async () => {
  const world = worldOf(
    `model M ${days} class Diary attributes today : Day init = Day(1)
     operations turn() begin self.today := Day(today.n + 1) end end`,
    "!new Diary('d')",
  );
  expect(await ask(world)).toMatchObject({ complete: true, states: 3 });
  expect(await ask(world, { ignore: ['inMonth'], depth: 5 })).toMatchObject({ complete: false, states: 6 });
});

test('the solver keeps to the invariant of a data type', () => {
  const text = `model M dataType Day operations Day(n : Integer) constraints inv inMonth: n >= 1 and n <= 3 end
    class Diary attributes today : Day end`;
  const asked = (least: number) =>
    found(text, { scopes: ['Diary=1'], goal: `Diary.allInstances->exists(today.n >= ${least})` });
  expect(asked(3).snapshot).toContain('Day(3)');
  expect(asked(4)).toMatchObject({ verdict: 'none', clash: ['Day::inMonth', '--goal'] });
});
