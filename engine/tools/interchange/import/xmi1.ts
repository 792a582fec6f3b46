// Reads XMI 1, as ArgoUML, Umbrello and Enterprise Architect write UML 1, by way of the UML 2 model that it stands for.
import type { Draft } from './draft.ts';
import { placedBox } from './enterprise-architect.ts';
import type { ImportReport } from './report.ts';
import { aggregationAt, boundsTags, commentTags, constraintTag, defaultTags } from './uml-tags.ts';
import { readDocument } from './xmi.ts';
import { XmiDocument } from './xmi-document.ts';
import { childrenOf, madeTag, nameOf, type Tag, tagsWithin } from './xml.ts';

/** XMI 1.0 spells out the whole path: `Foundation.Core.Class`, `Foundation.Core.ModelElement.name`. */
const kindOf = ({ name }: Tag): string => name.slice(name.lastIndexOf('.') + 1);

const holdersOf = (tag: Tag, property: string): Tag[] => tag.children.filter((child) => kindOf(child) === property);

const partsOf = (tag: Tag, property: string): Tag[] => holdersOf(tag, property).flatMap(({ children }) => children);

const idOf = ({ attributes }: Tag): string | undefined =>
  attributes.get('xmi.id') ?? attributes.get('xmi.idref') ?? attributes.get('href');

/** A property is an attribute, or a child with a value, a text or a reference. */
function valueOf(tag: Tag, property: string): string | undefined {
  const holder = holdersOf(tag, property).at(0);
  const part = holder?.children.at(0);
  return (
    tag.attributes.get(property) ?? holder?.attributes.get('xmi.value') ?? (part ? idOf(part) : holder?.text.trim())
  );
}

function taggedValue(tag: Tag, key: string): string | undefined {
  const tagged = partsOf(tag, 'taggedValue').find((each) => valueOf(each, 'tag') === key);
  return tagged && valueOf(tagged, 'value');
}

/** ArgoUML refers to the types of its profile by the ends of these identifiers. */
const profileTypes = new Map([
  ['087C', 'Integer'],
  ['087D', 'Integer'],
  ['087E', 'String'],
  ['0880', 'Boolean'],
]);

class Uml1Reader {
  readonly #byId = new Map<string | undefined, Tag>();

  constructor(root: Tag) {
    for (const tag of tagsWithin(root)) if (tag.attributes.has('xmi.id')) this.#byId.set(idOf(tag), tag);
  }

  #tag(tag: Tag, role: string, type: string, properties = {}, children: readonly Tag[] = []): Tag {
    const given = {
      'xmi:id': idOf(tag),
      name: valueOf(tag, 'name'),
      isAbstract: valueOf(tag, 'isAbstract'),
      isStatic: String(valueOf(tag, 'ownerScope') === 'classifier'),
      isOrdered: String(valueOf(tag, 'ordering') === 'ordered'),
    };
    const comments = commentTags(tag.attributes.get('comment') ?? taggedValue(tag, 'documentation'), tag.range);
    return madeTag(role, type, tag.range, { ...given, ...properties }, [...comments, ...children]);
  }

  #multiplicity(tag: Tag): string | undefined {
    const written = valueOf(tag, 'multiplicity');
    const holder = this.#byId.get(written) ?? holdersOf(tag, 'multiplicity').at(0);
    const ranges = (holder ? tagsWithin(holder) : []).filter((each) => kindOf(each) === 'MultiplicityRange');
    const intervals = ranges.map((each) => `${valueOf(each, 'lower') ?? 0}..${valueOf(each, 'upper') ?? 1}`);
    const [lower = 0, upper] = ['lowerBound', 'upperBound'].map((key) => taggedValue(tag, key));
    const text = intervals.join(',') || tag.attributes.get('multiplicity') || (upper && `${lower}..${upper}`);
    return text?.replaceAll('-1', '*');
  }

  #typed(tag: Tag, role: string, properties = {}): Tag {
    const reference = valueOf(tag, 'type');
    const type = this.#byId.has(reference)
      ? reference
      : (taggedValue(tag, 'type') ?? profileTypes.get(reference?.slice(-4) ?? '') ?? reference);
    const expression = partsOf(tag, 'initialValue').at(0);
    const first = tag.attributes.get('initialValue') ?? (expression && valueOf(expression, 'body'));
    const children = [...boundsTags(this.#multiplicity(tag), tag.range), ...defaultTags(first, tag.range)];
    return this.#tag(tag, role, 'Property', { type, ...properties }, children);
  }

  #features(tag: Tag): Tag[] {
    return [...partsOf(tag, 'feature'), ...partsOf(tag, 'literal'), ...tag.children].flatMap((feature) => {
      const kind = kindOf(feature);
      if (kind === 'Attribute') return this.#typed(feature, 'ownedAttribute');
      if (kind === 'EnumerationLiteral') return this.#tag(feature, 'ownedLiteral', kind);
      if (kind !== 'Operation') return [];
      const parameters = partsOf(feature, 'parameter').map((each) =>
        this.#typed(each, 'ownedParameter', { direction: valueOf(each, 'kind') }),
      );
      return this.#tag(feature, 'ownedOperation', kind, {}, parameters);
    });
  }

  #ends(tag: Tag): Tag[] {
    return partsOf(tag, 'connection').map((end, index, ends) => {
      const opposite = ends.length === 2 ? valueOf(ends[1 - index], 'aggregation') : undefined;
      const properties = {
        type: valueOf(end, 'participant') ?? valueOf(end, 'type'),
        aggregation: aggregationAt(opposite),
      };
      const unstated = valueOf(end, 'aggregation') === 'composite' ? '0..1' : '*';
      const bounds = boundsTags(`${this.#multiplicity(end) ?? ''} ${unstated}`, end.range);
      return this.#tag(end, 'ownedEnd', 'Property', properties, bounds);
    });
  }

  #constraint(tag: Tag, owner: Tag): Tag {
    const expression = partsOf(tag, 'body').at(0);
    const [body, language] = ['body', 'language'].map((key) => expression && valueOf(expression, key));
    const constrainedElement = valueOf(tag, 'constrainedElement') ?? idOf(owner);
    const name = valueOf(tag, 'name');
    return constraintTag('packagedElement', tag.range, {
      name: body && name,
      body: body ?? name,
      language,
      constrainedElement,
    });
  }

  #stereotypeOf(tag: Tag): string {
    const written = valueOf(tag, 'stereotype');
    const declared = this.#byId.get(written ?? '') ?? partsOf(tag, 'stereotype').at(0);
    return ((declared ? valueOf(declared, 'name') : written) ?? '').toLowerCase();
  }

  elementsOf(tag: Tag, owner: Tag): Tag[] {
    const kind = kindOf(tag);
    if (!tag.attributes.has('xmi.id') && !valueOf(tag, 'name')) return [];
    if (/^(Stereotype|TagDefinition|TaggedValue|Diagram|Multiplicity|Comment)$/.test(kind)) return [];
    if (valueOf(tag, 'name') === 'EARootClass') return [];
    if (kind === 'Constraint') return [this.#constraint(tag, owner)];
    const first = (...keys: string[]): string | undefined => keys.map((key) => valueOf(tag, key)).find(Boolean);
    if (
      kind === 'Generalization' ||
      kind === 'Abstraction' ||
      (kind === 'Dependency' && taggedValue(tag, 'ea_type') === 'Realisation')
    ) {
      const ends = { client: first('child', 'subtype', 'client'), supplier: first('parent', 'supertype', 'supplier') };
      return [this.#tag(tag, 'packagedElement', 'Realization', ends)];
    }
    const type = kind === 'Class' && /^enum(eration)?$/.test(this.#stereotypeOf(tag)) ? 'Enumeration' : kind;
    const owned = [...partsOf(tag, 'ownedElement'), ...partsOf(tag, 'constraint')];
    const literals = owned.filter((each) => kindOf(each) === 'EnumerationLiteral');
    return [
      this.#tag(tag, 'packagedElement', type === 'Primitive' ? 'PrimitiveType' : type, {}, [
        ...this.#features(tag),
        ...literals.map((each) => this.#tag(each, 'ownedLiteral', 'EnumerationLiteral')),
        ...this.#ends(tag),
        ...owned.filter((each) => !literals.includes(each)).flatMap((each) => this.elementsOf(each, tag)),
      ]),
    ];
  }
}

export function readXmi1(root: Tag, report: ImportReport): Draft {
  const reader = new Uml1Reader(root);
  const elements = childrenOf(root, 'XMI.content').flatMap((content) =>
    content.children.flatMap((each) => reader.elementsOf(each, content)),
  );
  const model = madeTag('Model', 'Model', root.range, { name: elements.at(0)?.attributes.get('name') }, elements);
  const xmi = new XmiDocument(model, [model], report);
  const draft = readDocument(xmi);
  for (const diagram of tagsWithin(root).filter(({ attributes }) => attributes.get('diagramType') === 'ClassDiagram')) {
    draft.views.push({ title: nameOf(diagram), boxes: tagsWithin(diagram).flatMap((each) => placedBox(each, xmi)) });
  }
  return draft;
}
