import { type Body, gatheredKind, gatherers } from '../../language/library/iterators.ts';
import type { Expression, ExpressionOf, Variable } from '../../language/model/ir.ts';
import { mayFail } from '../../language/model/may-fail.ts';
import { type Collection, isCollection, type Value } from '../../language/model/value.ts';
import { isStackOverflow, RuntimeFault } from '../../language/values/fault.ts';
import { spend, spendOnItems } from './budget.ts';
import { type Context, valueOf } from './evaluate.ts';
import { objectsIn } from './references.ts';

/** Gives the variables each combination of items in turn, until `test` is true. Says whether it was. */
export function someBinding(
  variables: readonly Variable[],
  items: readonly Value[],
  frame: Value[],
  test: () => boolean,
  place = 0,
): boolean {
  if (place === variables.length) return test();
  const { slot } = variables[place];
  for (const item of items) {
    spend();
    frame[slot] = item;
    if (someBinding(variables, items, frame, test, place + 1)) return true;
  }
  return false;
}

/** As `someBinding` for a quantifier's `body`, under the state's `orderWatch` if it has one. */
export function someWatchedBinding(
  { state, frame }: Pick<Context, 'state' | 'frame'>,
  body: Expression,
  variables: readonly Variable[],
  items: readonly Value[],
  test: () => boolean,
): boolean {
  const { orderWatch } = state;
  const isWatched = orderWatch && items.length > 1 && variables.length > 0 && mayFail(body);
  if (!isWatched || !items.some((item) => objectsIn(item).length > 0))
    return someBinding(variables, items, frame, test);
  let isFound = false;
  try {
    someBinding(variables, items, frame, () => {
      isFound = test() || isFound;
      return false;
    });
  } catch (error) {
    if (error instanceof RuntimeFault || isStackOverflow(error)) orderWatch(body.range, error);
    if (!isFound || !(error instanceof RuntimeFault)) throw error;
  }
  return isFound;
}

/** `forAll`, `exists` and `one`. */
function quantify(
  { iterator, variables, body }: ExpressionOf<'iterator'>,
  { items }: Collection,
  context: Context,
): boolean {
  const sought = iterator !== 'forAll';
  const enough = iterator === 'one' ? 2 : 1;
  let found = 0;
  someWatchedBinding(
    context,
    body,
    variables,
    items,
    () => (valueOf(body, context) === true) === sought && ++found === enough,
  );
  return iterator === 'one' ? found === 1 : found > 0 === sought;
}

export function runIterator(node: ExpressionOf<'iterator'>, context: Context): Value {
  const source = valueOf(node.source, context);
  if (!isCollection(source)) return null;
  const { iterator, variables, type } = node;
  if (iterator === 'forAll' || iterator === 'exists' || iterator === 'one') return quantify(node, source, context);
  const body: Body = (item) => {
    spend();
    context.frame[variables[0].slot] = item;
    const value = valueOf(node.body, context);
    if (isCollection(value)) spendOnItems(value.items.length);
    return value;
  };
  return gatherers[iterator](source, body, gatheredKind(iterator, type, source.kind));
}

export function iterate(node: ExpressionOf<'iterate'>, context: Context): Value {
  const source = valueOf(node.source, context);
  if (!isCollection(source)) return null;
  let accumulated = valueOf(node.initial, context);
  someBinding(node.variables, source.items, context.frame, () => {
    context.frame[node.accumulator.slot] = accumulated;
    accumulated = valueOf(node.body, context);
    return false;
  });
  return accumulated;
}
