import { expect, test } from 'vitest';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { markChanges, type MarkedState } from '../../../../engine/tools/view/marks.ts';
import { around, firstSight, neighboursOf, withOnly } from '../../../../renderer/diagrams/object-diagram/narrow.ts';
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

const neighbours = neighboursOf(state);

test('of a large state, what changed and what is flagged is drawn, beside a few that hang together', () => {
  const part = withOnly(state, firstSight(state, neighbours, ['x300']));
  expect(namesIn(part)).toHaveLength(19);
  expect(namesIn(part)).toEqual(expect.arrayContaining(['x0', 'x1', 'x300', 'x396', 'x398']));
  expect(part.links.filter(({ mark }) => mark)).toHaveLength(1);
});

test('a name finds one object with its neighbours, and other text all that hold it', () => {
  expect(around(state, neighbours, 'x12')).toEqual(['x12', 'x11', 'x13']);
  expect(around(state, neighbours, 'depot')).toEqual(['d']);
});
