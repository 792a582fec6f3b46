import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { documentOf, OpenDocument } from '../../../renderer/state/document.svelte.ts';
import { freeName, withNamed } from '../../../renderer/state/named.ts';
import { changeBetween } from '../../../renderer/state/text-change.ts';

afterEach(() => void vi.useRealTimers());

function opened(text = ''): OpenDocument {
  const doc = new OpenDocument();
  doc.open(documentOf({ path: 'm.use', text }));
  return doc;
}

test('one edit of several parts is one step', () => {
  const doc = opened('a');
  const before = doc.data;
  doc.edit('Rename', { text: 'b', snapshots: [{ name: 's', script: '' }] });
  doc.amend({ layouts: [{ name: 'classes', data: 1 }] });
  const after = doc.data;
  doc.undo();
  expect([doc.data, doc.undoLabel, doc.redoLabel]).toEqual([before, undefined, 'Rename']);
  doc.redo();
  expect(doc.data).toBe(after);
});

test('keystrokes are undone together until there is a pause', () => {
  vi.useFakeTimers();
  const doc = opened();
  for (const text of ['a', 'ab']) doc.edit('Typing', { text }, { merge: 'typing' });
  vi.advanceTimersByTime(2000);
  for (const text of ['abc', 'abcd']) doc.edit('Typing', { text }, { merge: 'typing' });
  doc.undo();
  expect(doc.text).toBe('ab');
  doc.undo();
  expect(doc.text).toBe('');
});

test('undo does not take back where the model was saved', () => {
  const doc = opened('a');
  doc.edit('Typing', { text: 'b' });
  doc.relocate({ path: '/elsewhere/n.use' });
  doc.undo();
  expect(doc.model).toMatchObject({ path: '/elsewhere/n.use', text: 'a' });
});

test('the history agrees with a plain list of versions', () => {
  const actions = fc.array(fc.constantFrom('undo', 'redo', 'a', 'b', 'c'), { maxLength: 40 });
  const property = fc.property(actions, (list) => {
    const doc = opened();
    let [versions, at] = [[''], 0];
    for (const action of list) {
      if (action === 'undo' || action === 'redo') {
        doc[action]();
        at = Math.max(0, Math.min(versions.length - 1, at + (action === 'undo' ? -1 : 1)));
      } else {
        doc.edit('Typing', { text: action });
        if (action !== versions[at]) versions = [...versions.slice(0, ++at), action];
      }
      expect(doc.text).toBe(versions[at]);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('the change between two texts turns one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b') });
  const property = fc.property(text, text, (before, after) => {
    const { from, to, insert } = changeBetween(before, after);
    expect(from).toBeLessThanOrEqual(to);
    expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
  });
  fc.assert(property, { seed: 1 });
  expect(changeBetween('class A end', 'class AB end')).toEqual({ from: 7, to: 7, insert: 'B' });
});

test('a named item keeps its place, and a new name is free', () => {
  const list = [
    { name: 'a', n: 1 },
    { name: 'a 2', n: 2 },
  ];
  expect(withNamed(list, { name: 'a', n: 3 }).map(({ n }) => n)).toEqual([3, 2]);
  expect([freeName(list, 'a'), freeName(list, 'b')]).toEqual(['a 3', 'b']);
});
