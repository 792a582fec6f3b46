// A Set of objects iterates in the order of their names. A model that can tell that order does not treat its objects
// alike, and symmetry would change its verdicts. This check errs on the side of finding a dependence.
import type { Expression, ExpressionOf, Statement, StatementOf, Variable } from '../../model/ir.ts';
import type { Association, Attribute } from '../../model/model.ts';
import type { Type } from '../../model/types.ts';
import { expressionsOf, subexpressions, substatements } from '../../model/walk.ts';
import type { Range } from '../../syntax/source.ts';
import type { Reach } from '../reach.ts';

export interface Dependence {
  readonly range: Range;
  /** A noun phrase. */
  readonly what: string;
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'collection') return [type.element];
  if (type.kind === 'tuple') return type.parts.map((part) => part.type);
  if (type.kind !== 'class' || type.nature !== 'dataType') return [];
  return type.descendants.flatMap(({ attributes }) => [...attributes.values()].map((attribute) => attribute.type));
}

function anyWithin(root: Type, test: (type: Type) => boolean): boolean {
  const types = new Set([root]);
  for (const type of types) {
    if (type.kind === 'OclAny' || test(type)) return true;
    for (const part of partsOf(type)) types.add(part);
  }
  return false;
}

export const holdsObjects = (root: Type): boolean =>
  anyWithin(root, (type) => type.kind === 'class' && type.nature !== 'dataType');

const isOrdered = (type: Type): boolean =>
  type.kind === 'collection' && (type.collection === 'Sequence' || type.collection === 'OrderedSet');

const isPile = (type: Type): boolean => type.kind === 'collection' && !isOrdered(type) && holdsObjects(type);

const holdsPile = (type: Type): boolean => anyWithin(type, isPile);

const isVariable = (node: Expression, variable: Variable): boolean =>
  node.kind === 'variable' && node.variable.slot === variable.slot;

const mentions = (root: Expression, variable: Variable): boolean =>
  subexpressions(root).some((node) => isVariable(node, variable));

/** Whether an expression folds something into a variable in a way that the order of the items cannot affect. */
function accumulates(node: Expression, total: Variable): boolean {
  if (isVariable(node, total)) return true;
  if (node.kind === 'if')
    return (
      !mentions(node.condition, total) &&
      accumulates(node.then, total) &&
      node.else.kind === 'variable' &&
      isVariable(node.else, total)
    );
  if (node.kind !== 'library' || node.args.length !== 2) return false;
  const { name } = node.operation;
  const { type } = node;
  const commutes =
    (type.kind === 'Integer' && ['+', '-', '*', 'max', 'min'].includes(name)) ||
    (type.kind === 'Boolean' && ['and', 'or'].includes(name)) ||
    (type.kind === 'collection' && !isOrdered(type) && ['including', 'union'].includes(name));
  return commutes && isVariable(node.args[0], total) && !mentions(node.args[1], total);
}

function inLibraryCall({ operation, args, type }: ExpressionOf<'library'>): boolean {
  if (['toString', '<', '>', '<=', '>=', 'max', 'min'].includes(operation.name))
    return args.some((arg) => holdsObjects(arg.type));
  // A value typed Collection may be a sequence at run time.
  const mayBeOrdered = isOrdered(type) || (type.kind === 'collection' && type.collection === 'Collection');
  return mayBeOrdered && args.some((arg) => holdsPile(arg.type));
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
        isOrdered(node.type) &&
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

/** Whether the passes of a loop could run in any order: each writes only what no other pass reads or writes. */
function passesAreIndependent({ variable, body }: StatementOf<'for'>): boolean {
  const statements = substatements(body).filter(({ kind }) => kind !== 'print');
  const attributes = new Set<Attribute>();
  const associations = new Map<Association, Statement['kind']>();
  const totals = new Map<number, StatementOf<'assign'>>();
  for (const node of statements) {
    if (node.kind === 'setAttribute' && isVariable(node.target, variable)) attributes.add(node.attribute);
    else if (node.kind === 'assign' && !totals.has(node.variable.slot) && accumulates(node.value, node.variable))
      totals.set(node.variable.slot, node);
    else if (node.kind === 'insert' || node.kind === 'delete') {
      const { association, kind } = node;
      if (!association.isPlain || (associations.get(association) ?? kind) !== kind) return false;
      const sharesAnOrder = association.ends.some(
        (end) => end.isOrdered && !isVariable(node.ends[1 - end.index].object, variable),
      );
      if (kind === 'insert' && sharesAnOrder) return false;
      associations.set(association, kind);
    } else if (
      node.kind === 'destroy' ? !isVariable(node.target, variable) : node.kind !== 'block' && node.kind !== 'if'
    )
      return false;
  }
  if (totals.has(variable.slot)) return false;
  const destroys = statements.some(({ kind }) => kind === 'destroy');
  const writes = destroys || attributes.size > 0 || associations.size > 0;
  const seesOtherPasses = (node: Expression): boolean => {
    switch (node.kind) {
      case 'attribute':
        if (node.attribute.derive) return writes;
        if (destroys && holdsObjects(node.type)) return true;
        return (destroys || attributes.has(node.attribute)) && !isVariable(node.source, variable);
      case 'navigate':
      case 'linkObjects':
        return destroys || associations.has(node.from.association) || (writes && !node.from.association.isPlain);
      case 'query':
        return writes;
      case 'variable':
        return destroys && holdsObjects(node.type) && !isVariable(node, variable);
      case 'allInstances':
      case 'participant':
        return destroys;
      default:
        return false;
    }
  };
  return statements.every((statement) =>
    expressionsOf(statement).every(
      (root) =>
        !subexpressions(root).some(seesOtherPasses) &&
        [...totals.values()].every((total) => total === statement || !mentions(root, total.variable)),
    ),
  );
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
