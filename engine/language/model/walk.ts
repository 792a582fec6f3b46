import type { Expression, LinkEnd, Statement } from './ir.ts';
import type { Class, Operation, StateMachine } from './model.ts';

/** The direct parts of an expression, in the order of the text. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'object':
    case 'variable':
    case 'allInstances':
      return [];
    case 'collection':
      return node.items.flatMap(({ first, last }) => (last ? [first, last] : [first]));
    case 'tuple':
      return node.parts.map(({ value }) => value);
    case 'part':
    case 'attribute':
    case 'participant':
    case 'typeOperation':
    case 'messages':
    case 'isNew':
    case 'inState':
      return [node.source];
    case 'navigate':
    case 'linkObjects':
      return [node.source, ...node.qualifiers];
    case 'library':
    case 'construct':
      return node.args;
    case 'query':
      return [node.source, ...node.args];
    case 'iterator':
      return [node.source, node.body];
    case 'iterate':
      return [node.source, node.initial, node.body];
    case 'let':
      return [node.value, node.body];
    case 'if':
      return [node.condition, node.then, node.else];
  }
}

/** An expression and all within it, outermost first. It does not enter the operations that they call. */
export function subexpressions(root: Expression): Expression[] {
  const found = [root];
  for (const node of found) for (const operand of operandsOf(node)) found.push(operand);
  return found;
}

/** A statement and all within it, outermost first. */
export function substatements(root: Statement): Statement[] {
  const found = [root];
  for (const node of found) {
    if (node.kind === 'block') for (const statement of node.statements) found.push(statement);
    else if (node.kind === 'if') found.push(node.then, ...(node.else ? [node.else] : []));
    else if (node.kind === 'for' || node.kind === 'while') found.push(node.body);
  }
  return found;
}

const inEnds = (ends: readonly LinkEnd[]): Expression[] =>
  ends.flatMap(({ object, qualifiers }) => [object, ...qualifiers]);

/** The expressions that a statement evaluates itself, without those of the statements within it. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case 'block':
      return [];
    case 'assign':
    case 'print':
      return [node.value];
    case 'setAttribute':
      return [node.target, node.value];
    case 'create':
      return [...(node.name ? [node.name] : []), ...inEnds(node.between ?? [])];
    case 'destroy':
      return [node.target];
    case 'insert':
    case 'delete':
      return inEnds(node.ends);
    case 'call':
      return [node.target, ...node.args];
    case 'if':
    case 'while':
      return [node.condition];
    case 'for':
      return [node.source];
  }
}

/** The operations that a call of this one can run: it, or those that override it. */
export const implementationsOf = ({ owner, name }: Operation): Operation[] => [
  ...new Set(
    owner.descendants.flatMap(({ isAbstract, operations }) => (isAbstract ? [] : (operations.get(name) ?? []))),
  ),
];

/** Its constructor, if it has one, and its own operations. */
export const declaredOperations = ({ construction, ownOperations }: Class): readonly Operation[] =>
  construction ? [construction, ...ownOperations] : ownOperations;

export const ownMachines = (owner: Class): StateMachine[] => owner.stateMachines.filter((each) => each.owner === owner);
