import type {
  Ancestors,
  Annotation,
  Attribute,
  Class,
  Element,
  Field,
  Operation,
  StateMachine,
} from '../model/model.ts';
import type { Range } from '../syntax/source.ts';

/** A class as the checker makes it. The lists that take in all its relatives are made when they are first needed. */
export class DeclaredClass implements Class {
  readonly kind = 'class';
  readonly name: string;
  readonly range: Range;
  readonly nameRange: Range;
  readonly annotations: readonly Annotation[];
  readonly nature: Class['nature'];
  readonly isAbstract: boolean;
  parents: readonly DeclaredClass[] = [];
  ancestors: Ancestors = new Set([this]);
  readonly ownAttributes: Attribute[] = [];
  readonly ownOperations: Operation[] = [];
  readonly attributes: Class['attributes'] = new Map();
  readonly operations: Class['operations'] = new Map();
  readonly stateMachines: StateMachine[] = [];
  readonly association: Class['association'] = undefined;
  readonly construction: Class['construction'] = undefined;
  readonly heirs: DeclaredClass[] = [];
  readonly ownFields: Field[] = [];
  /** Among the classes of the text. */
  readonly place: number;
  private knownDescendants?: readonly Class[] = undefined;
  private knownFields?: readonly Field[] = undefined;

  constructor(element: Element, { nature, isAbstract }: Pick<Class, 'nature' | 'isAbstract'>, place: number) {
    ({ name: this.name, range: this.range, nameRange: this.nameRange, annotations: this.annotations } = element);
    this.nature = nature;
    this.isAbstract = isAbstract;
    this.place = place;
  }

  get descendants(): readonly Class[] {
    return (this.knownDescendants ??= [
      this,
      ...this.reach('heirs')
        .slice(1)
        .sort((a, b) => a.place - b.place),
    ]);
  }

  get fields(): readonly Field[] {
    return (this.knownFields ??= this.reach('parents')
      .flatMap(({ ownFields }) => ownFields)
      .sort((a, b) => a.id - b.id));
  }

  private reach(way: 'heirs' | 'parents'): DeclaredClass[] {
    const found = new Set<DeclaredClass>([this]);
    for (const one of found) for (const next of one[way]) found.add(next);
    return [...found];
  }
}
