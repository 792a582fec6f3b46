// A conversation with a solver about one problem.
import { forAll, freeIn } from './binders.ts';
import { beginProblem, ledger } from './ledger.ts';
import {
  type Formula,
  isBinder,
  isNode,
  isVariable,
  keyOf,
  type Node,
  type Quantity,
  sortOf,
  type Term,
} from './terms.ts';

/** All that the engine needs of Z3. */
export interface Solver {
  /** Runs SMT-LIB commands, and gives what they print. */
  run(commands: string): string;
}

/** The solver's values for the terms that were asked for. */
export interface Assignment {
  isTrue(formula: Formula): boolean;
  /** The nearest floating-point number; NaN for an irrational one. */
  number(quantity: Quantity): number;
}

export type Check =
  { readonly status: 'sat'; readonly assignment: Assignment } | { readonly status: 'unsat' | 'unknown' };

type Printed = string | Printed[];

function parse(text: string): Printed[] {
  const open: Printed[][] = [[]];
  for (const [token] of text.matchAll(/[()]|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else {
      const item = token === ')' ? (open.pop() ?? []) : token;
      open[open.length - 1].push(item);
    }
  }
  return open[0];
}

function numberIn(printed: Printed): number {
  if (typeof printed === 'string') return Number(printed);
  const [head, first, second] = printed;
  return head === '-' ? -numberIn(first) : head === '/' ? numberIn(first) / numberIn(second) : NaN;
}

/** A term with free variables is defined as a function of them. */
function textOf(term: Term): string {
  if (!isNode(term)) return typeof term === 'bigint' && term < 0n ? `(- ${-term})` : keyOf(term);
  if (isVariable(term)) return term.head;
  return term.free.length > 0 ? `(${keyOf(term)} ${term.free.map(textOf).join(' ')})` : keyOf(term);
}

const declared = (variables: readonly Term[]): string =>
  `(${variables.map((each) => `(${textOf(each)} ${sortOf(each)})`).join(' ')})`;

/** The solver knows of a total only what it is told. */
function definitionOf(term: Node): string {
  const { head, sort, args, free } = term;
  if (head === 'total') return `(declare-fun ${keyOf(term)} (${free.map(sortOf).join(' ')}) ${sort})`;
  const parts = isBinder(head) ? [declared(args.slice(0, -1)), ...args.slice(-1).map(textOf)] : args.map(textOf);
  return `(define-fun ${keyOf(term)} ${declared(free)} ${sort} ${parts.length > 0 ? `(${head} ${parts.join(' ')})` : head})`;
}

const commandsPerRun = 5_000;

export class Session {
  private readonly solver: Solver;
  private readonly defined = new Set<Node>();
  private readonly declared = new Set<string>();
  private readonly switches = new Map<Formula, string>();
  private pending: string[] = ['(reset)', '(set-option :produce-unsat-cores true)'];

  /** Terms made before this are of no use after it. */
  constructor(solver: Solver) {
    this.solver = solver;
    beginProblem();
  }

  /**
   * Whether the assumptions can hold together with the ledger's facts. `effort` limits the work in the solver's own
   * units, which do not depend on the machine; 0 is no limit.
   */
  check(assumptions: readonly Formula[], wanted: readonly Term[] = [], effort = 0): Check {
    this.pending.push(...ledger().sorts.splice(0));
    // With no assumption at all, Z3 would turn to tactics that wait for timers on other threads.
    const switches = [true, ...assumptions].map((assumption) => this.switchFor(assumption));
    const nodes = [...new Set(wanted.filter(isNode))];
    for (const each of nodes) this.define(each);
    for (const fact of ledger().facts.splice(0))
      this.pending.push(`(assert ${this.define(forAll(freeIn(fact), fact))})`);
    this.send();
    const answer = this.solver.run(`(set-option :rlimit ${effort})(check-sat-assuming (${switches.join(' ')}))`).trim();
    this.solver.run('(set-option :rlimit 0)');
    if (answer === 'sat') return { status: 'sat', assignment: this.valuesOf(nodes) };
    return { status: answer === 'unsat' ? 'unsat' : 'unknown' };
  }

  /** After `unsat`: those of the assumptions that the solver needed. */
  core(): Set<Formula> {
    const [names] = parse(this.ask('(get-unsat-core)'));
    return new Set([...this.switches].filter(([, name]) => names.includes(name)).map(([formula]) => formula));
  }

  private valuesOf(nodes: readonly Node[]): Assignment {
    const [pairs] = nodes.length > 0 ? parse(this.ask(`(get-value (${nodes.map(keyOf).join(' ')}))`)) : [[]];
    const values = new Map(nodes.map((each, index) => [each, pairs[index][1]]));
    const printed = (term: Node): Printed => {
      const value = values.get(term);
      if (value === undefined) throw new Error('The solver was not asked for this term.');
      return value;
    };
    return {
      isTrue: (formula) => (isNode(formula) ? printed(formula) === 'true' : formula),
      number: (quantity) => (isNode(quantity) ? numberIn(printed(quantity)) : Number(quantity)),
    };
  }

  private switchFor(formula: Formula): string {
    let name = this.switches.get(formula);
    if (name === undefined) {
      this.switches.set(formula, (name = `s${this.switches.size}`));
      const text = this.define(formula);
      this.pending.push(`(declare-const ${name} Bool)(assert (=> ${name} ${text}))`);
    }
    return name;
  }

  /** Names the term and its parts. Terms may nest more deeply than JavaScript's stack. */
  private define(root: Term): string {
    const fresh: Node[] = [];
    const visit = (term: Term): void => {
      if (!isNode(term) || isVariable(term) || this.defined.has(term)) return;
      this.defined.add(term);
      fresh.push(term);
    };
    visit(root);
    for (const { args } of fresh) args.forEach(visit);
    for (const each of fresh.sort((a, b) => a.id - b.id)) {
      const { head, sort, args, isUnknown } = each;
      if (isUnknown && !this.declared.has(head)) {
        this.declared.add(head);
        this.pending.push(`(declare-fun ${head} (${args.map(sortOf).join(' ')}) ${sort})`);
      }
      this.pending.push(definitionOf(each));
    }
    return textOf(root);
  }

  private send(): void {
    const { pending } = this;
    this.pending = [];
    for (let start = 0; start < pending.length; start += commandsPerRun)
      this.ask(pending.slice(start, start + commandsPerRun).join('\n'));
  }

  /** A command that was not taken must never pass unnoticed. */
  private ask(commands: string): string {
    const answer = this.solver.run(commands);
    if (/^(\(error|unsupported)/m.test(answer))
      throw new Error(`The solver refused a command: ${answer.slice(0, 300)}`);
    return answer;
  }
}
