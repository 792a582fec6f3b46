// Objects, literals and Strings as terms, and values of a type that the solver chooses.
import { typeName } from '../../../../language/model/conformance.ts';
import type { Class, Enumeration, Model } from '../../../../language/model/model.ts';
import type { CollectionType, Type } from '../../../../language/model/types.ts';
import type { Value } from '../../../../language/model/value.ts';
import { isSortedKind, isUniqueKind } from '../../../../language/values/collection.ts';
import { itemPlace, partPlace } from '../../problem/undefined-places.ts';
import { atMost, less, rational, same } from '../../smt/arithmetic.ts';
import { variable } from '../../smt/binders.ts';
import { assume, ledger, perProblem, Unsupported } from '../../smt/ledger.ts';
import { and, applied, type Formula, node, type Node, not, some, type Sort } from '../../smt/terms.ts';
import { somePair, valuesLike } from './families.ts';
import { unknownOf, variablesInScope } from './scope.ts';
import { atom, items, nothing, number, single, truth, type Val } from './value.ts';

export const objectSort = 'SortObject';
const textSort = 'SortText';

const declared = perProblem(() => {
  ledger().sorts.push(`(declare-sort ${objectSort} 0)`, `(declare-sort ${textSort} 0)`);
  return { finite: new Map<object, readonly Node[]>(), texts: new Map<string, Node>(), classes: [] as Class[] };
});

/** The constants of a sort that has just so many. */
function constantsOf(owner: object, count: number): readonly Node[] {
  const { finite } = declared();
  let constants = finite.get(owner);
  if (!constants) {
    const sort: Sort = `Sort${finite.size}`;
    constants = Array.from({ length: count }, (_, index) => node(sort, `${sort}.${index}`));
    ledger().sorts.push(`(declare-datatype ${sort} (${constants.map(({ head }) => `(${head})`).join(' ')}))`);
    finite.set(owner, constants);
  }
  return constants;
}

function literalsOf(enumeration: Enumeration): readonly Node[] {
  if (enumeration.literals.length === 0) throw new Unsupported('an enumeration without literals');
  return constantsOf(enumeration, enumeration.literals.length);
}

export function declareClasses(model: Model): void {
  declared().classes = [...new Set(model.classes.values())].filter(
    (each) => each.nature === 'class' && !each.isAbstract,
  );
}

/** Whether the object, which need not exist, is a direct instance of one of the classes. */
export function isOfClass(object: Node, wanted: readonly Class[]): Formula {
  const { classes } = declared();
  if (classes.length < 2) return classes.some((each) => wanted.includes(each));
  const tags = constantsOf(classes, classes.length);
  const own = applied('class', tags[0].sort, [object]);
  return some(classes.map((each, index) => wanted.includes(each) && same(own, tags[index])));
}

export const isOfKind = (object: Node, { descendants }: Class): Formula => isOfClass(object, descendants);

function textOf(content: string): Node {
  const { texts } = declared();
  const term = texts.get(content) ?? applied(`text ${texts.size}`, textSort, []);
  if (!texts.has(content)) assume(same(applied('number of text', 'Int', [term]), BigInt(texts.size)));
  texts.set(content, term);
  return term;
}

export function constant(value: Value): Val {
  if (value === null) return nothing;
  if (typeof value === 'boolean') return truth(value);
  if (typeof value === 'string') return atom(textOf(value));
  if (value === Infinity) throw new Unsupported('the unlimited natural *');
  if (typeof value === 'number') return number(BigInt(value));
  if (value.kind === 'real') return number(rational(value.value));
  if (value.kind === 'enum' && !value.denotes) return atom(literalsOf(value.enumeration)[value.index]);
  if (!('items' in value) || value.items.length > 0) throw new Unsupported('this kind of literal');
  return items(value.kind, []);
}

export const dataValue = (dataType: Class, parts: readonly Val[], defined: Formula = true): Val => {
  const names = [...dataType.attributes.keys()];
  return { kind: 'parts', dataType, names, parts: names.map((_, index) => parts[index] ?? nothing), defined };
};

export interface Choice {
  /** What the value depends on. */
  readonly inputs: readonly Node[];
  readonly place: string;
  readonly mayBeUndefined: (place: string) => boolean;
  readonly enclosing?: readonly Class[];
}

function anyCollection(type: CollectionType, choice: Choice, defined: Formula): Val {
  const { collection, element } = type;
  if (collection === 'Collection') throw new Unsupported(`a value of type ${typeName(type)}`);
  const within = { ...choice, place: itemPlace(choice.place) };
  if (!isUniqueKind(collection)) {
    const index = variable('Int');
    const guard = and(atMost(0n, index), less(index, unknownOf('Int', choice.inputs)));
    const value = anyValue(element, { ...within, inputs: [...choice.inputs, index] });
    const rank = isSortedKind(collection) ? undefined : index;
    return items(collection, [{ ...single(value, guard, rank), variables: [index] }], defined);
  }
  const families = valuesLike(anyValue(element, within)).map((family) => {
    const inputs = [...choice.inputs, ...family.variables];
    const rank = isSortedKind(collection) ? undefined : unknownOf('Int', inputs);
    return { ...family, guard: unknownOf('Bool', inputs), rank };
  });
  if (!isSortedKind(collection)) assume(not(somePair(families, (a, b) => same(a.rank ?? 0n, b.rank ?? 0n))));
  return items(collection, families, defined);
}

function anyDataValue(type: Class, choice: Choice, defined: Formula): Val {
  const { enclosing = [] } = choice;
  if (type.descendants.length > 1 || enclosing.includes(type))
    throw new Unsupported(`the data type ${type.name}, which has subtypes or contains itself`);
  const parts = [...type.attributes.values()].slice(0, type.construction?.parameters.length).map((each) =>
    each.derive
      ? nothing
      : anyValue(each.type, {
          ...choice,
          place: partPlace(choice.place, each.name),
          enclosing: [...enclosing, type],
        }),
  );
  return dataValue(type, parts, defined);
}

export function anyValue(type: Type, choice: Choice): Val {
  const chosen = (sort: Sort): Node => unknownOf(sort, choice.inputs);
  const defined = !choice.mayBeUndefined(choice.place) || chosen('Bool');
  switch (type.kind) {
    case 'Boolean':
      return truth(chosen('Bool'), defined);
    case 'Integer':
    case 'Real':
      return number(chosen(type.kind === 'Real' ? 'Real' : 'Int'), defined);
    case 'String':
      return atom(chosen(textSort), defined);
    case 'enumeration':
      return atom(chosen(literalsOf(type)[0].sort), defined);
    case 'class':
      return type.nature === 'dataType' ? anyDataValue(type, choice, defined) : atom(chosen(objectSort), defined);
    case 'collection':
      return anyCollection(type, choice, defined);
    case 'tuple': {
      const parts = type.parts.map((each) =>
        anyValue(each.type, { ...choice, place: partPlace(choice.place, each.name) }),
      );
      return { kind: 'parts', defined, names: type.parts.map(({ name }) => name), parts };
    }
    case 'OclVoid':
      return nothing;
    default:
      throw new Unsupported(`a value of type ${typeName(type)}`);
  }
}

/** In place of a value that is not worked out. It may be undefined in any part. */
export const unknownValue = (type: Type): Val =>
  anyValue(type, { inputs: variablesInScope(), place: '', mayBeUndefined: () => true });
