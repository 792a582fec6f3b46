// A Set of objects iterates in the order of their names. A model that can tell that order does not treat its objects
// alike, and symmetry would change its verdicts. This check errs on the side of finding a dependence.
import type { Reach } from '../../../execution/steps/reach.ts';
import type { Expression, ExpressionOf, Statement } from '../../../language/model/ir.ts';
import type { Class } from '../../../language/model/model.ts';
import { holdsObjects } from '../../../language/model/type-parts.ts';
import type { Range } from '../../../language/syntax/source.ts';
import { passesCommute } from './commuting-passes.ts';
import { accumulates, holdsPile, isOrdered, isPile, mayBeOrdered } from './folds.ts';
import { loopThatLeaks } from './loop-variables.ts';

export interface Dependence {
  readonly range: Range;
  /** A noun phrase. */
  readonly what: string;
}

function inLibraryCall({ operation, args, type }: ExpressionOf<'library'>): boolean {
  if (['toString', '<', '>', '<=', '>=', 'max', 'min'].includes(operation.name))
    return args.some((arg) => holdsObjects(arg.type) || arg.type.kind === 'OclAny');
  return mayBeOrdered(type) && args.some((arg) => holdsPile(arg.type));
}

function inExpression(node: Expression): string | undefined {
  switch (node.kind) {
    case 'library':
      return inLibraryCall(node) ? `'${node.operation.name}' on objects` : undefined;
    case 'iterator': {
      const picks = (node.iterator === 'any' || node.iterator === 'sortedBy') && isPile(node.source.type);
      const sorts = node.iterator === 'sortedBy' && holdsObjects(node.body.type);
      const flattens =
        (node.iterator === 'collect' || node.iterator === 'closure') &&
        mayBeOrdered(node.type) &&
        holdsPile(node.body.type);
      return picks || sorts || flattens ? `'${node.iterator}' on unordered objects` : undefined;
    }
    case 'iterate':
      return isPile(node.source.type) && !accumulates(node.body, node.accumulator)
        ? "'iterate' over unordered objects"
        : undefined;
    case 'navigate':
    case 'linkObjects':
      return isOrdered(node.type) && !node.from.association.isPlain
        ? `the order of the links of ${node.from.association.name}`
        : undefined;
    default:
      return undefined;
  }
}

const loopOverPile = 'a loop over unordered objects';

function inStatement(node: Statement, pinned: ReadonlySet<Class>): string | undefined {
  if (node.kind === 'create' && node.name) return 'a creation under a chosen name';
  return node.kind === 'for' && isPile(node.source.type) && !passesCommute(node, pinned) ? loopOverPile : undefined;
}

/** The names of new objects of the `pinned` classes matter. */
export function findOrderDependence(
  { expressions, statements, operations }: Reach,
  pinned: ReadonlySet<Class>,
): Dependence | undefined {
  for (const node of expressions) {
    const what = inExpression(node);
    if (what) return { range: node.range, what };
  }
  for (const node of statements) {
    const what = inStatement(node, pinned);
    if (what) return { range: node.range, what };
  }
  const [leaking] = [...operations].flatMap((operation) => loopThatLeaks(operation) ?? []);
  return leaking && { range: leaking.range, what: loopOverPile };
}
