// The names, values and snapshots of one translation as Maude terms.
import { identityOf, keepsOrder, type Link, linkOfObject, storedLinksAt } from '../../execution/runtime/link-store.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type {
  Association,
  AssociationEnd,
  Attribute,
  Class,
  Enumeration,
  Field,
  Operation,
} from '../../language/model/model.ts';
import type { EnumLiteral, ObjectRef, Value } from '../../language/model/value.ts';
import { type Diagnostic, diagnosticAt, InputError, type Range } from '../../language/syntax/source.ts';
import { listOf } from './layout.ts';
import { dotted, MaudeNames } from './names.ts';

/** A Maude string holds bytes. These are those of UTF-8, or of what it would be for half a surrogate pair. */
function bytesOf(code: number): number[] {
  const count = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const following = Array.from({ length: count }, (_, index) => 0x80 | ((code >> (6 * (count - 1 - index))) & 0x3f));
  return [[0, 0xc0, 0xe0, 0xf0][count] | (code >> (6 * count)), ...following];
}

const escaped = (character: string): string =>
  /["\\]/.test(character)
    ? `\\${character}`
    : bytesOf(character.codePointAt(0) ?? 0)
        .map((byte) => `\\${byte.toString(8).padStart(3, '0')}`)
        .join('');

const floatText = (value: number): string =>
  value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace('e+0', '');

export const otherEnd = ({ association, index }: AssociationEnd): AssociationEnd =>
  association.ends[index === 0 ? 1 : 0];

export const isSingle = ({ multiplicity }: AssociationEnd): boolean => multiplicity.every(({ upper }) => upper <= 1);

export const cellKind = (end: AssociationEnd): 'Set' | 'OrderedSet' => (keepsOrder(end) ? 'OrderedSet' : 'Set');

function plainNameOf({ holds }: Field): string {
  switch (holds.kind) {
    case 'attribute':
      return dotted(holds.attribute.name);
    case 'machine':
      return dotted(holds.machine.name);
    case 'participants':
      return 'participants';
    case 'links': {
      const { association, name } = holds.end;
      return association.isPlain ? dotted(otherEnd(holds.end).name) : dotted(association.name, name);
    }
  }
}

export class Terms {
  readonly names = new MaudeNames();
  readonly #refusals: Diagnostic[] = [];
  /** Operations that count or compare letters, which Maude does right only for ASCII. */
  readonly #letterwise: { name: string; range: Range }[] = [];
  #hasWideText = false;
  readonly #objects = new Set<ObjectRef>();
  readonly #declaredObjects = new Set<ObjectRef>();

  /** `what` starts a sentence. The translation goes on, to find all that it must refuse, and then `finish` throws. */
  refuse(range: Range, what: string, advice = ''): string {
    this.#refusals.push(diagnosticAt(range, `${what} is not translated to Maude.${advice && ` ${advice}`}`));
    return 'null';
  }

  noteLetterwise(name: string, range: Range): void {
    this.#letterwise.push({ name, range });
  }

  finish(): void {
    for (const { name, range } of this.#hasWideText ? this.#letterwise : []) {
      this.refuse(range, `With text that is not ASCII, '${name}'`, "Maude's strings hold bytes.");
    }
    const distinct = new Map(this.#refusals.map((each) => [`${each.file} ${each.start} ${each.message}`, each]));
    if (distinct.size > 0) throw new InputError([...distinct.values()]);
  }

  string(text: string): string {
    return `"${text.replace(/["\\]|[^ -~]/gu, escaped)}"`;
  }

  /** A string that OCL can come upon. */
  text(text: string): string {
    this.#hasWideText ||= /\P{ASCII}/u.test(text);
    return this.string(text);
  }

  /** It names both the sort and its constant. */
  classifier(classifier: Class | Enumeration): string {
    return this.names.of(classifier, dotted(classifier.name));
  }

  literal(literal: EnumLiteral): string {
    return this.names.of(literal, dotted(literal.name), dotted(literal.enumeration.name, literal.name));
  }

  association(association: Association): string {
    return this.names.constant('Association', association, dotted(association.name));
  }

  /** Classes share the name of a feature, unless one of them has it twice. */
  feature(field: Field): string {
    const { holds, owner } = field;
    const name = plainNameOf(field);
    if (holds.kind === 'participants') return name;
    const sort =
      holds.kind === 'links' && holds.end.association.isPlain && isSingle(otherEnd(holds.end))
        ? 'SingleRole'
        : 'Feature';
    const isShared = !owner.descendants.some(({ fields }) =>
      fields.some((other) => other !== field && plainNameOf(other) === name),
    );
    return this.names.constant(sort, isShared ? `${sort} ${name}` : field, name);
  }

  derived(attribute: Attribute): string {
    return this.names.constant(
      'Derived',
      attribute,
      dotted(attribute.name),
      dotted(attribute.owner.name, attribute.name),
    );
  }

  /** What a call names, before it is dispatched. */
  operation({ name }: Operation): string {
    return this.names.constant('Operation', `Operation ${name}`, dotted(name));
  }

  method(operation: Operation): string {
    const isQuery = operation.query !== undefined || operation === operation.owner.construction;
    return this.names.constant(isQuery ? 'Query' : 'Method', operation, dotted(operation.owner.name, operation.name));
  }

  object(object: ObjectRef): string {
    this.#objects.add(object);
    return this.names.constant('Oid', object, dotted(object.name));
  }

  /** Of what is new since the last call. */
  takeDeclarations(): string[] {
    const objects = [...this.#objects].filter((object) => !this.#declaredObjects.has(object));
    const equations = objects.map((object) => {
      const [constant, ofClass, name] = [this.object(object), this.classifier(object.class), this.string(object.name)];
      this.#declaredObjects.add(object);
      return `eq obj(${ofClass}, ${name}) = ${constant} .  eq typeOf(${constant}) = ${ofClass} .  eq nameOf(${constant}) = ${name} .`;
    });
    return [...this.names.takeDeclarations(), ...equations];
  }

  /** An object without a constant of its own is spelt out, as Maude prints it. */
  printedObject(object: ObjectRef): string {
    return this.#objects.has(object)
      ? this.object(object)
      : `obj(${this.classifier(object.class)}, ${this.string(object.name)})`;
  }

  partNames(names: Iterable<string>): string {
    return listOf([...names].map((name) => `str(${this.string(name)})`));
  }

  /** `place` is where to report a value that Maude has no term for. */
  value(value: Value, place: Range, object = (each: ObjectRef) => this.object(each)): string {
    const all = (values: readonly Value[]): string[] => values.map((each) => this.value(each, place, object));
    if (value === Infinity) return this.refuse(place, "The unlimited natural '*'");
    if (typeof value === 'boolean') return `bool(${value})`;
    if (typeof value === 'string') return `str(${this.text(value)})`;
    if (value === null || typeof value === 'number') return String(value);
    switch (value.kind) {
      case 'real':
        return `real(${floatText(value.value)})`;
      case 'enum':
        return this.literal(value);
      case 'object':
        return object(value);
      case 'tuple':
        return `record(Tuple, ${this.partNames(value.names)}, ${listOf(all(value.values))})`;
      case 'data':
        return `record(${this.classifier(value.class)}, ${this.partNames(value.class.attributes.keys())}, ${listOf(all(value.values))})`;
      default:
        return `${value.kind}{${all(value.items).join(', ') || 'empty'}}`;
    }
  }

  #link(link: Link, linkObject?: ObjectRef): string {
    const items = [...identityOf(link), ...(linkObject ? [linkObject] : [])];
    return `Link{${items.map((item) => this.value(item, link.association.nameRange)).join(', ')}}`;
  }

  #fieldValue(state: Snapshot, object: ObjectRef, field: Field): string {
    const { holds } = field;
    if (holds.kind === 'participants') {
      const link = linkOfObject(state, object);
      return link ? this.#link(link) : 'null';
    }
    if (holds.kind !== 'links') {
      return this.value(
        state.read(object, field),
        (holds.kind === 'attribute' ? holds.attribute : holds.machine).nameRange,
      );
    }
    const { end } = holds;
    const links = storedLinksAt(state, object, end).map((link) =>
      end.association.isPlain ? this.object(link.objects[otherEnd(end).index]) : this.#link(link, link.linkObject),
    );
    return `${cellKind(end)}{${links.join(', ') || 'empty'}}`;
  }

  /** A line for each object. */
  configuration(state: Snapshot): string[] {
    const objects = state.objects().map((object) => {
      const attributes = object.class.fields.map(
        (field) => `${this.feature(field)} : ${this.#fieldValue(state, object, field)}`,
      );
      return `< ${this.object(object)} : ${this.classifier(object.class)} | ${attributes.join(', ') || 'none'} >`;
    });
    return objects.length > 0 ? objects : ['none'];
  }
}
