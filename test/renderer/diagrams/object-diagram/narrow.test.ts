import { expect, test } from 'vitest';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { markChanges, type MarkedState } from '../../../../engine/tools/view/marks.ts';
import { around, drawable, mostDrawn } from '../../../../renderer/diagrams/object-diagram/narrow.ts';
import { depotState } from '../../../engine/tools/animate/depot.ts';

const names = Array.from({ length: 400 }, (_, index) => `x${index}`);
const chain = [
  ...names.map((name) => `!new Driver('${name}')`),
  ...names.slice(1).map((name, index) => `!insert (${names[index]}, ${name}) into Trains`),
].join('\n');
const state = markChanges(
  showState(depotState(`${chain}\n!insert (x398, x396) into Trains`)),
  showState(depotState(chain)),
);
const namesIn = ({ objects }: MarkedState) => objects.map(({ name }) => name);

test('of a large state, what changed and what is flagged is drawn first', () => {
  const part = drawable(state, ['x300'], names);
  expect(namesIn(part)).toHaveLength(mostDrawn.objects);
  expect(namesIn(part)).toEqual(expect.arrayContaining(['x0', 'x300', 'x396', 'x398']));
  expect(part.links.filter(({ mark }) => mark)).toHaveLength(1);
});

test('a name finds one object with its neighbours, and other text all that hold it', () => {
  expect(namesIn(around(state, 'x12'))).toEqual(['x11', 'x12', 'x13']);
  expect(namesIn(around(state, 'depot'))).toEqual(['d']);
});
