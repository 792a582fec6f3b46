// Terms of SMT-LIB. Equal terms are one object, and what is constant is worked out at once.
import { perProblem, spend } from './ledger.ts';

/** Any other than SMT-LIB's own is declared in the ledger. */
export type Sort = 'Bool' | 'Int' | 'Real' | `Sort${string}`;

export interface Node {
  readonly id: number;
  readonly sort: Sort;
  /** An operator, a numeral, or the name of an unknown. */
  readonly head: string;
  readonly args: readonly Term[];
  /** Whether the solver chooses what the head means. */
  readonly isUnknown: boolean;
  /** The variables in it that it does not bind, oldest first. */
  readonly free: readonly Node[];
}

export type Formula = boolean | Node;
export type Quantity = bigint | Node;
export type Term = Formula | Quantity;

const table = perProblem(() => new Map<string, Node>());

export const isNode = (term: Term): term is Node => typeof term === 'object';

export const sortOf = (term: Term): Sort => (isNode(term) ? term.sort : typeof term === 'boolean' ? 'Bool' : 'Int');

export const keyOf = (term: Term): string => (isNode(term) ? `t${term.id}` : String(term));

export const isVariable = ({ head }: Node): boolean => head.startsWith('?');

/** Its arguments are its variables, then its body. `total` adds up a body that is zero almost everywhere. */
export const isBinder = (head: string): boolean => head === 'exists' || head === 'total';

const closed: readonly Node[] = [];

function freeIn(head: string, args: readonly Term[]): readonly Node[] {
  if (!args.some((arg) => isNode(arg) && arg.free.length > 0)) return closed;
  const bound = isBinder(head) ? args.slice(0, -1) : [];
  const free = new Set(args.flatMap((arg) => (isNode(arg) ? arg.free : [])));
  return [...free].filter((each) => !bound.includes(each)).sort((a, b) => a.id - b.id);
}

export function node(sort: Sort, head: string, args: readonly Term[] = [], isUnknown = false): Node {
  const nodes = table();
  const key = `${head} ${args.map(keyOf).join(' ')}`;
  let found = nodes.get(key);
  if (!found) {
    spend();
    const made = { id: nodes.size, sort, head, args, isUnknown, free: freeIn(head, args) };
    if (isVariable(made)) made.free = [made];
    nodes.set(key, (found = made));
  }
  return found;
}

export const unknown = (sort: Sort): Node => node(sort, `u${table().size}`, [], true);

/** A function of which the solver knows only that it gives equal results for equal arguments. */
export const applied = (name: string, sort: Sort, args: readonly Term[]): Node =>
  node(sort, `|${[name, ...args.map(sortOf), sort].join(' ')}|`, args, true);

export function not(formula: Formula): Formula {
  if (!isNode(formula)) return !formula;
  return formula.head === 'not' ? (formula.args[0] as Formula) : node('Bool', 'not', [formula]);
}

function junction(head: 'and' | 'or', parts: readonly Formula[]): Formula {
  const decisive = head === 'or';
  const open = new Set<Node>();
  for (const part of parts) {
    if (part === decisive) return decisive;
    if (isNode(part)) open.add(part);
  }
  if (open.size === 0) return !decisive;
  const args = [...open].sort((a, b) => a.id - b.id);
  if (args.some((arg) => arg.head === 'not' && open.has(arg.args[0] as Node))) return decisive;
  return args.length === 1 ? args[0] : node('Bool', head, args);
}

export const all = (parts: readonly Formula[]): Formula => junction('and', parts);
export const some = (parts: readonly Formula[]): Formula => junction('or', parts);
export const and = (...parts: Formula[]): Formula => all(parts);
export const or = (...parts: Formula[]): Formula => some(parts);
export const implies = (a: Formula, b: Formula): Formula => or(not(a), b);

export function either(condition: Formula, then: Formula, otherwise: Formula): Formula {
  if (condition === true || then === otherwise) return then;
  if (condition === false) return otherwise;
  if (!isNode(then)) return then ? or(condition, otherwise) : and(not(condition), otherwise);
  if (!isNode(otherwise)) return otherwise ? implies(condition, then) : and(condition, then);
  return node('Bool', 'ite', [condition, then, otherwise]);
}

export const iff = (a: Formula, b: Formula): Formula => a === b || either(a, b, not(b));
