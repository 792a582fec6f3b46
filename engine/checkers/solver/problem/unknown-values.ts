// Values that the solver chooses.
import { product } from '../../../execution/domains/combinations.ts';
import { typeName } from '../../../language/model/conformance.ts';
import type { Class } from '../../../language/model/model.ts';
import { type CollectionType, integerType, type TupleType, type Type } from '../../../language/model/types.ts';
import { isUniqueKind } from '../../../language/values/collection.ts';
import { constructed } from '../encode/calls.ts';
import { judge } from '../encode/faults.ts';
import type { SymState } from '../encode/state.ts';
import { atLeast, atMost } from '../smt/arithmetic.ts';
import { assume, spend } from '../smt/ledger.ts';
import { all, and, type Formula, implies, not, type Quantity, some, unknown } from '../smt/terms.ts';
import { contains } from '../symbolic/equality.ts';
import { onlyIf } from '../symbolic/merge.ts';
import {
  type Atom,
  atom,
  choice,
  dataValue,
  type Entry,
  items,
  nothing,
  number,
  type Sym,
  text,
  truth,
} from '../symbolic/value.ts';
import type { Setting } from './setting.ts';
import { itemPlace, mayBeUndefined, partPlace } from './undefined-places.ts';

export interface Wanted {
  /** For messages: `Person::tags`. */
  readonly subject: string;
  /** As `undefined-places.ts` names it, for a value that is part of a state or of a call. */
  readonly place?: string;
  /** Whether the value matters: its object exists, say. */
  readonly isUsed: Formula;
  /** Hears that not all values of the type are tried. */
  readonly narrow: (reason: string) => void;
  readonly enclosing?: readonly Class[];
}

const mostListed = 500;

export class UnknownValues {
  /** The numbers among them, so that small ones can be preferred. */
  readonly numbers: Quantity[] = [];
  private readonly setting: Setting;
  private readonly state: SymState;

  /** Objects are those of the state. */
  constructor(setting: Setting, state: SymState) {
    this.setting = setting;
    this.state = state;
  }

  /** Undefined too, if the question allows that. */
  any(type: Type, wanted: Wanted): Sym {
    if (!mayBeUndefined(this.setting, wanted.place ?? '')) return this.defined(type, wanted);
    const isDefined = unknown('Bool');
    return onlyIf(isDefined, this.defined(type, { ...wanted, isUsed: and(wanted.isUsed, isDefined) }));
  }

  defined(type: Type, wanted: Wanted): Sym {
    spend();
    switch (type.kind) {
      case 'Boolean':
        return truth(unknown('Bool'));
      case 'Integer':
      case 'Real':
        return number(this.number(type.kind === 'Real' ? 'Real' : 'Int'));
      case 'UnlimitedNatural': {
        wanted.narrow(`The value * was not tried for ${wanted.subject}.`);
        const term = this.number('Int');
        assume(atMost(0n, term));
        return number(term);
      }
      case 'String':
        return text(unknown('Real'));
      case 'OclAny':
        wanted.narrow(`Only Integers were tried for ${wanted.subject}.`);
        return this.defined(integerType, wanted);
      case 'OclVoid':
      case 'Error':
        return nothing;
      case 'collection':
        return this.collection(type, wanted);
      case 'tuple': {
        const parts = type.parts.map((part) =>
          this.any(part.type, { ...wanted, place: partPlace(wanted.place ?? '', part.name) }),
        );
        return { kind: 'parts', defined: true, names: type.parts.map(({ name }) => name), parts };
      }
      case 'enumeration':
      case 'class':
        return type.kind === 'class' && type.nature === 'dataType'
          ? this.dataValue(type, wanted)
          : oneAmong(this.atomsOf(type) ?? [], wanted.isUsed);
    }
  }

  private number(sort: 'Int' | 'Real'): Quantity {
    const term = unknown(sort);
    this.numbers.push(term);
    return term;
  }

  private atomsOf(type: Type): (readonly [Atom, Formula])[] | undefined {
    if (type.kind === 'enumeration') return type.literals.map((literal) => [literal, true]);
    return type.kind === 'class' && type.nature !== 'dataType' ? this.state.instances(type) : undefined;
  }

  /** Every value of a finite type, each with the condition that its objects exist. */
  private listed(type: Type, place: string): Entry[] | undefined {
    const atoms = this.atomsOf(type)?.map(([each, guard]) => ({ guard, value: atom(each) }));
    const truths =
      type.kind === 'Boolean' ? [true, false].map((each) => ({ guard: true, value: truth(each) })) : undefined;
    const defined = atoms ?? truths ?? (type.kind === 'tuple' ? this.listedTuples(type, place) : undefined);
    return defined && mayBeUndefined(this.setting, place) ? [...defined, { guard: true, value: nothing }] : defined;
  }

  private listedTuples({ parts }: TupleType, place: string): Entry[] | undefined {
    const lists = parts.map(({ name, type }) => this.listed(type, partPlace(place, name)));
    if (!lists.every((list) => list !== undefined)) return undefined;
    if (lists.reduce((count, list) => count * list.length, 1) > mostListed) return undefined;
    return product(lists).map((row) => ({
      guard: all(row.map(({ guard }) => guard)),
      value: {
        kind: 'parts',
        defined: true,
        names: parts.map(({ name }) => name),
        parts: row.map(({ value }) => value),
      },
    }));
  }

  private dataValue(type: Class, wanted: Wanted): Sym {
    const { subject, enclosing = [] } = wanted;
    const concrete = type.descendants.filter(({ isAbstract }) => !isAbstract);
    const dataType = concrete.at(0);
    if (!dataType || enclosing.includes(dataType)) {
      wanted.narrow(`No ${type.name} was tried within ${subject}.`);
      return nothing;
    }
    if (concrete.length > 1) wanted.narrow(`Only values of ${dataType.name} were tried for ${subject}.`);
    const inner = { ...wanted, enclosing: [...enclosing, dataType] };
    const given = [...dataType.attributes.values()].slice(0, dataType.construction?.parameters.length);
    const parts = [...dataType.attributes.values()].map((each) =>
      given.includes(each) && !each.derive
        ? this.any(each.type, { ...inner, place: partPlace(wanted.place ?? '', each.name) })
        : nothing,
    );
    assume(
      implies(wanted.isUsed, judge(() => constructed(dataType, parts, { state: this.state, frame: [] }).defined).holds),
    );
    return dataValue(dataType, parts);
  }

  private collection(type: CollectionType, wanted: Wanted): Sym {
    const { maxItems, options } = this.setting;
    const kind = type.collection === 'Collection' ? 'Set' : type.collection;
    if (kind !== type.collection) wanted.narrow(`Only Sets were tried for ${wanted.subject}.`);
    const place = itemPlace(wanted.place ?? '');
    // A bound that the user gives is part of the scope, for all but objects and literals.
    const isListed = isUniqueKind(kind) && (options.maxItems === undefined || this.atomsOf(type.element) !== undefined);
    const members = isListed ? this.listed(type.element, place) : undefined;
    if (members) {
      const entryOf = ({ guard, value }: Entry): Entry => ({
        guard: and(guard, unknown('Bool')),
        value,
        rank: kind === 'Set' ? undefined : unknown('Int'),
      });
      return items(kind, members.map(entryOf));
    }
    if (options.maxItems === undefined)
      wanted.narrow(
        `${wanted.subject} : ${typeName(type)} was tried with up to ${maxItems} items. --max-items makes such a bound part of the scope.`,
      );
    const entries: Entry[] = [];
    for (let guard: Formula = true; entries.length < maxItems;) {
      guard = and(guard, unknown('Bool'));
      const value = this.any(type.element, { ...wanted, place, isUsed: and(wanted.isUsed, guard) });
      if (isUniqueKind(kind)) assume(implies(guard, not(contains(entries, value))));
      entries.push({ guard, value });
    }
    return items(kind, entries);
  }
}

/** One of those candidates whose condition holds. */
export function oneAmong(candidates: readonly (readonly [Atom, Formula])[], isUsed: Formula): Sym {
  const options = candidates.map(([each, isPossible]) => [each, and(isPossible, unknown('Bool'))] as const);
  const guards = options.map(([, guard]) => guard);
  assume(and(implies(isUsed, some(guards)), not(atLeast(2, guards))));
  return choice(options, true);
}
