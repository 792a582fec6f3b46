// The parts of a model as they were written, for formats that carry OCL and SOIL as text.
import { typeName } from '../../model/conformance.ts';
import type { Expression, Statement } from '../../model/ir.ts';
import type { AssociationEnd, Class, Condition, Invariant, Operation, StateMachine } from '../../model/model.ts';
import type { Type } from '../../model/types.ts';
import { textOf } from '../../syntax/source.ts';
import { closingOf, oclTokens, rewriteTokens } from '../import/ocl-tokens.ts';
import type { MachineOutline } from '../machine-text.ts';

/** An export holds the imported classes too, so `Dates#Date` becomes `Date`. */
export const codeOf = ({ range }: Expression | Statement): string =>
  rewriteTokens(textOf(range), (token, index, tokens) => {
    const qualifies = (at: number): boolean =>
      tokens[at]?.kind === 'word' &&
      tokens[at + 1]?.text === '#' &&
      tokens[at].end === tokens[at + 1].start &&
      /^\p{Lu}/u.test(tokens[at].text);
    return qualifies(index) || qualifies(index - 1) ? '' : token.text;
  });

const optionalCode = (expression?: Expression): string | undefined => expression && codeOf(expression);

export const declarationsOf = (list: readonly { name: string; type: Type }[]): string =>
  `(${list.map(({ name, type }) => `${name} : ${typeName(type)}`).join(', ')})`;

export const resultOf = ({ result }: Operation): string => (result ? ` : ${typeName(result.type)}` : '');

export function ownConditions(operation: Operation, kind: 'pre' | 'post'): Condition[] {
  return operation[kind].filter((condition) => condition.operation === operation);
}

/** Its constructor, if it has one, and its own operations. */
export const declaredOperations = ({ construction, ownOperations }: Class): readonly Operation[] =>
  construction ? [construction, ...ownOperations] : ownOperations;

export const ownMachines = (owner: Class): StateMachine[] => owner.stateMachines.filter((each) => each.owner === owner);

/** None where the invariant speaks of `self`. */
export const namedVariables = ({ variables }: Invariant): string[] =>
  variables.length === 1 && variables[0].name === 'self' ? [] : variables.map(({ name }) => name);

/** What the constructor of a data type hands to its parent's: the second brackets of `Circle(c : Point, r : Real)(c)`. */
export function handedOnBy({ owner, range, nameRange }: Operation): string | undefined {
  if (owner.nature !== 'dataType') return undefined;
  const tokens = oclTokens(range.file.text, nameRange.end, range.end);
  const open = closingOf(tokens, 0) + 1;
  return tokens[open]?.text === '('
    ? range.file.text.slice(tokens[open].start, tokens[closingOf(tokens, open)].end)
    : undefined;
}

/** The names that the rule of a derived end gives to the other ends: `(a : A, b : B)`. */
export function deriveParametersOf({ range, derive }: AssociationEnd): string | undefined {
  const tokens = oclTokens(range.file.text, range.start, derive?.range.start ?? range.start);
  const open = tokens.findIndex(({ text }, index) => text === '(' && /^derived?$/.test(tokens[index - 1]?.text ?? ''));
  const close = open < 0 ? tokens.length : closingOf(tokens, open);
  return close < tokens.length ? range.file.text.slice(tokens[open].start, tokens[close].end) : undefined;
}

/** In a binary association, the other end. */
export const nextEnd = ({ association: { ends }, index }: AssociationEnd): AssociationEnd =>
  ends[(index + 1) % ends.length];

export const outlineOfMachine = ({ name, states, transitions }: StateMachine): MachineOutline => ({
  name,
  states: states.map(({ name, kind, invariant }) => ({ name, kind, invariant: optionalCode(invariant) })),
  transitions: transitions.map(({ source, target, guard, operation, post }) => ({
    source: source.name,
    target: target.name,
    guard: optionalCode(guard),
    operation: operation?.name,
    post: optionalCode(post),
  })),
});
