// Symmetry on models as people write them: hubs, messages, and loops over all objects.
import { expect, test } from 'vitest';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { ask, explore, goal, objects, reference, worldOf } from './worlds.ts';

const symmetry = true;

test.each([
  ['two-phase', 'two-phase-6', { states: 553, transitions: 4327 }],
  ['paxos', 'paxos-2', { states: 857 }],
])('counts the classes of %s', async (model, start, counts) =>
  expect(await explore(reference(model, start), { symmetry })).toMatchObject({ symmetry, complete: true, ...counts }),
);

test('says what tells the objects apart', async () => {
  const notesOf = async (...args: Parameters<typeof ask>) => (await ask(...args)).notes.join();
  expect(await notesOf(reference('ring', 'ring-4'), { symmetry })).toMatch(
    /merge nothing: n1 and n2 differ in Node\.id/,
  );
  expect(await notesOf(reference('two-phase', 'two-phase-3'), { symmetry, ...goal('r1.phase <> r2.phase') })).toMatch(
    /name r1, r2/,
  );
});

const broadcast = (body: string) =>
  worldOf(
    `model M
    class Node attributes n : Integer init = 0  heard : Set(Node) init = Set{}  last : Mail operations
      go() begin declare m : Mail; declare k : Integer; k := 0; self.n := 1; ${body} end pre: n = 0
      hear(other : Node) begin self.heard := self.heard->including(other) end
      isIdle() : Boolean = n = 0
    end
    class Mail attributes to : Node  k : Integer operations take() begin destroy self end end
    association Sent between Node [0..1] role sender Mail [*] role outbox end
    association Queued between Node [0..1] role owner Mail [*] role queue ordered end`,
    objects("Node('a')", "Node('b')", "Node('c')"),
  );
const forEach = (body: string) => `for each in Node.allInstances do ${body} end`;
const operations = ['Node::go', 'Mail::take'];

test.each([
  forEach('m := new Mail; m.to := each; insert (self, m) into Sent'),
  forEach('if each.isIdle() then m := new Mail; insert (each, m) into Queued end'),
  forEach('self.heard := self.heard->including(each)'),
  forEach('each.hear(self)'),
  forEach('self.hear(each)'),
  forEach('k := each.n; each.n := k * 2'),
])('merges states where the model does %s', async (body) => {
  const question = { operations, depth: 3 };
  const [plain, merged] = [
    await explore(broadcast(body), question),
    await explore(broadcast(body), { ...question, symmetry }),
  ];
  expect(merged).toMatchObject({ symmetry, notes: [], depth: plain.depth });
  expect(merged.states).toBeLessThan(plain.states);
});

test.each([
  forEach('m := new Mail; insert (self, m) into Queued'),
  forEach('m := new Mail; m.to := each; m.k := Mail.allInstances->size()'),
  forEach('m := new Mail; m.to := each; m.k := k; k := k + 1'),
  forEach('each.last := m; m := new Mail'),
  `${forEach('m := new Mail; m.to := each')}; self.last := m`,
  forEach('if self.heard->isEmpty() then self.hear(each) end'),
  forEach('if each.isIdle() and Node.allInstances->one(o | not o.isIdle()) then each.n := 1 end'),
  forEach('self.heard := self.heard->including(each); self.heard := self.heard->excluding(self)'),
])('runs without where the model does %s', async (body) =>
  expect(await explore(broadcast(body), { operations, depth: 1, symmetry })).toMatchObject({
    symmetry: false,
    notes: [expect.stringContaining('a loop over unordered objects')],
  }),
);

test('runs without where the question names an object that a loop makes', async () => {
  const question = { operations, symmetry, ...goal('Mail1.to.n = 0') };
  expect(await ask(broadcast(forEach('m := new Mail; m.to := each')), question)).toMatchObject({
    symmetry: false,
    found: 1,
  });
});

test('a trace begins in one of the given starts, also where they differ in what no step changes', async () => {
  const text =
    'model M class C attributes limit : Integer init = 0  n : Integer init = 0 operations up() begin self.n := self.n + 1 end pre: n < limit end';
  const pair = objects("C('a')", "C('b')");
  const { model, start } = worldOf(text, pair);
  for (const name of ['a', 'b']) {
    const starts = [1, 2].map((limit) =>
      loadSnapshot(model, { path: 'start', text: `${pair}!${name}.limit := ${limit}` }),
    );
    const { result, graph } = await search(
      model,
      start,
      { symmetry, ...goal('C.allInstances->exists(n = 2)') },
      { starts },
    );
    expect(result).toMatchObject({ symmetry, solutions: [{ steps: [`${name}.up()`, `${name}.up()`] }] });
    expect(snapshotScript(graph.stateAt(graph.startOf(result.solutions[0].state!)))).toBe(snapshotScript(starts[1]));
  }
});
