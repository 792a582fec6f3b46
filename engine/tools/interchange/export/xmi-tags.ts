// The small parts that UML elements in XMI are made of.
import { typeName } from '../../../language/model/conformance.ts';
import type { Expression } from '../../../language/model/ir.ts';
import type { Element } from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import { ownAnnotationSource, userAnnotationPrefix } from '../xmi-marks.ts';
import { codeOf } from './declared.ts';
import type { XmlTag } from './xml-text.ts';

type Attributes = XmlTag['attributes'];

const primitives = 'pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml';

function annotationTag(source: string, details: Iterable<[string, string]>): XmlTag {
  const content = [...details].map(([key, value]) => ({ name: 'details', attributes: { key, value } }));
  return { name: 'eAnnotations', attributes: { source }, content };
}

/** What UML has no place for. */
export function marks(values: Readonly<Record<string, string | undefined>>): XmlTag[] {
  const details = Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return details.length > 0 ? [annotationTag(ownAnnotationSource, details)] : [];
}

export const annotationTags = ({ annotations }: Element): XmlTag[] =>
  annotations.map(({ name, values }) => annotationTag(userAnnotationPrefix + name, values));

export const languageTags = (language: string, body: string): XmlTag[] => [
  { name: 'language', content: language },
  { name: 'body', content: body },
];

/** Makes the tags of one file, and gives out its identifiers. */
export class XmiTags {
  readonly #ids = new Map<object, string>();
  /** Types that UML cannot spell, each declared as a data type with its OCL name. */
  readonly #oclTypes = new Map<string, object>();

  idOf(subject: object): string {
    const id = this.#ids.get(subject) ?? `_${this.#ids.size + 1}`;
    this.#ids.set(subject, id);
    return id;
  }

  idsOf(subjects: readonly object[]): string | undefined {
    return subjects.map((subject) => this.idOf(subject)).join(' ') || undefined;
  }

  /** `subject` is what other tags refer to it by. */
  tag(
    name: string,
    kind: string,
    subject: object,
    attributes: Attributes = {},
    content: readonly XmlTag[] = [],
  ): XmlTag {
    return { name, attributes: { 'xmi:type': `uml:${kind}`, 'xmi:id': this.idOf(subject), ...attributes }, content };
  }

  element(
    name: string,
    kind: string,
    element: Element,
    attributes: Attributes = {},
    content: readonly XmlTag[] = [],
  ): XmlTag {
    return this.tag(name, kind, element, { name: element.name, ...attributes }, [
      ...annotationTags(element),
      ...content,
    ]);
  }

  ocl(name: string, text: string): XmlTag {
    return this.tag(name, 'OpaqueExpression', {}, {}, languageTags('OCL', text));
  }

  /** A constraint without a name, which others refer to by its expression. */
  rule(expression: Expression | undefined, name = 'ownedRule'): XmlTag[] {
    return expression
      ? [this.tag(name, 'Constraint', expression, {}, [this.ocl('specification', codeOf(expression))])]
      : [];
  }

  bounds(lower: number, upper: number): XmlTag[] {
    return [
      this.tag('lowerValue', 'LiteralInteger', {}, { value: String(lower) }),
      this.tag('upperValue', 'LiteralUnlimitedNatural', {}, { value: upper === Infinity ? '*' : String(upper) }),
    ];
  }

  /** A collection is a multiplicity on the type of its elements. Any single value may be undefined. */
  typed(type: Type): { attributes: Attributes; content: XmlTag[] } {
    const kind = type.kind === 'collection' && type.collection !== 'Collection' ? type.collection : undefined;
    const element = kind && type.kind === 'collection' ? type.element : type;
    const isPrimitive = /^(Boolean|Integer|Real|String|UnlimitedNatural)$/.test(element.kind);
    const primitive = {
      name: 'type',
      attributes: { 'xmi:type': 'uml:PrimitiveType', href: `${primitives}#${element.kind}` },
    };
    return {
      attributes: {
        type: isPrimitive ? undefined : this.idOf(this.#declarationOf(element)),
        isOrdered: kind === 'Sequence' || kind === 'OrderedSet',
        isUnique: kind === 'Sequence' || kind === 'Bag' ? 'false' : undefined,
      },
      content: [...(isPrimitive ? [primitive] : []), ...this.bounds(0, kind ? Infinity : 1)],
    };
  }

  #declarationOf(type: Type): object {
    if (type.kind === 'class' || type.kind === 'enumeration') return type;
    const declaration = this.#oclTypes.get(typeName(type)) ?? type;
    this.#oclTypes.set(typeName(type), declaration);
    return declaration;
  }

  /** Of the types that were asked for so far. */
  oclTypeTags(): XmlTag[] {
    return [...this.#oclTypes].map(([name, type]) =>
      this.tag('packagedElement', 'PrimitiveType', type, { name }, marks({ oclType: 'true' })),
    );
  }
}
