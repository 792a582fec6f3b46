// The standard operations on all but collections. `engine/library` says what each must give.
import type { ExpressionOf } from '../../../language/model/ir.ts';
import { isObject, type Value } from '../../../language/model/value.ts';
import { RuntimeFault } from '../../../language/values/fault.ts';
import {
  choose,
  floor,
  magnitude,
  negated,
  quotient,
  rational,
  same,
  sum,
  times,
  truncated,
} from '../smt/arithmetic.ts';
import { approximate, Unsupported } from '../smt/ledger.ts';
import { all, and, applied, type Formula, not, or, type Quantity, sortOf, type Term } from '../smt/terms.ts';
import { equal } from '../symbolic/equality.ts';
import { firstOf } from '../symbolic/merge.ts';
import { precedes } from '../symbolic/order.ts';
import { lessNumber, rounded } from '../symbolic/reals.ts';
import {
  atom,
  constant,
  isFalse,
  isTrue,
  items,
  nothing,
  number,
  plainValue,
  type Sym,
  text,
  threeValued,
  truth,
} from '../symbolic/value.ts';
import { placeText } from './faults.ts';
import { stringOperation } from './string-operations.ts';

type Call = ExpressionOf<'library'>;

/** These have a value also where an operand is undefined. */
function lenient({ operation }: Call, [a, b]: readonly Sym[]): Sym | undefined {
  const known = a.defined === true && b?.defined === true ? true : undefined;
  const logical = (holds: Formula, fails: Formula): Sym => (known ? truth(holds) : threeValued(holds, fails));
  switch (operation.name) {
    case 'and':
      return logical(and(isTrue(a), isTrue(b)), or(isFalse(a), isFalse(b)));
    case 'or':
      return logical(or(isTrue(a), isTrue(b)), and(isFalse(a), isFalse(b)));
    case 'implies':
      return logical(or(isFalse(a), isTrue(b)), and(isTrue(a), isFalse(b)));
    case '=':
      return truth(equal(a, b));
    case '<>':
      return truth(not(equal(a, b)));
    case 'oclIsUndefined':
      return truth(not(a.defined));
    case 'isDefined':
      return truth(a.defined);
    case 'oclAsSet':
      return items(
        'Set',
        a.kind === 'choice' ? atomEntries(a.options) : [{ guard: a.defined, value: { ...a, defined: true } }],
      );
    case 'oclLocale':
      return constant(operation.apply(null));
    case 'oclType':
      throw new Unsupported('oclType');
    default:
      return undefined;
  }
}

const atomEntries = (options: Extract<Sym, { kind: 'choice' }>['options']) =>
  [...options].map(([each, guard]) => ({ guard, value: atom(each) }));

export const smaller = (a: Quantity, b: Quantity): Quantity => choose(lessNumber(b, a), b, a);
export const larger = (a: Quantity, b: Quantity): Quantity => choose(lessNumber(a, b), b, a);

function arithmetic(name: string, terms: readonly Quantity[], defined: Formula): Sym | undefined {
  const [a, b] = terms;
  const result = (term: Quantity): Sym => number(term, defined);
  const divided = (term: Quantity): Sym => number(term, and(defined, not(same(b, 0n))));
  switch (`${name}/${terms.length}`) {
    case '+/1':
    case 'toInteger/1':
      return result(a);
    case '-/1':
      return result(negated(a));
    case 'abs/1':
      return result(magnitude(a));
    case 'floor/1':
      return result(floor(a));
    case 'round/1':
      return result(sortOf(a) === 'Int' ? a : floor(sum([a, rational(0.5)])));
    case '+/2':
      return result(rounded(sum([a, b]), terms, false));
    case '-/2':
      return result(rounded(sum([a, negated(b)]), [a], false));
    case '*/2':
      return result(rounded(times(a, b), terms, true));
    case '//2':
      return divided(rounded(quotient(a, b), [a], true));
    case 'div/2':
      return divided(truncated('div', a, b));
    case 'mod/2':
      return divided(truncated('mod', a, b));
    case 'min/2':
      return result(smaller(a, b));
    case 'max/2':
      return result(larger(a, b));
    default:
      return undefined;
  }
}

/** For operands that are all defined where `defined` holds. */
function strict(call: Call, args: readonly Sym[], defined: Formula): Sym | undefined {
  const { name, family } = call.operation;
  const [a, b] = args.map((arg) => ({ ...arg, defined: true }));
  if (name === 'not') return threeValued(isFalse(a), isTrue(a), defined);
  if (name === 'xor') return truth(not(equal(a, b)), defined);
  if (name === '<' || name === '>=') return truth(name === '<' ? precedes(a, b) : not(precedes(a, b)), defined);
  if (name === '>' || name === '<=') return truth(name === '>' ? precedes(b, a) : not(precedes(b, a)), defined);
  if (a.kind === 'text') return stringOperation(call, args.flatMap(termOf), defined);
  return family === 'number' ? arithmetic(name, args.flatMap(termOf), defined) : undefined;
}

const termOf = (value: Sym): Quantity[] => (value.kind === 'number' || value.kind === 'text' ? [value.term] : []);

function computed({ operation }: Call, values: readonly (Value | undefined)[]): Sym | undefined {
  if (!values.every((value) => value !== undefined)) return undefined;
  try {
    return constant(operation.apply(...values));
  } catch (error) {
    // An Integer beyond the runtime's is none too large for the solver.
    if (error instanceof RuntimeFault) return undefined;
    throw error;
  }
}

/** An operation on one of finitely many values is worked out for each. */
function tabulated(call: Call, [source, ...rest]: readonly Sym[]): Sym | undefined {
  if (rest.length > 0 || (source.kind !== 'choice' && source.kind !== 'truth')) return undefined;
  const options: (readonly [Value, Formula])[] =
    source.kind === 'choice'
      ? [...source.options]
      : [true, false].map((each) => [each, each ? source.isTrue : source.isFalse]);
  return firstOf(options.map(([each, guard]) => ({ guard, value: constant(call.operation.apply(each)) })));
}

/** Any function of the operands. That is enough for many proofs, and the runtime checks what the solver finds. */
function uninterpreted({ operation, type, range, args: nodes }: Call, args: readonly Sym[], defined: Formula): Sym {
  const terms: Term[] = args.flatMap(termOf);
  // 1 and 1.0 are one number here, but print apart.
  const isFunction =
    terms.length === args.length && (operation.name !== 'toString' || nodes[0].type.kind === 'Integer');
  if (!isFunction || type.kind === 'collection') throw new Unsupported(`'${operation.name}' on this kind of value`);
  approximate(`The solver does not know what '${operation.name}' gives (${placeText(range)}).`);
  const name = `${operation.family} ${operation.name}`;
  const known = and(defined, operation.name === 'toString' || applied(`has ${name}`, 'Bool', terms));
  if (type.kind === 'Boolean') return truth(applied(name, 'Bool', terms), known);
  const result = applied(name, type.kind === 'Integer' ? 'Int' : 'Real', terms);
  return type.kind === 'String' ? text(result, known) : number(result, known);
}

export function scalarOperation(call: Call, args: readonly Sym[]): Sym {
  // The objects of a scope stand for any objects, whatever their names.
  if (call.operation.name === 'toString' && args[0].kind === 'choice' && [...args[0].options.keys()].some(isObject))
    throw new Unsupported('the name of an object');
  const defined = all(args.map((arg) => arg.defined));
  return (
    lenient(call, args) ??
    (defined === false ? nothing : undefined) ??
    computed(call, args.map(plainValue)) ??
    strict(call, args, defined) ??
    tabulated(call, args) ??
    uninterpreted(call, args, defined)
  );
}
