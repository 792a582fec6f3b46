import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { TraceStep } from '../../../../engine/execution/runtime/step.ts';
import {
  type Branches,
  activePath,
  cutBranch,
  forksOf,
  oneBranch,
  sharedLength,
  takeSteps,
} from '../../../../engine/tools/view/branches.ts';

const steps = (letters: string) => [...letters].map((text) => ({ text }));
const letters = (path: readonly TraceStep[]) => path.map(({ text }) => text).join('');
const written = ({ paths, active }: Branches) =>
  paths.map((path, index) => (index === active ? '*' : '') + letters(path));

test('a step at the tip extends the branch', () => {
  expect(written(takeSteps(oneBranch(steps('ab')), 2, steps('c')))).toEqual(['*abc']);
});

test('another step after going back keeps the old way as a branch', () => {
  const branches = takeSteps(oneBranch(steps('abc')), 1, steps('x'));
  expect(written(branches)).toEqual(['abc', '*ax']);
  expect(forksOf(branches)).toEqual([{ at: 1, path: 0, step: { text: 'b' }, label: 'b' }]);
});

test('a step that was taken before follows its branch', () => {
  const branches = takeSteps(oneBranch(steps('abc')), 1, steps('x'));
  expect(written(takeSteps(branches, 1, steps('b')))).toEqual(['*abc', 'ax']);
});

test('one call with two effects makes two branches', () => {
  const branches = takeSteps(oneBranch([{ text: 'a', effect: '1' }]), 0, [{ text: 'a', effect: '2' }]);
  expect(branches.paths).toHaveLength(2);
});

test('a branch that is cut back to where it forked is gone', () => {
  const branches = takeSteps(oneBranch(steps('abc')), 1, steps('xy'));
  expect(written(cutBranch(branches, 2))).toEqual(['abc', '*ax']);
  expect(written(cutBranch(branches, 1))).toEqual(['*abc']);
});

test('whatever is taken or cut, the active path is as asked and no path begins another', () => {
  const action = fc.record({ at: fc.nat(4), taken: fc.stringMatching(/^[ab]{0,3}$/) });
  const property = fc.property(fc.array(action, { maxLength: 20 }), (actions) => {
    let branches = oneBranch();
    for (const { at, taken } of actions) {
      const wanted = letters(activePath(branches).slice(0, at)) + taken;
      branches = taken === '' ? cutBranch(branches, at) : takeSteps(branches, at, steps(taken));
      expect(letters(activePath(branches)).slice(0, wanted.length)).toBe(wanted);
      for (const [index, path] of branches.paths.entries()) {
        const others = branches.paths.toSpliced(index, 1);
        expect(others.filter((other) => sharedLength(path, other) === path.length)).toEqual([]);
      }
    }
  });
  fc.assert(property, { seed: 1 });
});
