// Random contracts over a tiny world, against trying every set of changes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameOf } from '../../../../engine/execution/contracts/frame.ts';
import { product } from '../../../../engine/execution/domains/combinations.ts';
import { holds } from '../../../../engine/execution/runtime/conditions.ts';
import { violations } from '../../../../engine/execution/runtime/constraints.ts';
import { insertLink, deleteLink, linksOf } from '../../../../engine/execution/runtime/links.ts';
import { performStep } from '../../../../engine/execution/runtime/perform.ts';
import type { Snapshot } from '../../../../engine/execution/runtime/snapshot.ts';
import type { CallStep } from '../../../../engine/execution/runtime/step.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { tryStep } from '../../../../engine/execution/steps/calls.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import type { Collection } from '../../../../engine/language/model/value.ts';
import { excluding, includes, including } from '../../../../engine/language/values/collection.ts';
import { explore, type World, worldOf } from '../../checkers/explicit/worlds.ts';

const ownAtoms = [
  'on', 'not on', 'n = 1', 'n <> 0', 'n > 0', 'tags->includes(1)', 'tags->isEmpty()', 'tags->notEmpty()', 'tags->excludes(n)',
  'tags->size() <= 1', 'boss.isUndefined', 'boss.isDefined', 'boss.on', 'staff->isEmpty()', 'staff->size() = 2', 'staff->forAll(s | s.on)',
  'staff->exists(s | s.n = 1)', 'staff->one(s | not s.on)', 'staff.n->includes(1)', 'staff->excludes(self)', 'boss->notEmpty()',
  'A.allInstances->exists(on)', 'let b = boss in b.n = n', 'staff->select(on)->size() = 1', 'isLit()', 'rank = 1', 'team()->includes(self)',
]; // prettier-ignore
const postAtoms = [
  ...ownAtoms, 'on = not on@pre', 'n = other.n', 'n = 1 - n@pre', 'other.n = n@pre', 'boss = other', 'staff->includes(other)',
  'staff = Set{other}', 'tags = Set{0, 1}', 'tags = other.tags@pre', 'tags->includesAll(other.tags)', 'staff->excludesAll(staff@pre)',
]; // prettier-ignore

const formulas = (atoms: string[]) =>
  fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 2, depthSize: 'large' },
      fc.constantFrom(...atoms).map((atom) => `(${atom})`),
      fc
        .tuple(tie('formula'), fc.constantFrom('and', 'and', 'or', 'implies', 'xor'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
      tie('formula').map((inner) => `(not ${inner})`),
      fc.tuple(tie('formula'), tie('formula'), tie('formula')).map(([a, b, c]) => `if ${a} then ${b} else ${c} endif`),
    ),
  })).formula;

const startLines = [
  'a.on := true',
  'b.on := true',
  'a.n := 1',
  'b.n := 1',
  'a.tags := Set{1}',
  'b.tags := Set{0}',
  'insert (a, b) into Leads',
  'insert (b, a) into Leads',
];

const worlds = fc
  .tuple(formulas(postAtoms), formulas(ownAtoms), fc.subarray(startLines))
  .map(([post, invariant, lines]) => ({
    text: `model M class A attributes on : Boolean init = false  n : Integer init = 0  tags : Set(Integer) init = Set{}
    rank : Integer derive = if on then n else 0 endif
    operations isLit() : Boolean = on or boss.on  team() : Set(A) = staff  go(other : A) post: ${post} constraints inv: ${invariant} end
    association Leads between A [0..1] role boss A [*] role staff end`,
    script: ["new A('a')", "new A('b')", ...lines].map((line) => `!${line}\n`).join(''),
  }));

/** With two values for everything, each change is a flip. */
function flipsOf({ model, start }: World, { operation }: CallStep) {
  const { attributes, associations } = frameOf(model, operation);
  const all = [...start.objects()];
  const flips = [...attributes].flatMap(({ name, field }) =>
    all.flatMap((object) =>
      (name === 'tags' ? [0, 1] : [0]).map((item) => (state: Snapshot) => {
        const now = state.read(object, field!);
        const flipItem = (set: Collection) => (includes(set, item) ? excluding : including)(set, item);
        state.write(
          object,
          field!,
          name === 'on' ? !now : name === 'n' ? 1 - Number(now) : flipItem(now as Collection),
        );
      }),
    ),
  );
  for (const association of associations) {
    for (const objects of product([all, all])) {
      const isThere = linksOf(start, association).some((link) =>
        link.objects.every((object, end) => object === objects[end]),
      );
      flips.push((state) => void (isThere ? deleteLink : insertLink)(state, { association, objects }));
    }
  }
  return flips;
}

function minimalSuccessors(world: World, step: CallStep) {
  const { model, start } = world;
  const flips = flipsOf(world, step);
  const state = start.clone();
  const mark = state.mark();
  const found = new Map<number, string>();
  // A subset has a smaller number, so it comes first.
  for (let chosen = 0; chosen < 2 ** flips.length; chosen++) {
    if ([...found.keys()].some((smaller) => (smaller & chosen) === smaller)) continue;
    flips.forEach((flip, index) => chosen & (1 << index) && flip(state));
    const context = { state, pre: start, frame: [step.self, ...step.args] };
    if (holds(step.operation.post[0].expression, context) && violations(model, state).length === 0)
      found.set(chosen, snapshotScript(state));
    state.rollback(mark);
  }
  return [...found.values()].sort();
}

test('the successors are exactly the minimal ones', async () => {
  const domains = ['Integer=Set{0,1}'];
  const sizes = new Set<number>();
  const property = fc.asyncProperty(worlds, async ({ text, script }) => {
    const world = worldOf(text, script);
    const { model, start } = world;
    fc.pre(violations(model, start).length === 0);
    const options = { domains, messages: ['a.go(b)'] };
    const plan = planSteps(model, start, options);
    const [{ step }] = plan.messages;
    const expected = minimalSuccessors(world, step);
    const scripts = tryStep(plan, start, step).steps.map((variant) => {
      const state = start.clone();
      performStep(model, state, variant);
      return snapshotScript(state);
    });
    // An equation can also make a value undefined, which no flip does.
    expect(scripts.filter((each) => !each.includes(':= null')).sort()).toEqual(expected);
    expect(await explore(world, options)).toMatchObject({
      transitions: scripts.length,
      errors: { post: Number(scripts.length === 0), inv: 0 },
    });
    sizes.add(Math.min(2, expected.length));
  });
  await fc.assert(property, { seed: 8, numRuns: 200 });
  expect([...sizes].sort()).toEqual([0, 1, 2]);
});
