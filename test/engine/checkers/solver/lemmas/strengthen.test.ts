import { expect, test } from 'vitest';
import { Clauses, meets } from '../../../../../engine/checkers/solver/lemmas/clauses.ts';
import { explore, referenceText, worldOf } from '../../explicit/worlds.ts';
import { proved } from '../solving.ts';

const slow = { timeout: 180_000 };

test('the clauses are the strongest that all cases meet', () => {
  const clauses = new Clauses(2, () => true);
  const cases = [
    [true, false, true, false],
    [false, true, false, true],
    [false, true, true, false],
  ];
  for (const each of cases) clauses.admit(each);
  expect(clauses.all()).toEqual([[1, 2]]);
  expect(cases.every((each) => meets(each, [1, 2]))).toBe(true);
});

test('the lemmas of marriage are those that a person would write, in a scope too', slow, () => {
  const options = { strengthen: true, scopes: ['Person=0..4'] };
  expect(proved(referenceText('marriage.use'), options, referenceText('abc-single.soil'))).toMatchObject({
    verdict: 'holds',
    lemmas: [
      'context Person inv wifeImpliesMarried: self.wife->notEmpty() implies self.civstat = CivilStatus::married',
      'context Person inv husbandImpliesMarried: self.husband->notEmpty() implies self.civstat = CivilStatus::married',
    ],
  });
});

test('lemmas about two objects make a lock server inductive, and a search agrees', slow, async () => {
  const [text, start] = [referenceText('lock-server.use'), referenceText('lock-server.soil')];
  const { verdict, lemmas = [] } = proved(text, { strengthen: true, unbounded: true }, start);
  expect(verdict).toBe('holds');
  const stronger = `${text}\nconstraints\n${lemmas.join('\n')}`;
  expect(await explore(worldOf(stronger, `${start}!new Client('c')\n!insert (s, c) into Serves`))).toMatchObject({
    verdict: 'holds',
    complete: true,
  });
});

test('no lemma hides a fault that lies beyond the states that were sampled', slow, () => {
  const text = `model M class A attributes n : Integer init = 0 late : Boolean init = false
    operations up() begin self.n := self.n + 1; if self.n > 1000 then self.late := true end end
    constraints inv early: not late end`;
  expect(proved(text, { strengthen: true, unbounded: true }, "!new A('a')")).toMatchObject({
    verdict: 'inconclusive',
    lemmas: [],
  });
});

test('lemmas need a start state', () => {
  expect(() => proved(referenceText('marriage.use'), { strengthen: true })).toThrow('--from');
});
