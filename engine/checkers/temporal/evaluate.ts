// The meaning of a formula on one run, straight from the definitions.
import type { Formula } from './formula.ts';
import { type Atom, partsOf } from './structure.ts';

/** `null` where it depends on how the run goes on. */
export type Truth = boolean | null;

export interface Run {
  readonly length: number;
  /** The position that follows the last; without it, what follows is unknown. */
  readonly loopsTo?: number;
  isTrue(atom: Atom, position: number): boolean;
}

const not = (a: Truth): Truth => (a === null ? null : !a);
const and = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);
const or = (a: Truth, b: Truth): Truth => not(and(not(a), not(b)));

/** The value of each subformula at each position. */
export function truthsOn(root: Formula, run: Run): Map<Formula, Truth[]> {
  const { length, loopsTo } = run;
  const truths = new Map<Formula, Truth[]>();
  const each = (value: (position: number) => Truth): Truth[] =>
    Array.from({ length }, (_, position) => value(position));
  const after = (values: readonly Truth[], position: number): Truth =>
    position + 1 < length ? values[position + 1] : loopsTo === undefined ? null : values[loopsTo];
  // Two backward passes reach the fixed point: the second carries the loop's start round to its end.
  const fixedPoint = (guess: boolean, step: (position: number, later: Truth) => Truth): Truth[] => {
    const values = each(() => guess);
    for (let pass = 0; pass < 2; pass++) {
      for (let position = length - 1; position >= 0; position--)
        values[position] = step(position, after(values, position));
    }
    return values;
  };
  const valuesOf = (node: Formula, parts: Truth[][]): Truth[] => {
    const [a, b] = parts;
    switch (node.kind) {
      case 'constant':
        return each(() => node.value);
      case 'ocl':
      case 'enabled':
      case 'called':
        return each((at) => run.isTrue(node, at));
      case 'not':
        return a.map(not);
      case 'and':
      case 'forAll':
        return each((at) => parts.reduce<Truth>((all, part) => and(all, part[at]), true));
      case 'or':
        return each((at) => or(a[at], b[at]));
      case 'implies':
        return each((at) => or(not(a[at]), b[at]));
      case 'next':
        return each((at) => after(a, at));
      case 'eventually':
        return fixedPoint(false, (at, later) => or(a[at], later));
      case 'always':
        return fixedPoint(true, (at, later) => and(a[at], later));
      case 'until':
        return fixedPoint(false, (at, later) => or(b[at], and(a[at], later)));
      case 'release':
        return fixedPoint(true, (at, later) => and(b[at], or(a[at], later)));
    }
  };
  const visit = (node: Formula): Truth[] => {
    const values = valuesOf(node, partsOf(node).map(visit));
    truths.set(node, values);
    return values;
  };
  visit(root);
  return truths;
}
