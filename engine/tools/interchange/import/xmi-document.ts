// Look-ups in a UML XMI file, whichever way it writes references and values.
import { quoteString } from '../../../language/values/print.ts';
import { ownAnnotationSource, userAnnotationPrefix } from '../xmi-marks.ts';
import { nameClassifiers } from './classifier-names.ts';
import type { Drafted, TypedName } from './draft.ts';
import { type Bounds, boundedType, defaultValueOf, missingType } from './foreign-types.ts';
import { legalLiteral } from './names.ts';
import type { ImportReport } from './report.ts';
import { type TypeScope, writtenType } from './written-types.ts';
import { childOf, childrenOf, detailsOf, isSet, nameOf, propertyOf, type Tag, tagsWithin } from './xml.ts';

const classKinds = /^(Class|Interface|AssociationClass|Signal|DataType|Enumeration)$/;

/** What Clew's own export adds where UML has no place for something. */
export function markOf(tag: Tag, key: string): string | undefined {
  const marks = childrenOf(tag, 'eAnnotations').filter((each) => propertyOf(each, 'source') === ownAnnotationSource);
  return marks.flatMap(detailsOf).find((detail) => detail.key === key)?.value;
}

export function annotationsOf(tag: Tag): string[] {
  return childrenOf(tag, 'eAnnotations').flatMap((annotation) => {
    const source = propertyOf(annotation, 'source') ?? '';
    if (!source.startsWith(userAnnotationPrefix)) return [];
    const values = detailsOf(annotation).map(({ key, value }) => (value === '' ? key : `${key}=${quoteString(value)}`));
    return [`@${source.slice(userAnnotationPrefix.length)}(${values.join(', ')})`];
  });
}

function boundOf(tag: Tag, name: 'lower' | 'upper'): number {
  const specification = childOf(tag, `${name}Value`);
  const text = specification
    ? (propertyOf(specification, 'value') ?? propertyOf(specification, 'body') ?? '0')
    : (tag.attributes.get(name) ?? '1');
  return /^\d+$/.test(text) ? Number(text) : name === 'lower' ? 0 : Infinity;
}

export const boundsOf = (tag: Tag): Bounds => ({
  lower: boundOf(tag, 'lower'),
  upper: boundOf(tag, 'upper'),
  isOrdered: isSet(tag, 'isOrdered'),
  isUnique: isSet(tag, 'isUnique', true),
});

const textsOf = (tag: Tag, name: string): string[] =>
  [tag.attributes.get(name) ?? [], childrenOf(tag, name).map(({ text }) => text)].flat();

/** The body of an opaque expression or behaviour that is in this language, or in none that is named. */
export function bodyIn(opaque: Tag, language: RegExp): string | undefined {
  const languages = textsOf(opaque, 'language');
  const index = languages.length === 0 ? 0 : languages.findIndex((each) => language.test(each));
  const body: string | undefined = textsOf(opaque, 'body')[index];
  return body?.trim() || undefined;
}

export const notWrittenIn = (opaque: Tag | undefined, language: string): string =>
  opaque && textsOf(opaque, 'language').length > 0 && textsOf(opaque, 'body').some((body) => body.trim() !== '')
    ? `it is written in ${textsOf(opaque, 'language').join(' and ')}, not in ${language}`
    : `it has no ${language}`;

const hasFeatures = (tag: Tag): boolean => childrenOf(tag, 'ownedAttribute', 'ownedOperation').length > 0;

/** A data type without features is only a name, such as `Date`. Some tools make a class of `int` or `List<Book>`. */
const isBareType = (tag: Tag): boolean =>
  (tag.type === 'DataType' || /^(int|float|double|bool(ean)?|long|char|void|[sS]tring)$|[<[]/.test(nameOf(tag))) &&
  tag.type !== 'Enumeration' &&
  !hasFeatures(tag) &&
  !childOf(tag, 'generalization');

const isClassLike = (tag: Tag): boolean =>
  classKinds.test(tag.type ?? '') ||
  (/^(Component|Actor|Node|Device|Artifact)$/.test(tag.type ?? '') && hasFeatures(tag));

export class XmiDocument {
  readonly report: ImportReport;
  /** The packaged elements, and the classifiers nested in classes. */
  readonly elements: Tag[] = [];
  readonly packages: Tag[] = [];
  /** Of the classes and enumerations that the model will have. */
  readonly names: ReadonlyMap<Tag, string>;
  /** Clew wrote it, so nothing in it needs repair. */
  readonly isNative: boolean;
  readonly #byId = new Map<string, Tag>();
  readonly #types: TypeScope;
  readonly #comments = new Map<Tag, string>();

  constructor(root: Tag, packages: readonly Tag[], report: ImportReport) {
    this.report = report;
    this.isNative = markOf(packages[0], 'exporter') !== undefined;
    const tags = tagsWithin(root);
    for (const tag of tags) {
      const id = tag.attributes.get('xmi:id');
      if (id !== undefined && !this.#byId.has(id)) this.#byId.set(id, tag);
    }
    for (const comment of tags.filter(({ name }) => name === 'ownedComment')) {
      const subject = this.follow(comment, 'annotatedElement').at(0) ?? comment.parent ?? root;
      this.#comments.set(subject, [this.#comments.get(subject), propertyOf(comment, 'body')].join('\n'));
    }
    for (const each of packages) this.#collect(each);
    const parents = new Set(tags.flatMap((tag) => this.follow(tag, 'general')));
    const isKept = (tag: Tag): boolean => isClassLike(tag) && (this.isNative || parents.has(tag) || !isBareType(tag));
    this.names = nameClassifiers(this.elements.filter(isKept), report);
    const natures = new Map([...this.names].map(([tag, name]) => [name, tag.type]));
    const isEnumeration = (name: string): boolean => natures.get(name) === 'Enumeration';
    this.#types = { report, isEnumeration, isClass: (name) => natures.has(name) && !isEnumeration(name) };
  }

  #collect(container: Tag): void {
    const isPackage = (tag: Tag): boolean => /^(Package|Model|Profile)$/.test(tag.type ?? tag.name);
    if (isPackage(container)) this.packages.push(container);
    for (const tag of childrenOf(
      container,
      'packagedElement',
      'ownedMember',
      'ownedType',
      'nestedPackage',
      'nestedClassifier',
    )) {
      if (tag.attributes.has('xmi:idref') || tag.attributes.has('href')) continue;
      if (!isPackage(tag)) this.elements.push(tag);
      this.#collect(tag);
    }
  }

  /** The elements of this file that a property refers to. */
  follow(tag: Tag, property: string): Tag[] {
    const ids = [
      ...(tag.attributes.get(property)?.split(/\s+/) ?? []),
      ...childrenOf(tag, property).map(({ attributes }) => attributes.get('xmi:idref') ?? attributes.get('href')),
    ];
    return ids.flatMap((id) => this.#byId.get(id?.replace(/^#/, '') ?? '') ?? []);
  }

  /** Through an `href` too, which names the file before its `#`. */
  elementWithId(id: string | undefined): Tag | undefined {
    return this.#byId.get(id?.replace(/^.*#/, '') ?? '');
  }

  /** The name of the class or enumeration that a property refers to. */
  classifierAt(tag: Tag, property: string): string | undefined {
    const target = this.follow(tag, property).at(0);
    return target && this.names.get(target);
  }

  nameOf(tag: Tag): string {
    return this.names.get(tag) ?? this.report.name(nameOf(tag).replace(/\s*\(\s*\)\s*$/, ''), tag.range);
  }

  /** `undefined` for an element without a name. */
  optionalNameOf(tag: Tag): string | undefined {
    return nameOf(tag).trim() === '' ? undefined : this.nameOf(tag);
  }

  described(tag: Tag): Omit<Drafted, 'name'> {
    return { origin: tag.range, comment: this.#comments.get(tag), annotations: annotationsOf(tag) };
  }

  drafted(tag: Tag): Drafted {
    return { name: this.nameOf(tag), ...this.described(tag) };
  }

  typedName(tag: Tag): TypedName {
    return { name: this.nameOf(tag), type: this.typeOf(tag) };
  }

  typeOf(tag: Tag): string {
    const bounds = boundsOf(tag);
    if (bounds.upper === 0)
      this.report.change(tag.range, `'${nameOf(tag)}' has an upper bound of 0: it became one value. Was * meant?`);
    return boundedType(this.elementTypeOf(tag), bounds);
  }

  elementTypeOf(tag: Tag): string {
    const target = this.follow(tag, 'type').at(0);
    const known =
      target && (this.names.get(target) ?? (markOf(target, 'oclType') === undefined ? undefined : nameOf(target)));
    if (known) return known;
    const written = this.writtenTypeOf(tag);
    return written ? writtenType(written, tag.range, this.#types) : missingType(nameOf(tag), tag.range, this.report);
  }

  /** The name that the file has for the type of an element. */
  writtenTypeOf(tag: Tag): string | undefined {
    const target = this.follow(tag, 'type').at(0);
    if (target) return nameOf(target);
    const link = childOf(tag, 'type');
    const paths = link && tagsWithin(link).map(({ attributes }) => attributes.get('referentPath'));
    const written =
      paths?.find(Boolean) ??
      link?.attributes.get('href') ??
      link?.attributes.get('xmi:idref') ??
      tag.attributes.get('type');
    return written
      ?.replace(/^.*(#|\/|^EA[^_]*_)/, '')
      .replace(/_id$/, '')
      .replace(/__$/, '[]');
  }

  /** A value specification as OCL, if it can be. `type` is what is expected of it. */
  oclOf(value: Tag, type = 'Boolean'): string | undefined {
    const text = propertyOf(value, 'value');
    switch (value.type) {
      case 'LiteralNull':
        return 'null';
      case 'LiteralBoolean':
        return text ?? 'false';
      case 'LiteralInteger':
      case 'LiteralReal':
      case 'LiteralUnlimitedNatural':
        return text ?? '0';
      case 'LiteralString': {
        const bare = this.isNative ? text : text?.replace(/^(["'])(.*)\1$/, '$2');
        if (type === 'String') return quoteString(bare ?? '');
        return value.name === 'defaultValue' && bare
          ? defaultValueOf(bare, type, this.#types.isEnumeration(type))
          : text;
      }
      case 'InstanceValue': {
        const literal = this.follow(value, 'instance').at(0);
        const enumeration = literal?.parent && this.names.get(literal.parent);
        return literal && enumeration && `${enumeration}::${legalLiteral(nameOf(literal))}`;
      }
      default:
        // People write OCL and leave the language at the tool's default.
        return (
          bodyIn(value, /OCL/i) ??
          textsOf(value, 'body').find((body) => /\bself\.|\w->\w+\(|^\s*(context|inv)\b/.test(body))
        );
    }
  }

  /** The OCL of a constraint. One without is reported. */
  conditionOf(rule: Tag): string | undefined {
    const specification = childOf(rule, 'specification');
    const text = specification && this.oclOf(specification);
    const written = specification && bodyIn(specification, /^/);
    if (!text)
      this.report.omit(rule.range, `Constraint '${nameOf(rule)}'`, notWrittenIn(specification, 'OCL'), written);
    return text || undefined;
  }

  /** Reports an element of a kind that a class model does not have. */
  omit(tag: Tag, reason = 'a class model has no such element', text?: string): void {
    const name = nameOf(tag);
    this.report.omit(tag.range, `${tag.type ?? tag.name}${name === '' ? '' : ` '${name}'`}`, reason, text);
  }
}
