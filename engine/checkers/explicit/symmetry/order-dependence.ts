// A Set of objects iterates in the order of their names. A model that can tell that order does not treat its objects
// alike, and symmetry would change its verdicts. This check errs on the side of finding a dependence.
import { canMatter, type Reach } from '../../../execution/steps/reach.ts';
import type { Expression, ExpressionOf, Statement, StatementOf, Variable } from '../../../language/model/ir.ts';
import type { Association, AssociationEnd, Attribute } from '../../../language/model/model.ts';
import { anyWithin, holdsObjects } from '../../../language/model/type-parts.ts';
import type { Type } from '../../../language/model/types.ts';
import { expressionsOf, subexpressions, substatements } from '../../../language/model/walk.ts';
import type { Range } from '../../../language/syntax/source.ts';

export interface Dependence {
  readonly range: Range;
  /** A noun phrase. */
  readonly what: string;
}

const isOrdered = (type: Type): boolean =>
  type.kind === 'collection' && (type.collection === 'Sequence' || type.collection === 'OrderedSet');

/** A value typed Collection may be a sequence at run time. */
const mayBeOrdered = (type: Type): boolean =>
  isOrdered(type) || (type.kind === 'collection' && type.collection === 'Collection');

export const holdsObjectsInOrder = (type: Type): boolean => mayBeOrdered(type) && holdsObjects(type);

const isPile = (type: Type): boolean => type.kind === 'collection' && !isOrdered(type) && holdsObjects(type);

const holdsPile = (type: Type): boolean => anyWithin(type, isPile);

const isVariable = (node: Expression, variable: Variable): boolean =>
  node.kind === 'variable' && node.variable.slot === variable.slot;

const mentions = (root: Expression, variable: Variable): boolean =>
  subexpressions(root).some((node) => isVariable(node, variable));

/** Whether an expression folds something into a variable in a way that the order of the items cannot affect. */
function accumulates(node: Expression, total: Variable): boolean {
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

function inLibraryCall({ operation, args, type }: ExpressionOf<'library'>): boolean {
  if (['toString', '<', '>', '<=', '>=', 'max', 'min'].includes(operation.name))
    return args.some((arg) => holdsObjects(arg.type));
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

/** What the passes of a loop write. */
interface Writes {
  /** On the loop's own object. */
  readonly attributes: Set<Attribute>;
  /** Each gets only insertions, or only deletions. */
  readonly associations: Map<Association, Statement['kind']>;
  /** By slot, the one statement that adds to a variable. */
  readonly totals: Map<number, StatementOf<'assign'>>;
  destroys: boolean;
}

/** Notes what a statement writes. Says whether two passes could write that in either order. */
function noteWrites(node: Statement, item: Variable, writes: Writes): boolean {
  switch (node.kind) {
    case 'block':
    case 'if':
    case 'print':
      return true;
    case 'setAttribute':
      writes.attributes.add(node.attribute);
      return isVariable(node.target, item);
    case 'assign': {
      const { slot } = node.variable;
      const isFirst = !writes.totals.has(slot);
      writes.totals.set(slot, node);
      return isFirst && slot !== item.slot && accumulates(node.value, node.variable);
    }
    case 'insert':
    case 'delete': {
      const { association, kind, ends } = node;
      const isOneWay = (writes.associations.get(association) ?? kind) === kind;
      const sharesAnOrder = (end: AssociationEnd): boolean =>
        kind === 'insert' && end.isOrdered && !isVariable(ends[1 - end.index].object, item);
      writes.associations.set(association, kind);
      return association.isPlain && isOneWay && !association.ends.some(sharesAnOrder);
    }
    case 'destroy':
      writes.destroys = true;
      return isVariable(node.target, item);
    default:
      return false;
  }
}

function seesOtherPasses(node: Expression, item: Variable, { attributes, associations, destroys }: Writes): boolean {
  const changesState = destroys || attributes.size > 0 || associations.size > 0;
  switch (node.kind) {
    case 'attribute':
      if (node.attribute.derive) return changesState;
      if (destroys && holdsObjects(node.type)) return true;
      return (destroys || attributes.has(node.attribute)) && !isVariable(node.source, item);
    case 'navigate':
    case 'linkObjects':
      return destroys || associations.has(node.from.association) || (changesState && !node.from.association.isPlain);
    case 'query':
      return changesState;
    case 'variable':
      return destroys && holdsObjects(node.type) && !isVariable(node, item);
    case 'allInstances':
    case 'participant':
      return destroys;
    default:
      return false;
  }
}

/** Whether the passes of a loop could run in any order: each writes only what no other pass reads or writes. */
function passesAreIndependent({ variable, body }: StatementOf<'for'>): boolean {
  const statements = substatements(body).filter(canMatter);
  const writes: Writes = { attributes: new Set(), associations: new Map(), totals: new Map(), destroys: false };
  if (!statements.every((node) => noteWrites(node, variable, writes))) return false;
  const isOnItsOwn = (root: Expression, statement: Statement): boolean =>
    !subexpressions(root).some((node) => seesOtherPasses(node, variable, writes)) &&
    [...writes.totals.values()].every((total) => total === statement || !mentions(root, total.variable));
  return statements.every((statement) => expressionsOf(statement).every((root) => isOnItsOwn(root, statement)));
}

function inStatement(node: Statement): string | undefined {
  if (node.kind === 'create' && node.name) return 'a creation under a chosen name';
  if (node.kind === 'for' && isPile(node.source.type) && !passesAreIndependent(node))
    return 'a loop over unordered objects';
  return undefined;
}

export function findOrderDependence({ expressions, statements }: Reach): Dependence | undefined {
  for (const node of expressions) {
    const what = inExpression(node);
    if (what) return { range: node.range, what };
  }
  for (const node of statements) {
    const what = inStatement(node);
    if (what) return { range: node.range, what };
  }
  return undefined;
}
