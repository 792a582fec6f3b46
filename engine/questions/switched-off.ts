import type { Model } from '../model/model.ts';
import { textOf } from '../syntax/source.ts';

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

/** As `Class::operation::name`. */
export const switchedOffConditions = (model: Model): string[] =>
  [
    ...new Set(
      [...model.classes.values()].flatMap(({ operations }) =>
        [...operations.values()].flatMap(({ pre, post }) => [...pre, ...post]),
      ),
    ),
  ]
    .filter(({ expression }) => !readSwitch(textOf(expression.range)).isOn)
    .map(({ operation, name }) => `${operation.owner.name}::${operation.name}::${name}`);
