// What can be said of a condition in a state of which only a part is known yet.
import { ValueSet } from '../../language/library/value-set.ts';
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import { isCollection, type Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';
import { evaluate } from '../runtime/evaluate.ts';
import type { StateView } from '../runtime/state.ts';

/** A partial state throws this where it is asked for what it does not know. There is one, as stacks are costly. */
export const notKnownYet = new Error('This is not known yet.');

/** `undefined` where it is not known yet. A fault is left to the check of the whole state. */
export function ifKnown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error !== notKnownYet) faultOf(error);
    return undefined;
  }
}

type Early = boolean | undefined;

const not = (truth: Early): Early => (truth === undefined ? undefined : !truth);

function all(truths: Iterable<Early>): Early {
  let result: Early = true;
  for (const truth of truths) {
    if (truth === false) return false;
    result &&= truth;
  }
  return result;
}

/** Gives `judge`'s word for each way to bind the variables. */
function* forEach<T>(slots: readonly number[], items: readonly Value[], frame: Value[], judge: () => T): Generator<T> {
  if (slots.length === 0) return yield judge();
  for (const item of items) {
    frame[slots[0]] = item;
    yield* forEach(slots.slice(1), items, frame, judge);
  }
}

function quantified(node: ExpressionOf<'iterator'>, state: StateView, frame: Value[]): Early {
  const source = ifKnown(() => evaluate(node.source, { state, frame }));
  if (source === undefined || !isCollection(source)) return undefined;
  const slots = node.variables.map(({ slot }) => slot);
  const each = <T>(judge: () => T): Generator<T> => forEach(slots, source.items, frame, judge);
  const truth = (): Early => earlyTruth(node.body, state, frame);
  if (node.iterator === 'forAll') return all(each(truth));
  if (node.iterator === 'exists') return not(all(each(() => not(truth()))));
  if (node.iterator === 'one') {
    const truths = [...each(truth)];
    const count = truths.filter(Boolean).length;
    return count <= 1 && truths.includes(undefined) ? undefined : count === 1;
  }
  const seen = new ValueSet();
  return all(
    each(() => {
      const value = ifKnown(() => evaluate(node.body, { state, frame }));
      return value === undefined ? undefined : seen.add(value);
    }),
  );
}

const quantifiers = new Set(['forAll', 'exists', 'one', 'isUnique']);

/** True or false only if the condition is so, or ends in a fault, however the rest of the state is filled in. */
export function earlyTruth(node: Expression, state: StateView, frame: Value[]): Early {
  const of = (part: Expression): Early => earlyTruth(part, state, frame);
  if (node.kind === 'iterator' && quantifiers.has(node.iterator)) return quantified(node, state, frame);
  if (node.kind === 'let') {
    const value = ifKnown(() => evaluate(node.value, { state, frame }));
    if (value === undefined) return undefined;
    frame[node.variable.slot] = value;
    return of(node.body);
  }
  if (node.kind === 'library') {
    const [a, b] = node.args;
    if (node.operation.name === 'not') return not(of(a));
    if (node.operation.name === 'and') return all([of(a), of(b)]);
    if (node.operation.name === 'or') return not(all([not(of(a)), not(of(b))]));
    if (node.operation.name === 'implies') return not(all([of(a), not(of(b))]));
  }
  const value = ifKnown(() => evaluate(node, { state, frame }));
  return typeof value === 'boolean' ? value : undefined;
}
