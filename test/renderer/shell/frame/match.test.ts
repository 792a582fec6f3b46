import { expect, test } from 'vitest';
import { bestMatches } from '../../../../renderer/shell/frame/match.ts';

const titles = ['Export: Save picture', 'Save', 'Save as project…', 'Unsaved', 'Go to Verify'];

test.each([
  ['', titles],
  ['save', ['Save', 'Save as project…', 'Export: Save picture', 'Unsaved']],
  ['proj SAV', ['Save as project…']],
  ['gtv', ['Go to Verify']],
  ['(', []],
])('the palette finds %j', (typed, found) => expect(bestMatches(titles, String, typed)).toEqual(found));
