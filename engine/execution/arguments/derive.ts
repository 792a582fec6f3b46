// The arguments to try for one call in one state. Each parameter takes its values from a domain that was given, from
// the preconditions or from its type; only where none of these lists them are they guessed.
import type { Expression, Variable } from '../../language/model/ir.ts';
import type { Class, Operation } from '../../language/model/model.ts';
import type { CollectionType, Type } from '../../language/model/types.ts';
import { isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { compareValues } from '../../language/values/compare.ts';
import { faultOf } from '../../language/values/fault.ts';
import { type Domain, type Domains, valuesOfDomainIn } from '../domains/domains.ts';
import { collectionsOf, concreteKindsOf, givenPartsOf, isDataType, mostArguments } from '../domains/type-values.ts';
import { metered } from '../runtime/budget.ts';
import { constructed } from '../runtime/evaluate.ts';
import type { StateView } from '../runtime/state.ts';
import {
  type Allowed,
  anything,
  between,
  both,
  has,
  hullOf,
  intersectionOf,
  type Interval,
  isList,
  isNothing,
  listed,
  unionOf,
} from './allowed.ts';
import { Narrowing, type Sought } from './narrowing.ts';
import { type Composed, known, Resolver, type Term, type Unknown } from './terms.ts';

/** A call whose other arguments are chosen. */
export interface OpenCall {
  readonly self: ObjectRef;
  readonly operation: Operation;
  /** Those that are open are left undefined. */
  readonly args: readonly Value[];
  readonly domains: readonly Domain[];
}

export interface Derived {
  /** In ascending order. All that the preconditions allow are among them, unless some were guessed. */
  readonly rows: readonly (readonly Value[])[];
  readonly guessed: ReadonlySet<Variable>;
  /** Those that had values without a guess. */
  readonly supplied: ReadonlySet<Variable>;
}

/** An argument or a part of one that has no value yet. `enclosing` are the data types that it lies within. */
interface Gap extends Unknown {
  readonly parameter: Variable;
  readonly enclosing: readonly Class[];
}

export const isOpen = ({ kind }: Domain): boolean => kind === 'open' || kind === 'inState';

const gapsIn = (term: Term): Gap[] =>
  term.kind === 'unknown' ? [term as Gap] : term.kind === 'composed' ? term.parts.flatMap(gapsIn) : [];

const composedIn = (term: Term): Composed[] =>
  term.kind === 'composed' ? [term, ...term.parts.flatMap(composedIn)] : [];

class Derivation {
  readonly rows: Value[][] = [];
  readonly guessed = new Set<Variable>();
  readonly supplied = new Set<Variable>();
  private readonly call: OpenCall;
  private readonly state: StateView;
  private readonly domains: Domains;
  /** A refusal is looked for, so guesses are tried besides the values that pass. */
  private readonly wantsRefusals: boolean;
  private work = 0;

  constructor(call: OpenCall, state: StateView, domains: Domains, wantsRefusals: boolean) {
    this.call = call;
    this.state = state;
    this.domains = domains;
    this.wantsRefusals = wantsRefusals;
  }

  complete(args: readonly Term[]): void {
    const gaps = args.flatMap(gapsIn);
    if (gaps.length === 0) return void this.rows.push(args.map((arg) => (arg.kind === 'value' ? arg.value : null)));
    const [gap, choices] = this.nextChoice(args, gaps);
    for (const choice of choices) {
      if (++this.work > 4 * mostArguments) return void this.guessed.add(gap.parameter);
      const next = args.map((arg) => this.filled(arg, gap, choice));
      if (next.every((arg) => arg !== undefined)) this.complete(next);
    }
  }

  /** The gap that is best filled first, and with what. */
  private nextChoice(args: readonly Term[], all: readonly Gap[]): [Gap, readonly Term[]] {
    const exact = (gap: Gap, values: readonly Value[]): [Gap, Term[]] => {
      if (values.length > 0) this.supplied.add(gap.parameter);
      return [gap, values.map(known)];
    };
    const given = all.find((gap) => this.domainOf(gap).kind === 'inState');
    const gaps = given ? all.slice(0, all.indexOf(given)) : all;
    if (given && gaps.length === 0) return exact(given, this.givenValues(given, args));

    const bounds = new Map<Term, Interval>();
    // A bound on one number can bound the next, as in `1 <= a and a <= b and b <= 5`.
    for (let round = 0; round < (this.wantsRefusals ? 0 : all.length); round++) {
      for (const gap of gaps) {
        const allowed = this.allowedFor({ unknown: gap, bounds }, args);
        const values = this.valuesAllowed(gap, allowed, args);
        if (values) return exact(gap, values);
        if (gap.type.kind === 'Integer') bounds.set(gap, hullOf(allowed));
      }
    }
    const composed = gaps.find((gap) => this.canSplit(gap));
    if (composed) return [composed, this.split(composed)];
    for (const gap of gaps) {
      const values = this.valuesOfType(gap.type);
      if (values) return exact(gap, values);
    }
    this.guessed.add(gaps[0].parameter);
    return [gaps[0], this.domains.guessFor(gaps[0].type).map(known)];
  }

  private domainOf({ parameter }: Gap): Domain {
    return this.call.domains[this.call.operation.parameters.indexOf(parameter)];
  }

  private givenValues(gap: Gap, args: readonly Term[]): readonly Value[] {
    const frame = [this.call.self, ...args.map((arg) => (arg.kind === 'value' ? arg.value : null))];
    const domain = this.domainOf(gap);
    try {
      return valuesOfDomainIn(domain, this.state, frame);
    } catch (error) {
      const { message } = faultOf(error);
      throw domain.kind === 'inState' ? InputError.at(domain.expression.range, message) : error;
    }
  }

  /** By the preconditions, the guards of the transitions that the call may take, and those of the arguments' constructors. */
  private allowedFor(sought: Sought, args: readonly Term[]): Allowed {
    const { self, operation } = this.call;
    const allowedBy = (condition: Expression | undefined, variables = [known(self), ...args]): Allowed => {
      const resolver = new Resolver(this.state);
      const narrowing = new Narrowing(resolver, sought);
      try {
        return condition ? metered(() => narrowing.allowedBy(resolver.resolve(condition, variables))) : anything;
      } catch (error) {
        // The call then ends in an error, whatever the arguments, and that must be found too.
        faultOf(error);
        return anything;
      }
    };
    const byMachines = self.class.stateMachines.map(({ transitions, field }) => (): Allowed => {
      const triggered = transitions.filter((each) => each.operation?.name === operation.name);
      if (triggered.length === 0) return anything;
      const current = this.state.read(self, field);
      return unionOf(
        triggered.filter(({ source }) => source.name === current),
        ({ guard }) => allowedBy(guard),
      );
    });
    const byConditions = operation.pre.map(
      ({ expression }) =>
        () =>
          allowedBy(expression),
    );
    const byConstructors = args.flatMap(composedIn).flatMap((term) =>
      (term.dataType?.construction?.pre ?? []).map(
        ({ expression }) =>
          () =>
            allowedBy(expression, [term, ...term.parts]),
      ),
    );
    return intersectionOf([...byConditions, ...byMachines, ...byConstructors], (part) => part(), isList);
  }

  private valuesAllowed(gap: Gap, allowed: Allowed, args: readonly Term[]): readonly Value[] | undefined {
    const { type } = gap;
    const isNatural = type.kind === 'UnlimitedNatural';
    const natural = (): Allowed => (isNatural && !isList(allowed) ? between(0, Infinity) : anything);
    const values = listed(
      both(() => allowed, natural),
      mostArguments,
    );
    return values ?? (type.kind === 'collection' ? this.collectionsAllowed(gap, type, allowed, args) : undefined);
  }

  private collectionsAllowed(gap: Gap, type: CollectionType, allowed: Allowed, args: readonly Term[]) {
    const sizes = this.allowedFor({ unknown: gap, isSize: true }, args);
    if (isNothing(sizes)) return [];
    const [fewest, most] = hullOf(sizes);
    const found = allowed === anything ? [] : [...allowed.values];
    for (const pool of allowed === anything ? [anything] : allowed.pools) {
      const items = most === 0 ? [] : (listed(pool as Allowed, mostArguments) ?? this.valuesOfType(type.element));
      const collections = items && collectionsOf(type, items, [fewest, most]);
      if (!collections) return undefined;
      for (const each of collections) if (isCollection(each) && has(sizes, each.items.length)) found.push(each);
    }
    return collectionOf('Set', found).items;
  }

  /** In ascending order. A domain that was given for the type counts as all of it. */
  private valuesOfType(type: Type, enclosing: readonly Type[] = []): readonly Value[] | undefined {
    const given = this.domains.givenFor(type);
    if (given) return collectionOf('Set', given).items;
    if (type.kind === 'Boolean') return [false, true];
    if (type.kind === 'enumeration') return type.literals.toSorted(compareValues);
    if (type.kind === 'class' && !isDataType(type)) return this.state.instances(type);
    if (enclosing.includes(type)) return undefined;
    const ofPart = (part: Type) => this.valuesOfType(part, [...enclosing, type]);
    if (type.kind === 'collection') {
      const items = ofPart(type.element);
      return items && collectionsOf(type, items, [0, Infinity]);
    }
    if (type.kind !== 'tuple' && !isDataType(type)) return undefined;
    const values: Value[] = [];
    for (const whole of this.split({
      kind: 'unknown',
      type,
      parameter: this.call.operation.parameters[0],
      enclosing: [],
    })) {
      let terms: Term[] = [whole];
      for (const gap of gapsIn(whole)) {
        const parts = ofPart(gap.type);
        if (!parts || terms.length * parts.length > mostArguments) return undefined;
        terms = terms.flatMap((term) => parts.flatMap((part) => this.filled(term, gap, known(part)) ?? []));
      }
      for (const term of terms) if (term.kind === 'value') values.push(term.value);
    }
    return collectionOf('Set', values).items;
  }

  private canSplit({ type, enclosing }: Gap): boolean {
    return (type.kind === 'tuple' || (isDataType(type) && !enclosing.includes(type))) && !this.domains.givenFor(type);
  }

  /** A value whose parts are all gaps, for each form that the type has. */
  private split(whole: Gap): Term[] {
    const { type } = whole;
    const enclosing = isDataType(type) ? [...whole.enclosing, type] : whole.enclosing;
    const gap = (part: { type: Type }): Gap => ({ ...whole, type: part.type, enclosing });
    if (type.kind === 'tuple')
      return [{ kind: 'composed', names: type.parts.map(({ name }) => name), parts: type.parts.map(gap) }];
    return concreteKindsOf(type as Class).flatMap((dataType) => {
      const [names, given] = [[...dataType.attributes.keys()], givenPartsOf(dataType)];
      const parts = names.map((_, index) => (index < given.length ? gap(given[index]) : known(null)));
      return this.settled({ kind: 'composed', dataType, names, parts }) ?? [];
    });
  }

  /** Nothing where a constructor refuses its arguments. */
  private filled(term: Term, gap: Gap, choice: Term): Term | undefined {
    if (term.kind !== 'composed') return term === gap ? choice : term;
    const parts = term.parts.map((part) => this.filled(part, gap, choice));
    return parts.every((part) => part !== undefined) ? this.settled({ ...term, parts }) : undefined;
  }

  private settled(term: Composed): Term | undefined {
    const { dataType, names, parts } = term;
    const values = parts.flatMap((part) => (part.kind === 'value' ? [part.value] : []));
    if (values.length < parts.length) return term;
    try {
      return known(
        dataType ? metered(constructed, dataType, values, { state: this.state }) : { kind: 'tuple', names, values },
      );
    } catch (error) {
      faultOf(error);
      return undefined;
    }
  }
}

const compareRows = (a: readonly Value[], b: readonly Value[]): number =>
  compareValues({ kind: 'Sequence', items: a }, { kind: 'Sequence', items: b });

/** With `alsoRefused`, Clew's guesses are added as examples of calls that the preconditions may refuse. */
export function deriveArguments(call: OpenCall, state: StateView, domains: Domains, alsoRefused = false): Derived {
  const derived = (wantsRefusals: boolean): Derivation => {
    const derivation = new Derivation(call, state, domains, wantsRefusals);
    derivation.complete(
      call.operation.parameters.map((parameter, index): Term | Gap =>
        isOpen(call.domains[index])
          ? { kind: 'unknown', type: parameter.type, parameter, enclosing: [] }
          : known(call.args[index]),
      ),
    );
    return derivation;
  };
  const { rows, guessed, supplied } = derived(false);
  const all = (alsoRefused ? [...rows, ...derived(true).rows] : rows).sort(compareRows);
  return { rows: all.filter((row, index) => index === 0 || compareRows(all[index - 1], row) !== 0), guessed, supplied };
}
