// Variables and quantifiers. Each variable is used for one binding only, and a binder renames those that it binds, so
// a substitution captures nothing, and terms that differ only in such names are one object.
import { same } from './arithmetic.ts';
import { perProblem } from './ledger.ts';
import {
  all,
  either,
  type Formula,
  isBinder,
  isNode,
  node,
  type Node,
  not,
  type Quantity,
  some,
  type Sort,
  sortOf,
  type Term,
} from './terms.ts';

const made = perProblem(() => ({ variables: 0, heights: new Map<Node, number>() }));

export const variable = (sort: Sort): Node => node(sort, `?${made().variables++}`);

export const freeIn = (term: Term): readonly Node[] => (isNode(term) ? term.free : []);

/** Above that of every binder within it. */
function heightOf(term: Term): number {
  if (!isNode(term)) return 0;
  const { heights } = made();
  const height = heights.get(term) ?? Math.max(0, ...term.args.map(heightOf)) + (isBinder(term.head) ? 1 : 0);
  heights.set(term, height);
  return height;
}

function rebuilt({ sort, head, isUnknown }: Node, args: readonly Term[]): Term {
  const formulas = args as readonly Formula[];
  if (head === 'and') return all(formulas);
  if (head === 'or') return some(formulas);
  if (head === 'not') return not(formulas[0]);
  if (head === '=') return same(args[0] as Quantity, args[1] as Quantity);
  if (isBinder(head)) return binder(head, args.slice(0, -1) as Node[], args[args.length - 1]);
  if (head === 'ite' && sort === 'Bool') return either(formulas[0], formulas[1], formulas[2]);
  if (head === 'ite' && (!isNode(args[0]) || args[1] === args[2])) return args[args[0] === false ? 2 : 1];
  return node(sort, head, args, isUnknown);
}

/** Gives a term of the same sort. */
export type Substitution = <Kind extends Term>(term: Kind) => Kind;

export function substitution(variables: readonly Node[], terms: readonly Term[]): Substitution {
  const done = new Map<Term, Term>(variables.map((each, index) => [each, terms[index]]));
  const apply = (term: Term): Term => {
    if (!isNode(term) || !term.free.some((each) => variables.includes(each))) return term;
    let result = done.get(term);
    if (result === undefined) done.set(term, (result = applyWithin(term)));
    return result;
  };
  const applyWithin = (term: Node): Term => {
    if (!isBinder(term.head)) return rebuilt(term, term.args.map(apply));
    const bound = term.args.slice(0, -1) as Node[];
    const fresh = bound.map(({ sort }) => variable(sort));
    return rebuilt(term, [...fresh, apply(substitution(bound, fresh)(term.args[bound.length]))]);
  };
  return apply as Substitution;
}

export function binder(head: string, variables: readonly Node[], body: Term): Term {
  if (variables.length === 0 || typeof body === 'boolean' || body === 0n) return body;
  const height = heightOf(body);
  const names = variables.map(({ sort }, index) => node(sort, `?${sort}.${height}.${index}`));
  return node(sortOf(body), head, [...names, substitution(variables, names)(body)]);
}

const conjunctsOf = (formula: Formula): Node[] =>
  !isNode(formula) ? [] : formula.head === 'and' ? (formula.args as Formula[]).flatMap(conjunctsOf) : [formula];

/** A variable for which the condition leaves one value, and that value. */
export function solvedIn(variables: readonly Node[], condition: Formula): readonly [Node, Term] | undefined {
  for (const { head, args } of conjunctsOf(condition)) {
    for (const [one, other] of head === '=' ? [args, args.toReversed()] : []) {
      if (isNode(one) && variables.includes(one) && !freeIn(other).includes(one)) return [one, other];
    }
  }
  return undefined;
}

export function exists(variables: readonly Node[], body: Formula): Formula {
  const used = variables.filter((each) => freeIn(body).includes(each));
  if (used.length === 0) return body;
  const solved = solvedIn(used, body);
  if (!solved) return binder('exists', used, body) as Formula;
  return exists(used, substitution([solved[0]], [solved[1]])(body));
}

export const forAll = (variables: readonly Node[], body: Formula): Formula =>
  variables.length === 0 ? body : not(exists(variables, not(body)));

/** The terms and all their parts. */
export function nodesWithin(terms: readonly Term[]): Node[] {
  const found = new Set(terms.filter(isNode));
  for (const { args } of found) for (const arg of args) if (isNode(arg)) found.add(arg);
  return [...found];
}
