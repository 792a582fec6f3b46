// What differs between two models on the face of it.
import type { Element, Operation } from '../../language/model/model.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import type { Range } from '../../language/syntax/source.ts';
import { meaningOf } from '../compare/text.ts';
import type { Pairing } from './pairing.ts';
import type { ElementChanges } from './result.ts';

interface Listed {
  readonly kind: string;
  readonly path: string;
  readonly name: string;
  readonly twin: { readonly name: string } | undefined;
}

/** The members of what the other model lacks are not listed. */
function elementsOf(pairing: Pairing): Listed[] {
  const { own, classes, enumerations, associations, machines } = pairing;
  const listed = <Each extends { name: string }>(
    kind: string,
    elements: Iterable<Each>,
    pairs: ReadonlyMap<Each, Each> | undefined,
    owner?: { name: string },
  ): Listed[] =>
    [...elements].map((each) => ({
      ...{ kind, name: each.name, twin: pairs?.get(each) },
      path: owner ? `${owner.name}::${each.name}` : each.name,
    }));
  const plain = [...new Set(own.associations.values())].filter(({ associationClass }) => !associationClass);
  return [
    ...listed('class', own.classes.values(), classes),
    ...listed('enumeration', own.enumerations.values(), enumerations),
    ...listed('association', plain, associations),
    ...[...enumerations.keys()].flatMap((each) => listed('literal', each.literals, pairing.literals, each)),
    ...[...associations.keys()].flatMap((each) =>
      listed(
        'role',
        each.ends.filter((end) => !end.isNameImplied || !pairing.ends.get(end)?.isNameImplied),
        pairing.ends,
        each,
      ),
    ),
    ...[...classes.keys()].flatMap((each) => [
      ...listed('attribute', each.ownAttributes, pairing.attributes.get(each), each),
      ...listed('operation', each.ownOperations, pairing.operations.get(each), each),
      ...listed(
        'state machine',
        each.stateMachines.filter(({ owner }) => owner === each),
        machines,
        each,
      ),
    ]),
    ...[...machines.keys()].flatMap((each) => listed('state', each.states, pairing.states, each)),
  ];
}

export function elementChanges(forth: Pairing, back: Pairing): ElementChanges {
  const lost = (pairing: Pairing): string[] =>
    elementsOf(pairing).flatMap(({ kind, path, twin }) => (twin ? [] : `${kind} ${path}`));
  const renamed = elementsOf(forth).flatMap(({ kind, path, name, twin }) =>
    twin && twin.name !== name ? { from: `${kind} ${path}`, to: twin.name } : [],
  );
  return { added: lost(back), removed: lost(forth), renamed };
}

const hierarchyChanges = ({ classes }: Pairing): string[] =>
  [...classes].flatMap(([own, twin]) =>
    [...classes].flatMap(([parent, other]) =>
      own.ancestors.has(parent) === twin.ancestors.has(other)
        ? []
        : `Only in one model is ${own.name} a kind of ${parent.name}.`,
    ),
  );

const textsOf = (ranges: readonly (Range | undefined)[]): string =>
  ranges.map((each) => each && meaningOf(each)).join(' ');

/** Changes whose meaning the solver is not asked about, as sentences. With any of them, the models are not called the same. */
export function uncomparedChanges(pairing: Pairing): string[] {
  const { classes, attributes, associations, ends, other } = pairing;
  const retyped = [...classes].flatMap(([own, twin]) =>
    own.ownAttributes
      .filter((each) => twin.attributes.has(each.name) && !attributes.get(own)?.has(each))
      .map(({ name }) => `${own.name}::${name} has another type, or is derived in one model only.`),
  );
  const rewired = [...pairing.own.associations.values()]
    .filter((each) => other.associations.has(each.name) && !associations.has(each))
    .map(({ name }) => `${name} has other ends, or is derived in one model only.`);
  const reshaped = [...ends]
    .filter(
      ([a, b]) =>
        a.isOrdered !== b.isOrdered ||
        a.isUnion !== b.isUnion ||
        textsOf([a.derive?.range]) !== textsOf([b.derive?.range]),
    )
    .map(([{ association, name }]) => `${association.name}::${name} is ordered or derived in another way.`);
  const values = [...classes]
    .filter(([a, b]) => a.nature === 'dataType' && meaningOf(a.range) !== meaningOf(b.range))
    .map(([{ name }]) => `The data type ${name} is declared in another way.`);
  const strangers =
    classes.size === 0 && pairing.own.classes.size + other.classes.size > 0 ? ['The models share no class.'] : [];
  return [...hierarchyChanges(pairing), ...retyped, ...rewired, ...reshaped, ...values, ...strangers];
}

export const codeOf = ({
  parameters,
  pre,
  post,
  body,
  query,
  annotations,
  owner,
  name,
}: Operation): (Range | undefined)[] => [
  ...parameters.map(({ range }) => range),
  ...pre.map(({ expression }) => expression.range),
  undefined,
  ...post.map(({ expression }) => expression.range),
  ...[body?.range, query?.range, ...annotations.map(({ range }) => range)],
  ...owner.descendants
    .flatMap(({ stateMachines }) => stateMachines)
    .filter(({ transitions }) => transitions.some(({ operation }) => operation?.name === name))
    .map(({ range }) => range),
];

/** Code that reads alike in both models, and names nothing that differs, means the same. The solver need not cover it. */
export class UntouchedCode {
  readonly #touched = new Set<string>();
  readonly #isAllTouched: boolean;

  constructor(forth: Pairing, back: Pairing) {
    this.#isAllTouched = uncomparedChanges(forth).length > 0;
    for (const { name, twin } of [forth, back].flatMap(elementsOf)) if (twin?.name !== name) this.#touched.add(name);
    const isMany = ({ multiplicity }: { multiplicity: readonly { upper: number }[] }) =>
      multiplicity.some(({ upper }) => upper > 1);
    for (const [end, twin] of forth.ends) if (isMany(end) !== isMany(twin)) this.#touched.add(end.name);
    type Definition = readonly [Pick<Element, 'name'>, (Range | undefined)[], (Range | undefined)[]];
    const definitions = [...forth.classes].flatMap(([own, twin]): Definition[] => {
      const attributes = [...(forth.attributes.get(own) ?? [])];
      const [inits, twinInits] = [0, 1].map((side) => attributes.map((pair) => pair[side].init?.range));
      const [machines, twinMachines] = [own, twin].map(({ stateMachines }) => stateMachines.map(({ range }) => range));
      return [
        [own, [...inits, ...machines], [...twinInits, ...twinMachines]],
        ...attributes.map(([a, b]): Definition => [a, [a.derive?.range], [b.derive?.range]]),
        ...[...(forth.operations.get(own) ?? [])].map(([a, b]): Definition => [a, codeOf(a), codeOf(b)]),
      ];
    });
    definitions.push(...[...forth.ends].map(([a, b]): Definition => [a, [a.derive?.range], [b.derive?.range]]));
    for (let known = -1; known !== this.#touched.size;) {
      known = this.#touched.size;
      for (const [{ name }, own, twin] of definitions)
        if (!this.#touched.has(name) && !this.has(own, twin)) this.#touched.add(name);
    }
  }

  has(own: readonly (Range | undefined)[], twin: readonly (Range | undefined)[]): boolean {
    if (this.#isAllTouched || textsOf(own) !== textsOf(twin)) return false;
    return own.every((range) => !range || tokenize(range).every(({ text }) => !this.#touched.has(text)));
  }
}
