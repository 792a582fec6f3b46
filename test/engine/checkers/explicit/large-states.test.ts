import { expect, test } from 'vitest';
import { violations } from '../../../../engine/execution/runtime/constraints.ts';
import { ask, goal, worldOf } from './worlds.ts';

const size = 1100;
const crowd = (last = '') =>
  worldOf(
    `model M class P attributes n : Integer init = 0 constraints inv: n < 2 end
    class H attributes first : P  top : P operations
      up() begin self.first.n := self.first.n + 1 end
      close() begin insert (self.top, self.first) into Chain end
    end
    association Holds between H [0..1] role holder P [*] role held ordered end
    composition Chain between P [0..1] role whole P [0..1] role part end`,
    [
      "!new H('h')",
      ...Array.from(
        { length: size },
        (_, i) => `!new P('p${i}')\n!insert (h, p${i}) into Holds${i ? `\n!insert (p${i - 1}, p${i}) into Chain` : ''}`,
      ),
      `!h.first := p0\n!h.top := p${size - 1}\n${last}`,
    ].join('\n'),
  );

test('each of many objects is still checked, and many links keep their order', async () => {
  const world = crowd();
  expect(await ask(world, { solutions: 'all', show: 0 })).toMatchObject({ states: 2, errors: { inv: 3 } });
  expect(await ask(world, goal(`h.held->size() = ${size} and h.held->at(1000) = p999`))).toMatchObject({
    found: 1,
    states: 1,
  });
});

test('only the objects on a cycle of parts are blamed for it', () => {
  const { model, start } = crowd('!delete (p2, p3) from Chain\n!insert (p2, p0) into Chain');
  expect(violations(model, start).map(({ object }) => object?.name)).toEqual(['p0', 'p1', 'p2']);
});

test('a link that a long end has already is refused', () =>
  expect(() => crowd('!insert (h, p700) into Holds')).toThrow(/already has the link/));
