// The parts of a formula.
import { textOf } from '../syntax/source.ts';
import type { Formula } from './formula.ts';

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

/** The conditions of the implications that the formula asserts, by their text. One in a `forAll` has an instance for each object. */
export function triggersOf(root: Formula): Map<string, Formula[]> {
  const triggers = new Map<string, Formula[]>();
  const visit = (node: Formula): void => {
    if (node.kind === 'not') return;
    if (node.kind !== 'implies') return partsOf(node).forEach(visit);
    const text = textOf(node.left.range);
    triggers.set(text, [...(triggers.get(text) ?? []), node.left]);
    visit(node.right);
  };
  visit(root);
  return triggers;
}
