// One layout for the states of two graphs, over the properties that both models have. Each graph has its own codes and
// bit places; here equal contents get equal words.
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Class, Field, Model } from '../../../language/model/model.ts';
import { isCollection, objectRef, type Value } from '../../../language/model/value.ts';
import type { DictionaryEntry } from '../data/record.ts';
import { type Cell, Dictionary } from '../packed/dictionary.ts';

/** Where a cell of one graph goes in the shared words. */
export interface Place {
  readonly word: number;
  readonly mask: number;
  /** By the graph's own code: the shared code, shifted into its place. */
  readonly bitsByCode: Int32Array;
  /** In place of that, where either graph splits the Set: its values are known only as they are met. */
  readonly bitsOf?: (value: Value) => number;
}

export interface Projection {
  readonly dictionary: Dictionary;
  /** By `Cell.index`; absent for a cell that is left out, or that tells no two states apart. */
  readonly places: readonly (Place | undefined)[];
}

export interface SharedLayout {
  readonly width: number;
  readonly projections: readonly Projection[];
}

export interface Contents {
  readonly start: Snapshot;
  readonly entries: readonly DictionaryEntry[];
}

/** An attribute stays the same property when it moves to a superclass. */
const propertyName = ({ holds, key }: Field): string => (holds.kind === 'attribute' ? holds.attribute.name : key);

const objectClass = (model: Model, name: string): Class | undefined => {
  const found = model.classes.get(name);
  return found?.nature === 'dataType' ? undefined : found;
};

const hasProperty = (owner: Class, field: Field): boolean =>
  owner.fields.some((each) => propertyName(each) === propertyName(field));

/** The classes and stored properties of `model` that `other` lacks. */
export function missingFrom(other: Model, model: Model): string[] {
  const missing = [...model.classes.values()].flatMap((owner) => {
    if (owner.nature === 'dataType' || owner.isAbstract) return [];
    const twin = objectClass(other, owner.name);
    return twin ? owner.fields.filter((field) => !hasProperty(twin, field)).map(({ key }) => key) : [owner.name];
  });
  return [...new Set(missing)];
}

/** Equal for equal values of either model, whatever order that model gives to the items of a set. */
function contentOf(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (isCollection(value)) {
    const items = value.items.map(contentOf);
    return `${value.kind}{${(value.kind === 'Set' || value.kind === 'Bag' ? items.sort() : items).join()}}`;
  }
  switch (value.kind) {
    case 'real':
      return String(value.value);
    case 'enum':
      return `#${value.name}`;
    case 'object':
      return `@${JSON.stringify(value.name)}`;
    case 'tuple':
      return `Tuple{${value.names.join()}:${value.values.map(contentOf).join()}}`;
    case 'data':
      return `${value.class.name}(${value.values.map(contentOf).join()})`;
  }
}

/** The kind of collection that a cell is declared to hold, if any. */
function declaredKind({ field }: Cell): string | undefined {
  if (field && isCollection(field.empty)) return field.empty.kind;
  const type = field?.holds.kind === 'attribute' ? field.holds.attribute.type : undefined;
  return type?.kind === 'collection' ? type.collection : undefined;
}

/** Where the models declare different kinds of collection, they share the items, and the order only if both keep it. */
function sharedContentOf(twins: readonly Cell[]): (value: Value) => string {
  const kinds = twins.map(declaredKind);
  const keepsOrder = kinds.every((kind) => kind === 'OrderedSet' || kind === 'Sequence');
  return (value) => {
    if (kinds[0] === kinds[1] || !isCollection(value)) return contentOf(value);
    const items = value.items.map(contentOf);
    return `{${(keepsOrder ? items : items.sort()).join()}}`;
  };
}

/** Both dictionaries get a cell for all that either has, so that an object which one never makes is absent there. */
function alignedDictionaries(sides: readonly Contents[]): Dictionary[] {
  const counters = new Set(
    sides.flatMap(({ entries }) => entries.flatMap((entry) => (entry.class ? [] : entry.field))),
  );
  const dictionaries = sides.map(({ start, entries }) => {
    const dictionary = new Dictionary(start, [...counters]);
    dictionary.addEntries(entries);
    return dictionary;
  });
  for (const object of dictionaries.flatMap(({ objects }) => [...objects.keys()])) {
    for (const dictionary of dictionaries) {
      const twin = objectClass(dictionary.start.model, object.class.name);
      if (twin) dictionary.addObject(objectRef(twin, object.name));
    }
  }
  return dictionaries;
}

function placeOfSplitSet(word: number, contentOf: (value: Value) => string): Place {
  const codes = new Map<string, number>();
  const bitsOf = (value: Value): number => {
    const content = contentOf(value);
    return codes.get(content) ?? codes.set(content, codes.size).size - 1;
  };
  return { word, mask: -1, bitsByCode: new Int32Array(0), bitsOf };
}

const cellName = ({ object, field, key }: Cell): string =>
  JSON.stringify([object?.class.name, object?.name, field ? propertyName(field) : key]);

/** `withCounters` also tells states apart by the messages and creations that are left. */
export function sharedLayout(a: Contents, b: Contents, withCounters: boolean): SharedLayout {
  const dictionaries = alignedDictionaries([a, b]);
  const projections = dictionaries.map((dictionary) => ({
    dictionary,
    places: dictionary.cells.map((): Place | undefined => undefined),
  }));
  const cellsOfB = new Map(dictionaries[1].cells.map((cell) => [cellName(cell), cell]));
  let [word, shift] = [0, 0];
  for (const cell of dictionaries[0].cells) {
    const twin = cellsOfB.get(cellName(cell));
    if (!twin || cell.whole || (!cell.object && !withCounters)) continue;
    const sharedContent = sharedContentOf([cell, twin]);
    if (cell.members || twin.members) {
      if (shift > 0) word++;
      shift = 32;
      projections[0].places[cell.index] = projections[1].places[twin.index] = placeOfSplitSet(word, sharedContent);
      continue;
    }
    const contents = [cell, twin].map(({ values }) => values.map(sharedContent));
    const codes = new Map([...new Set(contents.flat())].map((content, code) => [content, code]));
    const bits = 32 - Math.clz32(codes.size - 1);
    if (bits === 0) continue;
    if (shift + bits > 32) [word, shift] = [word + 1, 0];
    for (const [side, { index }] of [cell, twin].entries()) {
      const bitsByCode = Int32Array.from(contents[side], (content) => (codes.get(content) ?? 0) << shift);
      projections[side].places[index] = { word, mask: (2 ** bits - 1) << shift, bitsByCode };
    }
    shift += bits;
  }
  return { width: word + 1, projections };
}
