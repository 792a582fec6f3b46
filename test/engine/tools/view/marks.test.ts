import { expect, test } from 'vitest';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { describeChanges, markChanges, onlyChanges } from '../../../../engine/tools/view/marks.ts';
import { depotState } from '../animate/depot.ts';

const marked = (before: string, after: string) =>
  markChanges(showState(depotState(`${before}\n${after}`)), showState(depotState(before)));

test('a collection is marked element by element, in place', () => {
  const { objects } = marked('!d.weights := Sequence{1,2,3}', '!d.weights := Sequence{1,3,4}');
  expect(objects[0].slots.filter(({ isChanged }) => isChanged).map(({ pieces }) => pieces)).toEqual([
    [
      { text: 'Sequence{1,' },
      { text: '2', mark: 'removed' },
      { text: ',3,' },
      { text: '4', mark: 'added' },
      { text: '}' },
    ],
  ]);
});

test('what is gone is still there, marked, and each change has words', () => {
  const state = marked('!d.receive(1)\n!d.receive(2)\n!d.receive(3)', '!d.last := Crate2\n!destroy Crate1');
  expect(describeChanges(state)).toEqual([
    'd.last changes from Crate3 to Crate2',
    'd.total changes from 6 to 5',
    'Crate1 : Crate is removed',
    'Stores(d, Crate2) is reordered',
    'Stores(d, Crate3) is reordered',
    'Stores(d, Crate1) is removed',
  ]);
  expect(state.references.map(({ to, mark }) => [to, mark])).toEqual([
    ['Crate2', 'added'],
    ['Crate3', 'removed'],
  ]);
});

test('the first at an ordered end has not moved when a second joins it', () => {
  expect(marked('!d.receive(1)', '!d.receive(2)').links.map(({ mark }) => mark)).toEqual([undefined, 'added']);
});

test('hiding the rest keeps the changed values and the ends of changed links', () => {
  const { objects } = onlyChanges(marked('', "!d.motto := 'x'\n!insert (d{1}, eve) into Parks"));
  expect(objects.map(({ name, slots }) => [name, slots.map((slot) => slot.name)])).toEqual([
    ['d', ['motto']],
    ['eve', []],
  ]);
});

test('a state alone has no marks', () => {
  expect(describeChanges(markChanges(showState(depotState('!d.receive(1)'))))).toEqual([]);
});
