import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Snapshot } from '../../../../engine/execution/runtime/snapshot.ts';
import { statementsBetween } from '../../../../engine/execution/runtime/state-text.ts';
import { stepText } from '../../../../engine/execution/runtime/step-text.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { parseStep, replay, traceScript } from '../../../../engine/execution/script/replay.ts';
import { Session } from '../../../../engine/execution/script/session.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { printValue, quoteString } from '../../../../engine/language/values/print.ts';
import { modelFrom, World } from '../../../support/scripting.ts';

const model = modelFrom(`enum Mood {calm, odd}
  dataType Tag operations Tag(node : Node, text : String) end
  class Node attributes size : Integer init = Node.allInstances->size()  note : String init = 'new'  tag : Tag  mood : Mood
  operations wake() begin end  swap() begin destroy Node.allInstances->excluding(self); new Node end
    grow(other : Node) : Integer  post: size = 7 and result = 1
  statemachines psm Life states start : initial asleep awake transitions start -> asleep { create } asleep -> awake { wake() } end end
  association Chain between Node [*] role before ordered Node [*] role after ordered end
  association Keyed between Node [*] role holder qualifier (key : Node) Node [*] role held end
  association Triple between Node [*] role x Node [*] role y Node [*] role z ordered end
  associationclass Edge between Node [*] role source Node [*] role target ordered attributes weight : Real init = 1.5 end
  associationclass About between Edge [*] role subject Node [*] role remark end`);

const facts = (state: Snapshot, withMachines = true) =>
  state
    .objects()
    .map((object) => [
      object.name,
      ...object.class.fields
        .filter(({ holds }) => withMachines || holds.kind !== 'machine')
        .map((field) => printValue(state.read(object, field))),
    ]);

const names = ['a', 'odd', 'Edge', 'end', "it's -- so"];
const node = fc.constantFrom(...names).map((name) => `Node.byUseId(${quoteString(name)})`);
const command = fc
  .tuple(node, node, node)
  .chain(([a, b, c]) =>
    fc.constantFrom(
      `insert (${a}, ${b}) into Chain`,
      `insert (${b}, ${c}) into Chain`,
      `delete (${a}, ${a}.after->first()) from Chain`,
      `insert (${a}{${b}}, ${c}) into Keyed`,
      `insert (${a}, ${b}, ${c}) into Triple`,
      `insert (${a}, ${b}) into Edge`,
      `insert (Edge.allInstances->any(true), ${a}) into About`,
      'destroy Edge.allInstances->any(true)',
      `${a}.tag := Tag(${b}, 'a\\n\\'’')`,
      `${a}.note := null`,
      `${a}.mood := #odd`,
      `${a}.wake()`,
      `if ${b} = ${c} then destroy ${a} end`,
    ),
  );
const commands = fc.array(command, { maxLength: 25, size: 'max' });

/** Commands that fail are passed over. */
function after(start: Snapshot, statements: string[]): Snapshot {
  const session = new Session(start.clone(), { explain: false });
  Array.from(session.run({ path: 'random', text: statements.map((each) => `!${each}`).join('\n') }));
  return session.snapshot;
}

const nodes = after(
  new Snapshot(model),
  names.map((name) => `new Node(${quoteString(name)})`),
);

test('a snapshot script rebuilds the state exactly', () => {
  fc.assert(
    fc.property(commands, (statements) => {
      const state = after(nodes, statements);
      expect(facts(loadSnapshot(model, { path: 'script', text: snapshotScript(state) }))).toEqual(facts(state));
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('the statements between two states lead from one to the other', () => {
  fc.assert(
    fc.property(commands, commands, (first, second) => {
      const from = after(nodes, first);
      const to = after(from, second);
      const statements = statementsBetween(from, to, [...new Set([...from.objects(), ...to.objects()])]);
      expect(facts(after(from, statements), false)).toEqual(facts(to, false));
    }),
    { seed: 1, numRuns: 80 },
  );
});

const start = "!new Node('a')\n!new Node('other')\n";
const startState = () => loadSnapshot(model, { path: 'start', text: start });

test.each([
  { text: 'a.wake()' },
  { text: "new Node('Node1'); Node1.mood := Mood::odd; insert (a, Node1) into Chain" },
  { text: 'a.grow(a)', effect: 'insert (a, other) into Chain; a.size := 7; result := 1' },
])('the step $text is read back as it is written', (step) => {
  const state = startState();
  expect(stepText(state, parseStep(model, state, step))).toEqual(step);
});

test('a trace script leads where the steps do, also where names are used again', () => {
  const steps = [
    {
      text: 'a.grow(a)',
      effect:
        "other.note := 'hidden by the parameter'; a.size := 7; a.note := other.note; other.size := 0; result := 1",
    },
    { text: 'a.tag := Tag(a, other.size.toString())' },
    ...['a.swap()', 'a.swap()', 'a.swap()', 'Node1.wake()'].map((text) => ({ text })),
  ];
  const { state, performed } = replay(model, startState(), steps);
  const session = new Session(new Snapshot(model));
  const results = [...session.run({ path: 'trace', text: traceScript(model, { start, steps }) })];
  expect(performed).toBe(steps.length);
  expect(results.filter(({ ok }) => !ok)).toEqual([]);
  expect(facts(session.snapshot)).toEqual(facts(state));
});

test('a trace script shows the invariant that its last step breaks, unless that is switched off', () => {
  const source =
    'class C attributes n : Integer init = 0 operations up() begin self.n := 1 end constraints inv zero: n = 0 end';
  const lastResult = (ignore: string[]) => {
    const world = new World(source);
    return world.all(traceScript(world.model, { start: "!new C('c')", steps: [{ text: 'c.up()' }], ignore })).at(-1);
  };
  expect(lastResult([])).toMatchObject({ ok: false, invariants: { 'C::zero': false } });
  expect(lastResult(['C::zero'])).toMatchObject({ ok: true });
});
