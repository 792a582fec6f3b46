// The parts of a model as they were written, for formats that carry OCL and SOIL as text.
import { typeName } from '../../../language/model/conformance.ts';
import type { Expression, Statement, Variable } from '../../../language/model/ir.ts';
import type {
  AssociationEnd,
  Condition,
  Invariant,
  Model,
  Operation,
  StateMachine,
} from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import { expressionsOf, subexpressions, substatements } from '../../../language/model/walk.ts';
import { isName, namePattern } from '../../../language/syntax/names.ts';
import { textOf } from '../../../language/syntax/source.ts';
import { closingOf, oclTokens, rewriteTokens } from '../import/ocl-tokens.ts';
import type { MachineOutline } from '../machine-text.ts';

const qualifiedName = new RegExp(`${namePattern}#${namePattern}`, 'gu');

/** The imported types and associations that some code is about, if they go by `Dates#Date` as `Date` is taken. */
function qualifiedNamesIn(code: Expression | Statement): string[] {
  const statements = 'type' in code ? [] : substatements(code);
  const expressions = ('type' in code ? [code] : statements.flatMap(expressionsOf)).flatMap(subexpressions);
  const names = [
    ...expressions.map((node) => typeName(node.kind === 'typeOperation' ? node.target : node.type)),
    ...statements.map((node) =>
      'association' in node ? node.association.name : 'class' in node ? node.class.name : '',
    ),
  ];
  return names.join(' ').match(qualifiedName) ?? [];
}

/** An export holds the imported elements too, so code names them as the model does. */
export function codeOf(code: Expression | Statement): string {
  const text = textOf(code.range);
  const qualified = qualifiedNamesIn(code);
  return rewriteTokens(text, (token, index, tokens) => {
    const isNeedless = (at: number): boolean => {
      const [model, mark, name] = at < 0 ? [] : tokens.slice(at, at + 3);
      const qualifies = name && mark.text === '#' && model.end === mark.start && isName(model.text);
      return qualifies && !qualified.includes(`${model.text}#${name.text}`);
    };
    if (isNeedless(index) || isNeedless(index - 1)) return '';
    const meant = qualified.find((name) => name.endsWith(`#${token.text}`) && !text.includes(name));
    return meant && tokens[index - 1]?.text !== '.' ? meant : token.text;
  });
}

/** In a whole export, makes `Dates#Date` a name that stands without an import: `Dates_Date`. */
export function withPlainNames(text: string, { classes, enumerations, associations }: Model): string {
  const isKnown = (name: string): boolean => classes.has(name) || enumerations.has(name) || associations.has(name);
  return text.includes('#')
    ? text.replace(qualifiedName, (name) => (isKnown(name) ? name.replace('#', '_') : name))
    : text;
}

/** A `context` may give the parameters other names than the operation does. */
export function parametersIn({ operation, expression }: Condition): Variable[] {
  const used = subexpressions(expression).flatMap((node) => (node.kind === 'variable' ? [node.variable] : []));
  return operation.parameters.map((parameter) => used.find(({ slot }) => slot === parameter.slot) ?? parameter);
}

/** Without those that an association class has from its parent. */
export const declaredRedefinitions = ({
  association: { associationClass },
  redefines,
}: AssociationEnd): AssociationEnd[] =>
  redefines.filter(
    ({ association }) => !associationClass?.parents.some((parent) => parent.association === association),
  );

const optionalCode = (expression?: Expression): string | undefined => expression && codeOf(expression);

export const declarationsOf = (list: readonly { name: string; type: Type }[]): string =>
  `(${list.map(({ name, type }) => `${name} : ${typeName(type)}`).join(', ')})`;

export const resultOf = ({ result }: Operation): string => (result ? ` : ${typeName(result.type)}` : '');

export function ownConditions(operation: Operation, kind: 'pre' | 'post'): Condition[] {
  return operation[kind].filter((condition) => condition.operation === operation);
}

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
