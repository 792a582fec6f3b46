// Which element of one model is which of another: namesakes, and then what is left and has the same shape.
import type {
  Association,
  AssociationEnd,
  Attribute,
  Class,
  Enumeration,
  MachineState,
  Model,
  Operation,
  StateMachine,
} from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import type { EnumLiteral } from '../../language/model/value.ts';

/** Elements with equal shapes may be each other's. */
type Shape<Element> = (element: Element) => string;

/** For each shape in turn, pairs the elements that have it, in their order, if both sides have as many. */
function pairUp<Element>(own: Iterable<Element>, others: Iterable<Element>, ...shapes: Shape<Element>[]) {
  const pairs = new Map<Element, Element>();
  let [left, right] = [[...own], [...others]];
  for (const shapeOf of shapes) {
    for (const shape of new Set(left.map(shapeOf))) {
      const [these, those] = [left, right].map((side) => side.filter((each) => shapeOf(each) === shape));
      if (these.length === those.length) these.forEach((each, index) => pairs.set(each, those[index]));
    }
    const taken = new Set(pairs.values());
    [left, right] = [left.filter((each) => !pairs.has(each)), right.filter((each) => !taken.has(each))];
  }
  return pairs;
}

const nameOf = ({ name }: { name: string }): string => name;
const namesOf = (elements: readonly { name: string }[]): string => elements.map(nameOf).sort().join();

export class Pairing {
  readonly own: Model;
  readonly other: Model;
  readonly enumerations: ReadonlyMap<Enumeration, Enumeration>;
  readonly literals: ReadonlyMap<EnumLiteral, EnumLiteral>;
  readonly classes: ReadonlyMap<Class, Class>;
  readonly associations: ReadonlyMap<Association, Association>;
  readonly ends = new Map<AssociationEnd, AssociationEnd>();
  /** For each class, as a member may be declared further up in one model than in the other. */
  readonly attributes = new Map<Class, ReadonlyMap<Attribute, Attribute>>();
  readonly operations = new Map<Class, ReadonlyMap<Operation, Operation>>();
  readonly machines = new Map<StateMachine, StateMachine>();
  readonly states = new Map<MachineState, MachineState>();

  constructor(own: Model, other: Model) {
    [this.own, this.other] = [own, other];
    const { enumerations, classes, associations } = other;
    this.enumerations = pairUp(own.enumerations.values(), enumerations.values(), nameOf, (each) =>
      namesOf(each.literals),
    );
    this.literals = new Map(
      [...this.enumerations].flatMap(([a, b]) => [...pairUp(a.literals, b.literals, nameOf, () => '')]),
    );
    const sort = ({ nature, association }: Class): string => `${nature} ${association !== undefined}`;
    this.classes = pairUp(
      own.classes.values(),
      classes.values(),
      (each) => `${sort(each)} ${each.name}`,
      (each) => `${sort(each)} ${namesOf(each.ownAttributes)} ${namesOf(each.ownOperations)}`,
      (each) => `${sort(each)} ${each.ownAttributes.map(({ type }) => type.kind).join()} ${each.ownOperations.length}`,
    );
    const ends = (each: Association): string =>
      [
        each.isDerived,
        each.associationClass && this.#typeKey(each.associationClass),
        ...each.ends.map(this.#endKey).sort(),
      ].join();
    this.associations = pairUp(
      new Set(own.associations.values()),
      new Set(associations.values()),
      (each) => `${ends(each)} ${each.name}`,
      (each) => `${ends(each)} ${namesOf(each.ends)}`,
      ends,
    );
    for (const [a, b] of this.associations)
      for (const pair of pairUp(a.ends, b.ends, (end) => `${this.#endKey(end)} ${end.name}`, this.#endKey))
        this.ends.set(...pair);
    for (const [a, b] of this.classes) this.#pairMembers(a, b);
  }

  #pairMembers(a: Class, b: Class): void {
    const held = ({ type, derive }: Attribute): string => `${this.#typeKey(type)} ${derive !== undefined}`;
    const [attributes, others] = [a, b].map((each) => [...each.attributes.values()]);
    // One that keeps its name and changes its type has not become another.
    const isRetyped = ({ name }: Attribute): boolean => a.attributes.has(name) && b.attributes.has(name);
    const named = (each: Attribute): string => `${held(each)} ${each.name}`;
    this.attributes.set(
      a,
      pairUp(attributes, others, named, (each) => (isRetyped(each) ? named : held)(each)),
    );

    const signature = ({ parameters, result, query }: Operation): string =>
      [
        query !== undefined,
        result && this.#typeKey(result.type),
        ...parameters.map(({ type }) => this.#typeKey(type)),
      ].join();
    const operations = pairUp(
      a.operations.values(),
      b.operations.values(),
      (each) => `${signature(each)} ${each.name}`,
      signature,
    );
    this.operations.set(a, operations);

    for (const [machine, twin] of pairUp(a.stateMachines, b.stateMachines, nameOf, () => '')) {
      this.machines.set(machine, twin);
      for (const pair of pairUp(machine.states, twin.states, nameOf, ({ kind }) => kind)) this.states.set(...pair);
    }
  }

  #endKey = (end: AssociationEnd): string =>
    [end.class, ...end.qualifiers.map(({ type }) => type)].map(this.#typeKey).join(' ');

  /** Equal for a type of one model and its counterpart. */
  #typeKey = (type: Type): string => {
    switch (type.kind) {
      case 'class': {
        const { name } = this.classes.get(type) ?? type;
        return type.nature === 'dataType' ? `${name}(${[...type.attributes.keys()].join(' ')})` : name;
      }
      case 'enumeration':
        return (this.enumerations.get(type) ?? type).name;
      case 'collection':
        return `${type.collection}(${this.#typeKey(type.element)})`;
      case 'tuple':
        return `Tuple(${type.parts.map((part) => `${part.name}:${this.#typeKey(part.type)}`).join(' ')})`;
      default:
        return type.kind;
    }
  };
}
