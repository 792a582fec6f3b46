// The automaton of a formula, built only as far as a search takes it. Its state is a set of formulas that must hold from
// here on; reading a position splits each into what holds now and what is left for the next one.
import { InputError } from '../../language/syntax/source.ts';
import type { Formula } from './formula.ts';
import { type Atom, partsOf } from './structure.ts';

/** In negation normal form. Equal terms are the same object. */
type Term = { readonly id: number } & (
  | { readonly kind: 'atom'; readonly atom: Atom; readonly wanted: boolean }
  | { readonly kind: 'all' | 'any' | 'next'; readonly parts: readonly Term[] }
  | { readonly kind: 'until' | 'release'; readonly parts: readonly Term[]; readonly bit: number }
);

export interface Transition {
  readonly target: number;
  /** A bit for each `until` that is put off. A run is accepted if none is put off for ever. */
  readonly postponed: number;
}

interface Option {
  readonly next: readonly Term[];
  readonly postponed: number;
}

const mostUntils = 30;
const done: Option = { next: [], postponed: 0 };

const asksNoMore = (a: Option, b: Option): boolean =>
  (a.postponed & ~b.postponed) === 0 && a.next.every((term) => b.next.includes(term));

function withoutDemanding(options: readonly Option[]): Option[] {
  let kept: Option[] = [];
  for (const option of options) {
    if (!kept.some((other) => asksNoMore(other, option)))
      kept = [...kept.filter((other) => !asksNoMore(option, other)), option];
  }
  return kept;
}

const both = (as: readonly Option[], bs: readonly Option[]): Option[] =>
  withoutDemanding(
    as.flatMap((a) =>
      bs.map((b) => ({ next: [...new Set([...a.next, ...b.next])], postponed: a.postponed | b.postponed })),
    ),
  );

export class Automaton {
  /** The state with nothing left to show: every continuation is accepted. */
  readonly satisfied: number;
  readonly initial: number;

  private readonly terms = new Map<string, Term>();
  private readonly atoms = new Map<Atom, number>();
  private readonly states: (readonly Term[])[] = [];
  private readonly stateByKey = new Map<string, number>();
  private untilCount = 0;

  /** It accepts the runs on which the formula has the truth value `wanted`. */
  constructor(formula: Formula, wanted: boolean) {
    this.satisfied = this.stateOf([]);
    this.initial = this.stateOf([this.termOf(formula, wanted)]);
    if (this.untilCount > mostUntils) {
      throw InputError.at(
        formula.range,
        `This has more than ${mostUntils} eventualities to follow at once. Check its parts one by one.`,
      );
    }
  }

  /** The bits of all its `until`s. */
  get untils(): number {
    return (1 << this.untilCount) - 1;
  }

  transitions(state: number, isTrue: (atom: Atom) => boolean): Transition[] {
    const optionsOf = (term: Term): Option[] => {
      if (term.kind === 'atom') return isTrue(term.atom) === term.wanted ? [done] : [];
      if (term.kind === 'next') return [{ next: term.parts, postponed: 0 }];
      const parts = term.parts.map(optionsOf);
      const [left, right] = parts;
      switch (term.kind) {
        case 'until':
          return withoutDemanding([...right, ...both(left, [{ next: [term], postponed: term.bit }])]);
        case 'release':
          return both(right, [...left, { next: [term], postponed: 0 }]);
        default:
          return term.kind === 'all' ? parts.reduce(both, [done]) : withoutDemanding(parts.flat());
      }
    };
    const options = this.states[state].map(optionsOf).reduce(both, [done]);
    return options.map(({ next, postponed }) => ({ target: this.stateOf(next), postponed }));
  }

  private stateOf(wanted: readonly Term[]): number {
    // A `release` asks for its right side anyway. Without this, n times `always eventually` would make 2^n states.
    const terms = wanted.filter((term) => !wanted.some((other) => other.kind === 'release' && other.parts[1] === term));
    const key = terms
      .map(({ id }) => id)
      .sort((a, b) => a - b)
      .join();
    let state = this.stateByKey.get(key);
    if (state === undefined) this.stateByKey.set(key, (state = this.states.push(terms) - 1));
    return state;
  }

  private intern(key: string, make: (id: number) => Term): Term {
    let term = this.terms.get(key);
    if (!term) this.terms.set(key, (term = make(this.terms.size)));
    return term;
  }

  private compound(kind: Exclude<Term['kind'], 'atom'>, ...parts: Term[]): Term {
    return this.intern(`${kind} ${parts.map(({ id }) => id).join()}`, (id) =>
      kind === 'until' || kind === 'release'
        ? { id, kind, parts, bit: kind === 'until' ? 1 << this.untilCount++ : 0 }
        : { id, kind, parts },
    );
  }

  private termOf(node: Formula, wanted: boolean): Term {
    const parts = (): Term[] => partsOf(node).map((part) => this.termOf(part, wanted));
    switch (node.kind) {
      case 'constant':
        return this.compound(node.value === wanted ? 'all' : 'any');
      case 'ocl':
      case 'enabled':
      case 'called':
        if (!this.atoms.has(node)) this.atoms.set(node, this.atoms.size);
        return this.intern(`${this.atoms.get(node)} ${wanted}`, (id) => ({ id, kind: 'atom', atom: node, wanted }));
      case 'not':
        return this.termOf(node.operand, !wanted);
      case 'next':
        return this.compound('next', ...parts());
      case 'and':
      case 'forAll':
      case 'or':
        return this.compound((node.kind === 'or') === wanted ? 'any' : 'all', ...parts());
      case 'implies':
        return this.compound(wanted ? 'any' : 'all', this.termOf(node.left, !wanted), this.termOf(node.right, wanted));
      case 'until':
      case 'release':
        return this.compound((node.kind === 'until') === wanted ? 'until' : 'release', ...parts());
      case 'eventually':
      case 'always':
        return (node.kind === 'eventually') === wanted
          ? this.compound('until', this.compound('all'), ...parts())
          : this.compound('release', this.compound('any'), ...parts());
    }
  }
}
