import { expect, test } from 'vitest';
import { World } from '../../../support/scripting.ts';

const chain = () =>
  new World(`
    class Node
    attributes
      depth : Integer derive = up->collect(depth)->sum() + 1
    operations
      count(n : Integer) : Integer = if n = 0 then 0 else Set{n}->collect(m | count(m - 1))->sum() + 1 endif
      comb(n : Integer) : Integer = if n = 0 then 0 else let m = n - 1 in count(2) + comb(m) + count(m.min(1)) endif
        pre: n >= 0
    end
    association Chain between Node [0..1] role up Node [0..1] role down end`).must('!create top : Node');

test('a query recurses as deep as the limit says, whatever it goes through', () => {
  const world = chain();
  expect(world.value('top.count(4999)')).toBe('4999');
  expect(world.value('top.comb(3000)')).toBe('8999');
  expect(world.value('top.count(5000)')).toMatch(/nested more than 5,000 deep/);
  expect(world.value('top.count(3)')).toBe('3');
});

test('so does a derived attribute', () => {
  const world = chain().must(
    '!last := top',
    '!for i in Sequence{2..3000} do next := new Node; insert (last, next) into Chain; last := next end',
  );
  expect(world.value('last.depth')).toBe('3000');
});
