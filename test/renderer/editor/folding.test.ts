import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { lastFoldedLine } from '../../../renderer/editor/folding.ts';

test('a declaration folds to its end, and a section or a body by its indent', () => {
  const doc = Text.of([
    'class A',
    'operations',
    '  f()',
    '    begin',
    '',
    '    end',
    'end',
    'class Unfinished',
    'attributes',
    'class B end',
    'constraints',
  ]);
  const lasts = Array.from({ length: doc.lines }, (_, index) => lastFoldedLine(doc, index + 1));
  expect(lasts).toEqual([7, 6, 6, 4, 5, 6, 7, 9, 9, 10, 11]);
});
