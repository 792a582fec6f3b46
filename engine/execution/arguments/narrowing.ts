// Reads off a condition which values it allows for one unknown. It may allow too many, as the condition is tested on
// each of them afterwards, but never too few. What it does not understand allows anything.
import { isWhole } from '../../language/library/number.ts';
import type { Expression, ExpressionOf, Variable } from '../../language/model/ir.ts';
import { isCollection, type Value } from '../../language/model/value.ts';
import { equalValues } from '../../language/values/compare.ts';
import { spend } from '../runtime/budget.ts';
import {
  type Allowed,
  anything,
  asValueOf,
  between,
  both,
  drawnFrom,
  either,
  intersectionOf,
  type Interval,
  isList,
  nothing,
  only,
  unionOf,
} from './allowed.ts';
import { difference, linearOf, type Quantities, solved } from './linear.ts';
import { type Composed, known, type Open, type Resolver, type Term, type Unknown, withVariable } from './terms.ts';

/** The value that a condition is to have. `forAll` fails, and `exists` passes over an item, also where it is undefined. */
interface Wanted {
  readonly value: boolean;
  readonly orUndefined: boolean;
}

const isTrue: Wanted = { value: true, orUndefined: false };
const isNotTrue: Wanted = { value: false, orUndefined: true };
const opposite = ({ value, orUndefined }: Wanted): Wanted => ({ value: !value, orUndefined });
const meets = (value: Value, wanted: Wanted): boolean => (value === null ? wanted.orUndefined : value === wanted.value);
const when = (isPossible: boolean): Allowed => (isPossible ? anything : nothing);

const comparisons = ['<', '>', '<=', '>='];
const conversions = ['asSet', 'asBag', 'asSequence', 'asOrderedSet'];

export interface Sought {
  readonly unknown: Unknown;
  /** Of a collection: its size, in place of its value. */
  readonly isSize?: boolean;
  /** What has been found out about the other whole numbers. */
  readonly bounds?: ReadonlyMap<Term, Interval>;
}

export class Narrowing implements Quantities {
  readonly resolver: Resolver;
  private readonly sought: Sought;

  constructor(resolver: Resolver, sought: Sought) {
    this.resolver = resolver;
    this.sought = sought;
  }

  isSought(term: Term): boolean {
    const { unknown, isSize } = this.sought;
    return isSize ? this.operandOf(term, 'size') === unknown : term === unknown && isWhole(unknown.type);
  }

  boundsOf(term: Term): Interval {
    return this.sought.bounds?.get(term) ?? [this.operandOf(term, 'size') ? 0 : -Infinity, Infinity];
  }

  allowedBy(term: Term, wanted: Wanted = isTrue): Allowed {
    if (term.kind === 'value') return when(meets(term.value, wanted));
    if (term.kind !== 'open') return anything;
    const { node } = term;
    const part = (inner: Expression, how: Wanted) => () => this.allowedBy(this.inside(term, inner), how);
    if (node.kind === 'library') return this.libraryCall(term, node, wanted);
    if (node.kind === 'iterator') return this.quantifier(term, node, wanted);
    if (node.kind !== 'if' || wanted.orUndefined) return anything;
    return this.branches(term, node, (branch) => part(branch, wanted)());
  }

  private inside({ variables }: Open, node: Expression): Term {
    return this.resolver.resolve(node, variables);
  }

  private operandOf(term: Term, ...names: string[]): Term | undefined {
    const isCall = term.kind === 'open' && term.node.kind === 'library' && names.includes(term.node.operation.name);
    return isCall && term.node.kind === 'library' ? this.inside(term, term.node.args[0]) : undefined;
  }

  private branches(term: Open, node: ExpressionOf<'if'>, allowedBy: (branch: Expression) => Allowed): Allowed {
    const condition = this.inside(term, node.condition);
    return unionOf([true, false], (value) =>
      both(
        () => this.allowedBy(condition, { value, orUndefined: false }),
        () => allowedBy(value ? node.then : node.else),
      ),
    );
  }

  private libraryCall(term: Open, { operation, args }: ExpressionOf<'library'>, wanted: Wanted): Allowed {
    const { name, family } = operation;
    const arg = (index: number): Term => this.inside(term, args[index]);
    if (family === 'boolean') return this.connective(name, arg, wanted);
    if (name === '=' || name === '<>')
      return wanted.value === (name === '=') ? this.equal(arg(0), arg(1)) : this.unequal(arg(0), arg(1));
    if (name === 'oclIsUndefined' || name === 'isDefined')
      return (wanted.value === (name === 'isDefined') ? this.unequal : this.equal).call(this, arg(0), known(null));
    if (family === 'number' && comparisons.includes(name)) return this.comparison(name, arg(0), arg(1), wanted);
    if (family !== 'collection') return anything;
    const source = arg(0);
    if (name === 'includes' || name === 'excludes') {
      if (name === 'excludes' && !wanted.value && !this.isDefined(source)) return anything;
      return wanted.value === (name === 'includes') ? this.among(source, arg(1)) : anything;
    }
    if (wanted.orUndefined && !this.isDefined(source)) return anything;
    if (name === 'includesAll') return wanted.value && !wanted.orUndefined ? this.allAmong(source, arg(1)) : anything;
    if (name !== 'isEmpty' && name !== 'notEmpty') return anything;
    const isEmpty = wanted.value === (name === 'isEmpty');
    if (source === this.sought.unknown && this.sought.isSize) return isEmpty ? between(0, 0) : between(1, Infinity);
    return isEmpty ? anything : this.someItem(source, () => anything);
  }

  private connective(name: string, arg: (index: number) => Term, wanted: Wanted): Allowed {
    if (name === 'not') return this.allowedBy(arg(0), opposite(wanted));
    const allowedBy = (index: number, how: Wanted) => () => this.allowedBy(arg(index), how);
    if (name === 'xor') {
      if (wanted.orUndefined) return anything;
      return unionOf([isTrue, opposite(isTrue)], (first) =>
        both(allowedBy(0, first), allowedBy(1, wanted.value ? opposite(first) : first)),
      );
    }
    const parts = [allowedBy(0, name === 'implies' ? opposite(wanted) : wanted), allowedBy(1, wanted)];
    if (wanted.value !== (name === 'and')) return either(...parts);
    // Once the values are listed, to read more of the state would only make the result harder to reuse.
    return intersectionOf(parts, (part) => part(), isList);
  }

  private isDefined(term: Term): boolean {
    if (term.kind !== 'open') return term.kind !== 'value' || term.value !== null;
    const { node } = term;
    if (node.kind === 'iterator' && node.iterator !== 'any') return this.isDefined(this.inside(term, node.source));
    const source = this.operandOf(term, 'size', 'count', ...conversions);
    return source ? this.isDefined(source) : node.kind === 'collection';
  }

  private comparison(name: string, a: Term, b: Term, wanted: Wanted): Allowed {
    if (wanted.orUndefined && !(this.isDefined(a) && this.isDefined(b))) return anything;
    const isStrict = (name === '<' || name === '>') === wanted.value;
    const [less, more] = name.startsWith('<') === wanted.value ? [a, b] : [b, a];
    const isPositive = less.kind === 'value' && typeof less.value === 'number' && less.value + Number(isStrict) > 0;
    return both(
      () => this.atMost(less, more, isStrict),
      () => (isPositive ? this.nonZero(more) : anything),
    );
  }

  private atMost(less: Term, more: Term, isStrict: boolean): Allowed {
    const absolute = this.operandOf(less, 'abs');
    const [low, high] = [absolute ?? less, more].map((term) => linearOf(term, this));
    if (!low || !high) return nothing;
    const mirrored = difference({ factor: 0, rest: [0, 0], isWhole: true }, low);
    return intersectionOf(absolute ? [low, mirrored] : [low], (side) =>
      solved(difference(side, high), [-Infinity, 0], isStrict),
    );
  }

  /** A count that is not zero needs an item. */
  private nonZero(term: Term): Allowed {
    const source = this.operandOf(term, 'size', 'count');
    if (!source || term.kind !== 'open' || term.node.kind !== 'library') return anything;
    if (term.node.operation.family !== 'collection') return anything;
    const item = term.node.args.at(1);
    return item ? this.among(source, this.inside(term, item)) : this.someItem(source, () => anything);
  }

  private unequal(a: Term, b: Term): Allowed {
    if (a.kind === 'value') return b.kind === 'value' ? when(!equalValues(a.value, b.value)) : this.unequal(b, a);
    if (b.kind !== 'value' || a.kind !== 'open') return anything;
    if (b.value === 0 && this.isDefined(a)) return this.nonZero(a);
    const isChoice = b.value === null && a.node.kind === 'iterator' && a.node.iterator === 'any';
    return isChoice ? this.someItem(a, () => anything) : anything;
  }

  private equal(a: Term, b: Term): Allowed {
    if (b.kind === 'value') return this.equalTo(a, b.value);
    if (a.kind === 'value') return this.equalTo(b, a.value);
    if (a.kind === 'composed' && b.kind === 'composed') {
      if (a.names.join() !== b.names.join()) return nothing;
      return intersectionOf(a.parts.keys(), (index) => this.equal(a.parts[index], b.parts[index]));
    }
    // Two numbers that are both undefined are equal too.
    return this.isDefined(a) || this.isDefined(b) ? this.equalNumbers(a, b) : anything;
  }

  private equalNumbers(a: Term, b: Term): Allowed {
    const [left, right] = [a, b].map((term) => linearOf(term, this));
    return left && right ? solved(difference(left, right), [0, 0]) : nothing;
  }

  private equalTo(term: Term, value: Value): Allowed {
    const { unknown, isSize } = this.sought;
    if (term.kind === 'value') return when(equalValues(term.value, value));
    if (term.kind === 'composed') return this.partsEqualTo(term, value);
    if (term.kind === 'unknown') {
      if (term !== unknown) return anything;
      if (isSize) return isCollection(value) ? only([value.items.length]) : anything;
      const fitted = asValueOf(unknown.type, value);
      return fitted === undefined ? nothing : only([fitted]);
    }
    if (value === null) return anything;
    const { node } = term;
    if (typeof value === 'boolean') return this.allowedBy(term, { value, orUndefined: false });
    if (node.kind === 'if')
      return this.branches(term, node, (branch) => this.equalTo(this.inside(term, branch), value));
    if (isCollection(value)) return this.allAmong(known(value), term);
    if (node.type.kind !== 'Integer' && node.type.kind !== 'Real') return anything;
    return both(
      () => this.equalNumbers(term, known(value)),
      () => this.atMost(term, known(value), false),
      () => (equalValues(value, 0) ? anything : this.nonZero(term)),
    );
  }

  private partsEqualTo({ dataType, names, parts }: Composed, value: Value): Allowed {
    if (typeof value !== 'object' || value === null || !('values' in value)) return nothing;
    const isAlike = value.kind === 'data' ? value.class === dataType : value.names.join() === names.join();
    return isAlike ? intersectionOf(parts.keys(), (index) => this.equalTo(parts[index], value.values[index])) : nothing;
  }

  private among(source: Term, item: Term): Allowed {
    if (source.kind !== 'open' || source.node.kind !== 'collection')
      return this.someItem(source, (each) => this.equal(item, each));
    return unionOf(source.node.items, ({ first, last }) => {
      const from = this.inside(source, first);
      if (!last) return this.equal(item, from);
      if (!this.isDefined(item)) return anything;
      return both(
        () => this.atMost(from, item, false),
        () => this.atMost(item, this.inside(source, last), false),
      );
    });
  }

  private allAmong(source: Term, items: Term): Allowed {
    return this.everyItem(items, (narrowing, item) => narrowing.among(source, item));
  }

  /** What allows some item of the collection to pass. */
  private someItem(source: Term, passes: (item: Term) => Allowed): Allowed {
    if (source.kind === 'value')
      return unionOf(isCollection(source.value) ? source.value.items : [], (item) => this.tried(known(item), passes));
    const converted = this.operandOf(source, ...conversions);
    if (converted) return this.someItem(converted, passes);
    const opaque = (): Allowed => passes({ kind: 'unknown', type: { kind: 'OclAny' } });
    if (source.kind !== 'open') return opaque();
    const { node } = source;
    if (node.kind === 'collection' && node.items.every(({ last }) => !last))
      return unionOf(node.items, ({ first }) => passes(this.inside(source, first)));
    if (node.kind !== 'iterator') return opaque();
    const { iterator, variables, body } = node;
    const bodyFor = (item: Term): Term =>
      this.resolver.resolve(body, withVariable(source.variables, variables[0], item));
    const inner = this.inside(source, node.source);
    if (iterator === 'collect' && !['collection', 'OclAny'].includes(body.type.kind))
      return this.someItem(inner, (item) => passes(bodyFor(item)));
    if (iterator !== 'select' && iterator !== 'any' && iterator !== 'reject') return opaque();
    const kept: Wanted = iterator === 'reject' ? isNotTrue : isTrue;
    return this.someItem(inner, (item) =>
      both(
        () => this.allowedBy(bodyFor(item), kept),
        () => passes(item),
      ),
    );
  }

  /** What allows all items of the collection to pass. */
  private everyItem(source: Term, passes: (narrowing: Narrowing, item: Term) => Allowed): Allowed {
    const { unknown, isSize } = this.sought;
    const here = (item: Term): Allowed => passes(this, item);
    if (source.kind === 'value')
      return intersectionOf(isCollection(source.value) ? source.value.items : [], (item) =>
        this.tried(known(item), here),
      );
    if (source === unknown && !isSize && unknown.type.kind === 'collection') {
      const item: Unknown = { kind: 'unknown', type: unknown.type.element };
      return drawnFrom(passes(new Narrowing(this.resolver, { unknown: item }), item));
    }
    const converted = this.operandOf(source, ...conversions);
    if (converted) return this.everyItem(converted, passes);
    if (source.kind !== 'open' || source.node.kind !== 'collection') return anything;
    return intersectionOf(source.node.items, ({ first, last }) => (last ? anything : here(this.inside(source, first))));
  }

  private tried(item: Term, passes: (item: Term) => Allowed): Allowed {
    spend();
    return this.resolver.afresh(() => passes(item));
  }

  private quantifier(term: Open, node: ExpressionOf<'iterator'>, wanted: Wanted): Allowed {
    const { iterator } = node;
    const source = this.inside(term, node.source);
    if (wanted.orUndefined && !this.isDefined(source)) return anything;
    if (source.kind === 'value' && source.value === null) return nothing;
    if (!(iterator === 'forAll' || iterator === 'exists' || (iterator === 'one' && wanted.value))) return anything;
    const isEvery = wanted.value === (iterator === 'forAll');
    const bind = (narrowing: Narrowing, variables: Open['variables'], left: readonly Variable[]): Allowed => {
      if (left.length === 0)
        return narrowing.allowedBy(this.resolver.resolve(node.body, variables), wanted.value ? isTrue : isNotTrue);
      const next = (inner: Narrowing, item: Term): Allowed =>
        bind(inner, withVariable(variables, left[0], item), left.slice(1));
      return isEvery ? narrowing.everyItem(source, next) : narrowing.someItem(source, (item) => next(narrowing, item));
    };
    return bind(this, term.variables, node.variables);
  }
}
