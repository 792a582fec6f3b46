// Which collections have an order of their own, and which ways to fold their items do not depend on it.
import type { Expression, Variable } from '../../../language/model/ir.ts';
import { anyWithin, holdsObjects } from '../../../language/model/type-parts.ts';
import type { Type } from '../../../language/model/types.ts';
import { subexpressions } from '../../../language/model/walk.ts';

export const isOrdered = (type: Type): boolean =>
  type.kind === 'collection' && (type.collection === 'Sequence' || type.collection === 'OrderedSet');

/** A value typed Collection may be a sequence at run time. */
export const mayBeOrdered = (type: Type): boolean =>
  isOrdered(type) || (type.kind === 'collection' && type.collection === 'Collection');

export const holdsObjectsInOrder = (type: Type): boolean => mayBeOrdered(type) && holdsObjects(type);

/** Its items come in the order of objects' names. */
export const isPile = (type: Type): boolean => type.kind === 'collection' && !isOrdered(type) && holdsObjects(type);

export const holdsPile = (type: Type): boolean => anyWithin(type, isPile);

const isVariable = (node: Expression, variable: Variable): boolean =>
  node.kind === 'variable' && node.variable.slot === variable.slot;

export const mentions = (root: Expression, variable: Variable): boolean =>
  subexpressions(root).some((node) => isVariable(node, variable));

/** Whether an expression folds something into a variable in a way that the order of the items cannot affect. */
export function accumulates(node: Expression, total: Variable): boolean {
  if (isVariable(node, total)) return true;
  if (node.kind === 'if') {
    // An undefined condition makes the total undefined, and a later `and` or `or` could make up for that.
    if (node.type.kind === 'Boolean' || mentions(node.condition, total)) return false;
    return isVariable(node.then, total)
      ? accumulates(node.else, total)
      : isVariable(node.else, total) && accumulates(node.then, total);
  }
  if (node.kind !== 'library' || node.args.length !== 2) return false;
  const { name } = node.operation;
  const { type } = node;
  const commutes =
    (type.kind === 'Integer' && ['+', '-', '*', 'max', 'min'].includes(name)) ||
    (type.kind === 'Boolean' && ['and', 'or'].includes(name)) ||
    (type.kind === 'collection' && !isOrdered(type) && ['including', 'union'].includes(name));
  const foldsInto = (a: Expression, b: Expression): boolean => isVariable(a, total) && !mentions(b, total);
  const [a, b] = node.args;
  return commutes && (foldsInto(a, b) || (name !== '-' && name !== 'including' && foldsInto(b, a)));
}
