import { describe, expect, test } from 'vitest';
import type { Checkpoint } from '../../../../engine/checkers/explicit/data/record.ts';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { checkTemporal, checkTemporalOn } from '../../../../engine/checkers/temporal/check.ts';
import type { TemporalQuestion } from '../../../../engine/checkers/temporal/question.ts';
import { describeTemporalVerdict } from '../../../../engine/questions/ltl/wording.ts';
import { describeVerdict } from '../../../../engine/questions/search/wording.ts';
import { ask, explore, goal, objects, reference, referenceText, type World, worldOf } from './worlds.ts';

const one = (members: string, ...others: string[]) =>
  worldOf(`model M class A ${members} end`, objects("A('a')", ...others));
const gate = (condition: string) =>
  one(
    `attributes done : Boolean init = false operations take(m : Integer) begin self.done := true end pre: ${condition}`,
  );
const ltl = async ({ model, start }: World, question: TemporalQuestion) =>
  (await checkTemporal(model, start, question)).result;
const deadlock = { target: { kind: 'deadlock' } } as const;

describe('a guess', () => {
  test('is named in the headline, and is no proof when the question is strict', async () => {
    const result = await ask(gate('m > 0'));
    expect(result).toMatchObject({ verdict: 'holds', caveats: ['guessed'], parameters: [{ source: 'guessed' }] });
    expect(describeVerdict({}, result).headline).toBe(
      'No step ended in an error in the part that was searched, with guessed values',
    );
    expect((await ask(gate('m > 0'), { strict: true })).verdict).toBe('inconclusive');
    expect((await ask(gate('m > 0'), { strict: true, ...goal('a.done') })).verdict).toBe('holds');
  });

  test('that enables nothing shows nothing', async () => {
    const world = gate('m * m = 1369');
    for (const question of [{}, goal('a.done'), deadlock, { ...deadlock, traces: true }])
      expect((await ask(world, question)).verdict).toBe('inconclusive');
    for (const formula of ['eventually {a.done}', 'always not {a.done}', 'enabled(a.take)'])
      expect((await ltl(world, { formula })).verdict).toBe('inconclusive');
  });

  test('leaves a deadlock definite where the call is refused whatever its arguments', async () =>
    expect(await ask(gate('m > 0 and not done'), deadlock)).toMatchObject({ verdict: 'fails', found: 1 }));

  test('does not make a run fair', async () => {
    const world = one(`attributes done : Boolean init = false operations idle() begin end
      take(m : Integer) begin self.done := true end pre: m * m = 1369`);
    expect((await ltl(world, { formula: 'eventually {a.done}', fair: true })).verdict).toBe('inconclusive');
    expect((await ltl(world, { formula: 'eventually {a.done}' })).verdict).toBe('fails');
  });

  test('is made by a contract too', async () => {
    const caveats = async (post: string) =>
      (await ask(one(`attributes n : Integer init = 0 operations go() pre: n < 2 post: ${post}`))).caveats;
    expect([await caveats('n = n@pre + 1'), await caveats('n <> n@pre')]).toEqual([[], ['guessed']]);
  });

  test('supplies the refused calls that a derivation leaves out', async () =>
    expect((await ask(gate('m = 7'), { target: { kind: 'error', error: 'pre' } })).found).toBe(1));
});

test('steps that end in an error are a caveat of goals and formulas', async () => {
  const text = referenceText('semaphore.use').replace('p.place <> Place::inside', 'true');
  const world = worldOf(text, objects("Process('p')", "Process('q')"));
  const question = { formula: 'always not {p.place = Place::inside and q.place = Place::inside}' };
  const result = await ltl(world, question);
  expect(describeTemporalVerdict(question, result).headline).toMatch(/leaving out steps that end in an error$/);
  expect((await ltl(world, { ...question, strict: true })).verdict).toBe('inconclusive');
  expect((await ask(world, goal('false'))).caveats).toEqual(['errors']);
  expect((await ask(world)).caveats).toEqual([]);
});

test('a goal that is undefined is a caveat', async () =>
  expect((await ask(one('attributes n : Integer'), goal('a.n > 0'))).caveats).toEqual(['undefined']));

test('a check of a stored graph that is stopped does not claim its states', async () => {
  const { model, start } = reference('marriage', 'marriage-3x3');
  const { graph } = await search(model, start, { solutions: 'all' });
  const question = { formula: 'always {true}' };
  const result = await checkTemporalOn(graph, question, { signal: AbortSignal.abort() });
  expect(describeTemporalVerdict(question, result).detail).toMatch(
    /stopped, before it had gone through the 272 states/,
  );
});

test('0 and 0.0 are two values, also inside others', async () => {
  const world = one(`attributes held : Sequence(Real) init = Sequence{0} operations
    go() begin self.held := Sequence{self.held->first() * 1.0} end`);
  expect(await explore(world, goal('a.held->first().oclIsTypeOf(Real)'))).toMatchObject({ states: 2, found: 1 });
});

test.each(['x.isBig()', 'x.n * 9007199254740991 * 2 = 0'])('symmetry gives way where %s can fail', async (body) => {
  const world = one(
    `attributes n : Integer init = 0 operations isBig() : Boolean = n = 0 pre: n = 0
      mark() begin self.n := 1 end pre: A.allInstances->forAll(n = 0)
      look() begin declare b : Boolean; b := A.allInstances->exists(x | ${body}) end`,
    "A('b')",
  );
  const checkpoints: Checkpoint[] = [];
  const folded = await explore(world, { symmetry: true }, { onCheckpoint: (each) => checkpoints.push(each) });
  expect(folded).toMatchObject({ errors: (await explore(world)).errors, symmetry: false, verdict: 'fails' });
  expect(folded.notes).toEqual([expect.stringContaining("quantifier's body can fail")]);
  expect(checkpoints.filter(({ replaces }) => replaces).map(({ blocks }) => blocks[0].first)).toEqual([0]);
});

test('a wanted state under any names is found among more objects', async () => {
  const world = one('attributes n : Integer init = 0 operations put(m : Integer) begin self.n := m end', "A('b')");
  const target = { kind: 'goalState', script: "!new A('A1')\n!A1.n := 4711", anyNames: true } as const;
  expect((await ask(world, { target })).solutions[0].steps).toEqual(['a.put(4711)']);
});
