import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasOverlap, pushedApart } from '../../../renderer/model/layout/push-apart.ts';
import { readViews, renamedInViews, retypedInViews, withView } from '../../../renderer/model/layout/saved-views.ts';

const at = (id, x, y) => ({ id, at: { x, y } });

test('the diagram of format 1 is the first view, and entries of other diagrams are no views', () => {
  const layouts = [
    { name: 'view:Loans', data: { nodes: [], members: ['Loan'], hideAttributes: 'yes', hideOperations: true } },
    { name: 'objects:start', data: {} },
    { name: 'view:Odd', data: 7 },
    { name: 'classes', data: { nodes: [at('class:Loan', 0, 0)], edges: [] } },
  ];
  expect(readViews(layouts)).toEqual([
    { name: 'classes', title: 'All classes' },
    { name: 'view:Loans', title: 'Loans', members: ['Loan'], hideOperations: true },
    { name: 'view:Odd', title: 'Odd' },
  ]);
  expect(readViews([])).toEqual([{ name: 'classes', title: 'Class diagram' }]);
});

test('a change of a view keeps what it does not name', () => {
  const layouts = [{ name: 'view:A', data: { nodes: [at('class:A', 16, 0)], edges: [], colour: 'red' } }];
  expect(withView(layouts, 'view:A', { members: ['A'] })[0].data).toEqual({ ...layouts[0].data, members: ['A'] });
});

test('a rename reaches every view, and one that was typed only those that are behind', () => {
  const view = (name, member) => ({
    name,
    data: { nodes: [at(`class:${member}`, 16, 0)], edges: [], members: [member] },
  });
  const other = { name: 'objects:start', data: { A: 1 } };
  expect(renamedInViews([view('classes', 'A'), view('view:V', 'A'), other], 'A', 'B')).toEqual([
    view('classes', 'B'),
    view('view:V', 'B'),
    other,
  ]);
  expect(retypedInViews([view('classes', 'B'), view('view:V', 'A')], 'A', 'B')).toEqual([
    view('classes', 'B'),
    view('view:V', 'B'),
  ]);
});

test('boxes that are pushed apart keep their order, their rows and their columns', () => {
  const cells = (least, most) => fc.integer({ min: least, max: most }).map((count) => 16 * count);
  const rect = fc.record({ x: cells(0, 30), y: cells(0, 30), width: cells(2, 20), height: cells(2, 12) });
  fc.assert(
    fc.property(fc.uniqueArray(rect, { selector: ({ x, y }) => `${x} ${y}`, maxLength: 25 }), (rects) => {
      const pushed = pushedApart(new Map(rects.map((each, index) => [`${index}`, each])));
      expect(hasOverlap(pushed.values())).toBe(false);
      const order = (all) => all.flatMap((a) => all.map((b) => [Math.sign(a.x - b.x), Math.sign(a.y - b.y)]));
      expect(order(rects.map((_, index) => pushed.get(`${index}`)))).toEqual(order(rects));
    }),
    { seed: 1, numRuns: 200 },
  );
});
