// What a model's text switches off. Every verdict that rests on it says so.
import { textOf } from '../syntax/source.ts';
import type { Model, Operation } from './model.ts';

/**
 * A pre- or postcondition is switched off in the text itself. It stays OCL, so it is still checked and renamed, and
 * every other tool reads the model the same way.
 */
export const switchedOff = (expression: string): string =>
  `true or (${expression}${/--|\/\//.test(expression.split('\n').at(-1) ?? '') ? '\n' : ''})`;

function isBalanced(code: string): boolean {
  let depth = 0;
  for (const [sign] of code.matchAll(/'(?:\\.|[^'\\])*'|--.*|[()]/g)) {
    if (sign === '(') depth++;
    else if (sign === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

export function readSwitch(text: string): { expression: string; isOn: boolean } {
  const inner = /^true or \((.*)\)$/s.exec(text)?.[1];
  return inner !== undefined && isBalanced(inner)
    ? { expression: inner.trimEnd(), isOn: false }
    : { expression: text, isOn: true };
}

export interface SwitchedOff {
  /** Pre- and postconditions, as `Class::operation::name`. */
  readonly conditions: readonly string[];
  /** As `Class::operation`. */
  readonly bodies: readonly string[];
}

const isPartOfExpressions = (operation: Operation): boolean =>
  operation.query !== undefined || operation === operation.owner.construction;

/** A question about `states` alone makes no calls, so only the contracts of queries and constructors bear on it. */
export function switchedOffInText(model: Model, about: 'steps' | 'states' = 'steps'): SwitchedOff {
  const operations = [...model.classes.values()]
    .flatMap(({ ownOperations, construction }) => (construction ? [construction, ...ownOperations] : ownOperations))
    .filter((operation) => about === 'steps' || isPartOfExpressions(operation));
  const nameOf = ({ owner, name }: Operation): string => `${owner.name}::${name}`;
  return {
    conditions: [...new Set(operations.flatMap(({ pre, post }) => [...pre, ...post]))]
      .filter(({ expression }) => !readSwitch(textOf(expression.range)).isOn)
      .map(({ operation, name }) => `${nameOf(operation)}::${name}`),
    bodies: operations.filter(({ switchedOffBody }) => switchedOffBody).map(nameOf),
  };
}
