// The search on models of other kinds, and the random walk, each beside the plain interpreter on the same model.
import { Space } from '../../engine/checkers/explicit/space/space.ts';
import { randomMoves, randomWalk } from '../../engine/checkers/explicit/walk.ts';
import { planSteps } from '../../engine/execution/steps/plan.ts';
import type { StepOptions } from '../../engine/execution/steps/step-options.ts';
import { plainSearch } from '../engine/checkers/explicit/plain-search.ts';
import { explore, objects, reference, type World, worldOf } from '../engine/checkers/explicit/worlds.ts';

const words = worldOf(
  `model Words
  abstract class Slate attributes text : String init = '' operations
    room() : Integer = 3
    write(letter : String) begin self.text := self.text.concat(letter) end
      pre: text.size() < room() post: text.size() = text@pre.size() + 1
    copy(other : Slate) begin self.text := other.text end pre: other.text.size() <= room()
  constraints inv: text.size() <= room() end
  class Small < Slate end
  class Large < Slate operations room() : Integer = 5 end`,
  objects("Small('a')", "Small('b')", "Large('c')"),
);

const cases: [string, World, StepOptions, number][] = [
  ['sequences (hanoi-12)', reference('hanoi', 'hanoi-12'), {}, 150],
  ['ordered links (library-4x3)', reference('library', 'library-4x3'), {}, 3],
  [
    'integers (bank-7)',
    reference('bank', 'bank-7'),
    { operations: ['Account::transfer'], domains: ['Integer=Set{1..3}'] },
    2,
  ],
  ['strings and inheritance', words, { domains: ["String=Set{'x','y','z'}"] }, 5],
  [
    'objects made and destroyed (rooms)',
    reference('rooms'),
    { creations: ['Room=2'], domains: ['Integer=Set{1..4}'] },
    4,
  ],
  ['created persons', reference('marriage'), { creations: ['Person=9'] }, 5],
];

async function perSecond(work: () => number | Promise<number>) {
  const began = performance.now();
  return (1000 * (await work())) / (performance.now() - began);
}

const thousands = (rate: number) =>
  Math.round(rate / 1000)
    .toLocaleString('en')
    .padStart(12);

console.log(`${'thousand transitions a second'.padEnd(38)}      search interpreter    ratio`);
for (const [name, world, options, plainDepth] of cases) {
  const fast = await perSecond(async () => (await explore(world, { ...options, maxStates: 1_000_000 })).transitions);
  const plain = await perSecond(() => plainSearch(world, options, plainDepth).transitions);
  console.log(`${name.padEnd(38)}${thousands(fast)}${thousands(plain)}${(fast / plain).toFixed(0).padStart(9)}`);
}

const { model, start } = reference('marriage', 'marriage-6x6');
const plan = planSteps(model, start, {});
const walking = await perSecond(
  () => Array.from(randomMoves(new Space(plan, { kind: 'deadlock' }), { steps: 200_000, seed: 1 }), () => 0).length,
);
const replayed = await perSecond(() => randomWalk(plan, start, { steps: 10_000, seed: 1 }).length);
console.log(
  `random walk on marriage-6x6, thousand steps a second:${thousands(walking)}; replayed by the interpreter:${thousands(replayed)}`,
);
