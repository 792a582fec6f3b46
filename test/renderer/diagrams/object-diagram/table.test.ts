import { expect, test } from 'vitest';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { markChanges } from '../../../../engine/tools/view/marks.ts';
import { arrangedRows, tableOf } from '../../../../renderer/diagrams/object-diagram/table.ts';
import { depotState } from '../../../engine/tools/animate/depot.ts';

const values = ['10', '-3', 'null', '2.5', '-20', "'open'", '#open', '2'];
const table = { columns: ['v'], rows: values.map((text) => ({ cells: [{ text }] })) };
const textsOf = (rows) => rows.map(({ cells }) => cells[0].text);

test.each([
  ['> 2', ['10', '2.5']],
  ['<= -3', ['-3', '-20']],
  ['= 2.0', ['2']],
  ['= open', ["'open'", '#open']],
  ['<> null', values.filter((text) => text !== 'null')],
  ['2', ['2.5', '-20', '2']],
])('the filter %s', (filter, expected) => {
  expect(textsOf(arrangedRows(table, new Map([['v', filter]])))).toEqual(expected);
});

test('numbers are sorted by their size', () => {
  const sorted = arrangedRows(table, new Map([['v', '< 99']]), { column: 'v', isDescending: true });
  expect(textsOf(sorted)).toEqual(['10', '2.5', '2', '-3', '-20']);
});

test('a link is in the rows of both its ends, and is marked when it has just come', () => {
  const state = markChanges(showState(depotState('!insert (eve, fay) into Trains')), showState(depotState('')));
  const changed = tableOf(state, 'Driver').rows.map(({ cells }) => cells.filter((cell) => cell.isChanged));
  expect(changed.map((cells) => cells.map(({ text }) => text))).toEqual([['fay'], ['eve']]);
});
