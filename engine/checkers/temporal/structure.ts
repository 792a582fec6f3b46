// The parts of a formula.
import { textOf } from '../../language/syntax/source.ts';
import type { Formula } from './formula.ts';
import type { UnmetTrigger } from './question.ts';

export type Atom = Formula & { readonly kind: 'ocl' | 'enabled' | 'called' };

export const isAtom = (node: Formula): node is Atom =>
  node.kind === 'ocl' || node.kind === 'enabled' || node.kind === 'called';

export function partsOf(node: Formula): readonly Formula[] {
  if (node.kind === 'forAll') return node.instances.map(({ formula }) => formula);
  return 'operand' in node ? [node.operand] : 'left' in node ? [node.left, node.right] : [];
}

/** A formula and all within it, each before its parts. */
export const subformulas = (root: Formula): Formula[] => [root, ...partsOf(root).flatMap(subformulas)];

export interface Conjunct {
  readonly formula: Formula;
  /** What the variables of the enclosing `forAll`s stand for: `p = ada`. */
  readonly bindings: readonly string[];
}

/** Each can be checked alone, with a far smaller automaton than the whole would need. */
export function conjunctsOf(formula: Formula, bindings: readonly string[] = []): Conjunct[] {
  if (formula.kind === 'and') return partsOf(formula).flatMap((part) => conjunctsOf(part, bindings));
  if (formula.kind !== 'forAll') return [{ formula, bindings }];
  return formula.instances.flatMap((instance) =>
    conjunctsOf(instance.formula, [...bindings, `${formula.variable} = ${instance.object.name}`]),
  );
}

export interface Trigger extends UnmetTrigger {
  /** One in a `forAll` has an instance for each object. */
  readonly instances: Formula[];
}

/** The conditions of the implications that the formula asserts. */
export function triggersOf(root: Formula): Trigger[] {
  const triggers = new Map<string, Trigger>();
  const add = (condition: Formula, atStart: boolean): void => {
    if (condition.kind === 'eventually') return add(condition.operand, false);
    const text = textOf(condition.range);
    const key = `${atStart} ${text}`;
    if (!triggers.has(key)) triggers.set(key, { text, atStart, instances: [] });
    triggers.get(key)?.instances.push(condition);
  };
  const visit = (node: Formula, atStart: boolean): void => {
    if (node.kind === 'not') return;
    if (node.kind === 'implies') add(node.left, atStart);
    const staysAtStart = atStart && ['and', 'or', 'implies', 'forAll'].includes(node.kind);
    for (const part of node.kind === 'implies' ? [node.right] : partsOf(node)) visit(part, staysAtStart);
  };
  visit(root, true);
  return [...triggers.values()];
}
