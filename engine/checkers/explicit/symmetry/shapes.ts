// A value as renaming sees it: which movable objects it holds and where, and what is left with those blank.
import { renameObjects } from '../../../execution/runtime/rename-objects.ts';
import { isCollection, isObject, type ObjectRef, partsOf, type Value } from '../../../language/model/value.ts';
import type { Packing } from '../data/record.ts';
import type { Cell } from '../packed/dictionary.ts';
import { hashText, hashValue, mix } from '../packed/value-hash.ts';
import { Colouring } from './colouring.ts';
import { referencesIn } from './references.ts';

export interface Shape<Renamed> {
  readonly value: Value;
  /** Of the field and the value, with the movable objects left blank. */
  readonly hash: number;
  /** The movable objects within it, and a label for each. */
  readonly vertices: readonly number[];
  readonly labels: readonly number[];
  /** Two vertices and a label, in turn, for those that stand in one item of a Set or a Bag. */
  readonly ties: readonly number[];
  /** It is a Set of objects, so which vertex gets which name makes no difference to it. */
  readonly isFlat: boolean;
  /** No renaming changes it, as it holds whole groups. */
  readonly isFixed: boolean;
  /** By `keyOf`. */
  readonly renamed: Map<number, Renamed>;
}

/** Each two objects of an item are tied, so large items go without. */
const mostTied = 8;
const mostRemembered = 1 << 18;

/** The movable objects as the vertices of a graph, and the renaming that is being applied to them. */
export class Shapes {
  readonly objects: readonly ObjectRef[];
  readonly vertexOf: ReadonlyMap<ObjectRef, number>;
  readonly colouring: Colouring;
  /** For each vertex, the one whose name it takes. */
  readonly renaming: Int32Array;
  readonly isReferenced: Uint8Array;
  private readonly groupOf: readonly (readonly ObjectRef[])[];
  private readonly hasTies: boolean;
  private roomLeft = mostRemembered;

  constructor(groups: readonly (readonly ObjectRef[])[], packing: Packing) {
    this.objects = groups.flat();
    this.groupOf = groups.flatMap((group) => group.map(() => group));
    this.vertexOf = new Map(this.objects.map((object, vertex) => [object, vertex]));
    this.colouring = new Colouring(this.objects.length);
    this.renaming = new Int32Array(this.objects.length);
    this.isReferenced = new Uint8Array(this.objects.length);
    this.hasTies = packing > 1;
  }

  /** `owner` is the vertex of the cell's object, or -1. The hash is counted from that of `origin`, if one is given. */
  of<Renamed>(cell: Cell, owner: number, value: Value, origin?: Value): Shape<Renamed> {
    const field = hashText(owner < 0 ? `${cell.object?.name}.${cell.key}` : cell.key);
    const hashOf = (each: Value): number => mix(mix(field, hashValue(each, this.blank)), 1);
    const references = this.referencesIn(value);
    const vertices = references.map(({ vertex }) => vertex);
    const isFlat = isCollection(value) && value.kind === 'Set' && value.items.every(isObject);
    const inGroups = [...new Set(vertices.map((vertex) => this.groupOf[vertex]))].reduce(
      (sum, { length }) => sum + length,
      0,
    );
    return {
      value,
      hash: (hashOf(value) - (origin === undefined ? 0 : hashOf(origin))) | 0,
      vertices,
      labels: references.map(({ place }) => mix(mix(field, 5), place)),
      ties: this.hasTies ? this.tiesIn(value, field) : [],
      isFlat,
      isFixed: vertices.length === 0 || (isFlat && inGroups === vertices.length),
      renamed: new Map(),
    };
  }

  paint({ hash, vertices, labels, ties, isFixed }: Shape<unknown>, owner: number): void {
    const { colouring, isReferenced } = this;
    if (owner >= 0) colouring.paint(owner, hash);
    for (let index = 0; index < vertices.length; index++) {
      const vertex = vertices[index];
      if (!isFixed) isReferenced[vertex] = 1;
      if (owner < 0 || owner === vertex) colouring.paint(vertex, mix(labels[index], 1));
      else colouring.connect(owner, vertex, labels[index]);
    }
    for (let at = 0; at < ties.length; at += 3) colouring.connect(ties[at], ties[at + 1], ties[at + 2]);
  }

  /** Stands for the new names of the owner and of the vertices. It is exact only while it is a safe integer. */
  keyOf({ vertices, isFlat, isFixed }: Shape<unknown>, name: number): number {
    const { renaming } = this;
    let key = 0;
    if (isFixed) return name + 1;
    if (isFlat && renaming.length < 32) for (const vertex of vertices) key |= 1 << renaming[vertex];
    else for (const vertex of vertices) key = key * renaming.length + renaming[vertex];
    return key * (renaming.length + 1) + name + 1;
  }

  remember<Renamed>(shape: Shape<Renamed>, key: number, renamed: Renamed): void {
    if (Number.isSafeInteger(key) && this.roomLeft-- > 0) shape.renamed.set(key, renamed);
  }

  rename(value: Value): Value {
    return renameObjects(value, (object) => this.objects[this.renaming[this.vertexOf.get(object) ?? -1]] ?? object);
  }

  private readonly blank = (object: ObjectRef): number =>
    hashText(this.vertexOf.has(object) ? object.class.name : object.name);

  private referencesIn(value: Value): { vertex: number; place: number }[] {
    return referencesIn(value, this.blank)
      .map(({ object, place }) => ({ vertex: this.vertexOf.get(object) ?? -1, place }))
      .filter(({ vertex }) => vertex >= 0);
  }

  private tiesIn(value: Value, field: number): number[] {
    const isUnordered = isCollection(value) && (value.kind === 'Set' || value.kind === 'Bag');
    return partsOf(value).flatMap((part) => {
      const held = isUnordered ? this.referencesIn(part) : [];
      const pairs =
        held.length > mostTied ? [] : held.flatMap((a) => held.filter((b) => b.vertex !== a.vertex).map((b) => [a, b]));
      const item = pairs.length > 0 ? mix(field, hashValue(part, this.blank)) : 0;
      return [
        ...pairs.flatMap(([a, b]) => [a.vertex, b.vertex, mix(mix(item, a.place), b.place)]),
        ...this.tiesIn(part, field),
      ];
    });
  }
}
