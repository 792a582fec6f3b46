// The solver against the runtime, on every state of a tiny scope.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOf } from '../../../../engine/checkers/solver/encode/expressions.ts';
import { attempt } from '../../../../engine/checkers/solver/encode/faults.ts';
import { knownState, sameState } from '../../../../engine/checkers/solver/problem/known-state.ts';
import { Problem } from '../../../../engine/checkers/solver/problem/problem.ts';
import { settingOf } from '../../../../engine/checkers/solver/problem/setting.ts';
import { less } from '../../../../engine/checkers/solver/smt/arithmetic.ts';
import { all, and, not, or } from '../../../../engine/checkers/solver/smt/terms.ts';
import { equal } from '../../../../engine/checkers/solver/symbolic/equality.ts';
import { constant } from '../../../../engine/checkers/solver/symbolic/value.ts';
import { expressionIn, optionText } from '../../../../engine/execution/domains/option-text.ts';
import { violations } from '../../../../engine/execution/runtime/constraints.ts';
import { evaluate } from '../../../../engine/execution/runtime/evaluate.ts';
import { performStep } from '../../../../engine/execution/runtime/perform.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { tryStep } from '../../../../engine/execution/steps/calls.ts';
import { candidatesIn } from '../../../../engine/execution/steps/candidates.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { faultOf } from '../../../../engine/language/values/fault.ts';
import { worldOf } from '../explicit/worlds.ts';
import { found, proved, solver } from './solving.ts';
import { samples, textOf, tinyModel, tinyScope, tinyStates } from './tiny-world.ts';

const timeout = 120_000;
const rounds = Number(process.env.CLEW_SOLVE_ROUNDS ?? 1);

const validStates = (text: string) => {
  const { model } = worldOf(text);
  return tinyStates(model).filter((state) => violations(model, state).length === 0);
};

test('an expression has the value or the fault that the runtime gives it', { timeout: timeout * rounds }, () => {
  const { model, start } = worldOf(tinyModel());
  const states = tinyStates(model).filter((state) => state.objects().length === 2);
  const texts = fc.constantFrom('O', 'I', 'S', 'G', 'Q', 'B').chain((sort) => textOf(sort, 3));
  const cases = samples(fc.tuple(texts, fc.subarray(states, { minLength: 8, maxLength: 8 })), 60 * rounds);
  for (const [text, chosen] of cases) {
    const ocl = `let x = N.allInstances->asSequence()->first() in let y = N.allInstances->asSequence()->last() in ${text}`;
    const expression = expressionIn(model, optionText('test', ocl), {});
    const { state, session } = new Problem(settingOf(start, tinyScope), solver);
    const { value, faults } = attempt(() => valueOf(expression, { state, frame: [] }));
    const isFault = or(faults.ambiguous, faults.broken);
    const links = state.associations().flatMap((association) => state.linksOf(association));
    for (const snapshot of chosen) {
      const known = knownState(snapshot);
      const knownLinks = known.associations().flatMap((association) => known.linksOf(association));
      const ranked = knownLinks.map((link) => ({
        rank: link.ranks[0],
        own:
          links.find(({ objects }) => objects.every((object, end) => equal(object, link.objects[end]) === true))
            ?.ranks[0] ?? 0n,
      }));
      const sameOrder = all(ranked.flatMap((a) => ranked.map((b) => a.rank >= b.rank || less(a.own, b.own))));
      let agrees = isFault;
      try {
        agrees = and(not(isFault), equal(value, constant(evaluate(expression, { state: snapshot }))));
      } catch (error) {
        faultOf(error);
      }
      const isState = and(sameState(state, known), sameOrder);
      const statuses = [session.check([isState]).status, session.check([isState, not(agrees)]).status];
      expect(statuses, `${text} in\n${snapshotScript(snapshot)}`).toEqual(['sat', 'unsat']);
    }
  }
});

test('"none" and "holds" agree with enumeration', { timeout: timeout * rounds }, () => {
  const verdicts = new Set<string>();
  for (const [invariant, condition] of samples(fc.tuple(textOf('B', 2), textOf('B', 2)), 20 * rounds)) {
    const text = tinyModel('', `context x, y : N inv random: ${invariant}`);
    const goal = `N.allInstances->exists(x, y | x <> y and ${condition})`;
    const isMet = validStates(text).some((state) => {
      try {
        return evaluate(expressionIn(state.model, optionText('test', goal), {}), { state }) === true;
      } catch (error) {
        return !faultOf(error);
      }
    });
    const { verdict } = found(text, { ...tinyScope, goal });
    verdicts.add(verdict);
    expect(verdict, `${invariant}; ${goal}`).toBe(isMet ? 'found' : 'none');
    if (!/plus|depth/.test(goal))
      expect(proved(text, { ...tinyScope, property: `not ${goal}` }).verdict, `${invariant}; ${goal}`).toBe(
        isMet ? 'fails' : 'holds',
      );
  }
  expect([...verdicts].sort()).toEqual(['found', 'none']);
});

test('each cell of a proof table agrees with running every call in every state', { timeout: timeout * rounds }, () => {
  const verdicts = new Set<string>();
  for (const [body, pre, post, invariant] of samples(
    fc.tuple(textOf('T', 2), textOf('B', 1), textOf('B', 1), textOf('B', 1)),
    25 * rounds,
  )) {
    const operations = `set(v : Integer) begin self.k := v end pre: v <> 2 post: k = v
      run(other : N) begin declare x : N, y : N; x := self; y := other; ${body} end
        pre: let x = self in let y = other in ${pre}
        post: let x = self in let y = other in ${post} or k = k@pre`;
    const text = tinyModel(operations, `context x, y : N inv random: x.k = y.k or ${invariant}`);
    const failing = new Set<string>();
    for (const state of validStates(text)) {
      for (const step of candidatesIn(planSteps(state.model, state, { operations: ['N::run'] }), state)) {
        const outcome = performStep(state.model, state.clone(), step);
        if (outcome.ok || outcome.failure.kind === 'pre') continue;
        const { kind, failed, stack } = outcome.failure;
        for (const name of stack.length === 0
          ? failed
          : [kind === 'post' && stack.length === 1 ? 'postconditions' : 'runs'])
          failing.add(name);
      }
    }
    const { table } = proved(text, { ...tinyScope, operations: ['N::run'] });
    const cells = table?.rows[0].cells.map(({ verdict }, index) => `${table.columns[index].name} ${verdict}`);
    expect(cells, text).toEqual(table?.columns.map(({ name }) => `${name} ${failing.has(name) ? 'fails' : 'holds'}`));
    verdicts.add(failing.size > 0 ? 'fails' : 'holds');
  }
  expect([...verdicts].sort()).toEqual(['fails', 'holds']);
});

test('a contract is proved exactly where every call has a successor', { timeout: timeout * rounds }, () => {
  const posts = fc.subarray(
    [
      'k = 1',
      'other.k = 0',
      'k = other.k@pre',
      'kids->includes(other)',
      'up = other',
      'kids->isEmpty()',
      'kids->forAll(c | c.k = 0)',
      'k <> other.k',
    ],
    { minLength: 2, maxLength: 3 },
  );
  const invariants = fc.constantFrom(
    'k <> 1',
    'up <> self',
    'up.isUndefined or k = 0',
    'kids->forAll(c | c.k = k)',
    'N.allInstances->isUnique(k)',
  );
  const verdicts = new Set<string>();
  for (const [conditions, invariant] of samples(fc.tuple(posts, invariants), 10 * rounds)) {
    const text = tinyModel(
      `run(other : N) pre: other <> self post: ${conditions.join(' and ')}`,
      `context N inv random: ${invariant}`,
    );
    const fails = validStates(text).some((state) => {
      const plan = planSteps(state.model, state, {});
      return candidatesIn(plan, state).some((step) => tryStep(plan, state, step).error?.kind === 'post');
    });
    const { verdict } = proved(text, tinyScope);
    verdicts.add(verdict);
    // Where the solver sees a successor that the runtime does not try, the verdict is inconclusive.
    expect(verdict === 'holds', text).toBe(!fails);
  }
  expect([...verdicts].sort()).toEqual(['fails', 'holds']);
});
