// The iterators, as quantifiers. They follow `runtime/iteration.ts`.
import { gatheredKind } from '../../../../language/library/iterators.ts';
import type { ExpressionOf, Variable } from '../../../../language/model/ir.ts';
import { isUniqueKind } from '../../../../language/values/collection.ts';
import { variable } from '../../smt/binders.ts';
import { type Formula, not } from '../../smt/terms.ts';
import { itemAtEnd } from '../logic/choice.ts';
import { equal, everyItem, filtered, someItem, somePair } from '../logic/families.ts';
import { forEach } from '../logic/scope.ts';
import { unknownValue } from '../logic/sorts.ts';
import { sizeBetween } from '../logic/totals.ts';
import { type Family, isTrue, type Items, items, nothing, single, truth, unranked, type Val } from '../logic/value.ts';
import { leaveOpen } from './doubts.ts';
import { flattened, gathered } from './operations.ts';

import { bound, type Context, holdsIn, valueOf } from './expressions.ts';

/** Evaluates a body on any values at all, for its faults and its reads. */
export function unknownIteration(node: ExpressionOf<'iterator' | 'iterate'>, context: Context): Val {
  leaveOpen(`what '${node.kind === 'iterate' ? node.kind : node.iterator}' gives`, node.range);
  if (node.kind === 'iterate') valueOf(node.initial, context);
  const variables = node.kind === 'iterate' ? [...node.variables, node.accumulator] : node.variables;
  forEach([{ ...single(nothing), variables: [variable('Int')] }], () =>
    valueOf(
      node.body,
      variables.reduce((inner, each) => bound(inner, each, unknownValue(each.type)), context),
    ),
  );
  return unknownValue(node.type);
}

export function iteration(node: ExpressionOf<'iterator'>, { families, collection }: Items, context: Context): Val {
  const { iterator, variables, body } = node;
  const bodyAt = ({ value }: Family): Val => valueOf(body, bound(context, variables[0], value));
  const passes = (item: Family): Formula => isTrue(bodyAt(item));
  const quantified = (quantifier: typeof everyItem, [next, ...rest]: readonly Variable[], inner: Context): Formula =>
    quantifier(families, ({ value }) =>
      rest.length > 0
        ? quantified(quantifier, rest, bound(inner, next, value))
        : holdsIn(body, bound(inner, next, value)),
    );
  const mapped = (): Family[] => forEach(families, (item) => ({ ...item, value: bodyAt(item) }));
  switch (iterator) {
    case 'forAll':
    case 'exists':
      return truth(quantified(iterator === 'forAll' ? everyItem : someItem, variables, context));
    case 'one':
      return variables.length > 1
        ? unknownIteration(node, context)
        : truth(sizeBetween(1, 1, filtered(families, passes)));
    case 'select':
    case 'reject':
      return items(
        collection,
        filtered(families, (item) => (iterator === 'select' ? passes(item) : not(passes(item)))),
      );
    case 'any':
      return itemAtEnd(filtered(families, passes), 'first');
    case 'isUnique':
      return truth(not(somePair(mapped(), (a, b) => equal(a.value, b.value))));
    case 'collect':
    case 'collectNested': {
      const results = iterator === 'collect' ? forEach(mapped(), flattened).flat() : mapped();
      return gathered(gatheredKind(iterator, node.type, collection), results, true, true);
    }
    case 'sortedBy':
      mapped();
      leaveOpen(`the order that '${iterator}' gives`, node.range);
      return gathered(
        gatheredKind(iterator, node.type, collection),
        unranked(families),
        !isUniqueKind(collection),
        true,
      );
    default:
      return unknownIteration(node, context);
  }
}
