// Reads an Ecore metamodel, with the OCL in its annotations.
import { multiplicityText } from '../multiplicity.ts';
import { annotatedInvariants, annotatedOperation, annotatedProperty, detailsFrom, oclOf } from './annotated-ocl.ts';
import { nameClassifiers } from './classifier-names.ts';
import { type Draft, type DraftClass, type Drafted, type DraftEnd, emptyDraft } from './draft.ts';
import {
  type Bounds,
  boundedType,
  boundsInvariant,
  defaultValueOf,
  missingType,
  outsideType,
} from './foreign-types.ts';
import { freeName, legalLiteral, legalTypeName, stemOf } from './names.ts';
import type { ImportReport } from './report.ts';
import { childOf, childrenOf, isSet, nameOf, propertyOf, type Tag, tagsWithin } from './xml.ts';

function boundsOf(tag: Tag): Bounds {
  const upper = Number(propertyOf(tag, 'upperBound') ?? 1);
  return {
    lower: Number(propertyOf(tag, 'lowerBound') ?? 0),
    upper: upper < 0 ? Infinity : upper,
    isOrdered: isSet(tag, 'ordered', true),
    isUnique: isSet(tag, 'unique', true),
  };
}

/** A reference may come with the kind of its target: `ecore:EClass other.ecore#//Book`. */
function referencesIn(tag: Tag, property: string, generic: string): string[] {
  const written = [
    tag.attributes.get(property),
    ...childrenOf(tag, property).map((child) => child.attributes.get('href')),
    ...childrenOf(tag, generic).map((child) => child.attributes.get('eClassifier')),
  ];
  return written.flatMap((each) => each?.split(/\s+/) ?? []).filter((each) => each !== '' && !/^\w+:\w+$/.test(each));
}

const lastSegment = (reference: string): string => reference.replace(/^.*[/#]/, '');

class EcoreReader {
  readonly draft: Draft;
  readonly #report: ImportReport;
  readonly #packages: readonly Tag[];
  readonly #names: Map<Tag, string>;
  readonly #byId = new Map<string | undefined, Tag>();
  /** References whose association was made from the opposite one. */
  readonly #paired = new Set<Tag>();
  readonly #standIns = new Map<string, string>();

  constructor(packages: readonly Tag[], report: ImportReport) {
    this.#report = report;
    this.#packages = packages;
    const tags = packages.flatMap(tagsWithin);
    for (const tag of tags) if (tag.attributes.has('xmi:id')) this.#byId.set(tag.attributes.get('xmi:id'), tag);
    const classifiers = tags.filter(({ name, type }) => name === 'eClassifiers' && type !== 'EDataType');
    this.#names = nameClassifiers(classifiers, report);
    const [first] = packages;
    this.draft = emptyDraft(this.#drafted(first, nameOf(first) || stemOf(first.range.file.path)));
    for (const [tag, name] of this.#names) {
      if (tag.type === 'EEnum') this.#enumeration(tag, name);
      else this.#class(tag, name);
    }
  }

  #drafted(tag: Tag, name = nameOf(tag)): Drafted {
    const comment = detailsFrom(tag, /GenModel$/).find(({ key }) => key === 'documentation')?.value;
    return { name: this.#report.name(name, tag.range), origin: tag.range, comment };
  }

  /** `#//sub/Book/title`, `#/1/Book` or an identifier. Another file is never opened. */
  #resolve(reference: string | undefined): Tag | undefined {
    if (reference === undefined) return undefined;
    const [file, fragment] = reference.includes('#') ? reference.split('#') : ['', reference];
    const [first] = this.#packages;
    const isOwn = file === '' || file === propertyOf(first, 'nsURI') || stemOf(file) === stemOf(first.range.file.path);
    if (!isOwn) return undefined;
    if (!fragment.startsWith('/')) return this.#byId.get(fragment);
    const [, root, ...path] = fragment.split('/');
    const start = this.#packages.at(Number(root) || 0);
    return path.reduce((tag, name) => tag?.children.find((child) => nameOf(child) === name), start);
  }

  #targetOf(tag: Tag): Tag | undefined {
    return this.#resolve(referencesIn(tag, 'eType', 'eGenericType').at(0));
  }

  #elementType(tag: Tag): string | undefined {
    const reference = referencesIn(tag, 'eType', 'eGenericType').at(0);
    if (reference === undefined) return childOf(tag, 'eGenericType') ? 'OclAny' : undefined;
    const target = this.#resolve(reference);
    const javaName = target && propertyOf(target, 'instanceClassName')?.replace(/^.*\./, '');
    const outside = javaName ?? (target ? nameOf(target) : lastSegment(reference));
    return (target && this.#names.get(target)) ?? outsideType(outside, tag.range, this.#report);
  }

  #typeOf(tag: Tag): string {
    return boundedType(this.#elementType(tag) ?? missingType(nameOf(tag), tag.range, this.#report), boundsOf(tag));
  }

  #enumeration(tag: Tag, name: string): void {
    const literals = childrenOf(tag, 'eLiterals').map((each) =>
      this.#report.name(nameOf(each), each.range, legalLiteral),
    );
    this.draft.enumerations.push({ ...this.#drafted(tag, name), literals });
  }

  #class(tag: Tag, name: string): void {
    const isAbstract = isSet(tag, 'abstract') || isSet(tag, 'interface');
    const members = { parents: [], attributes: [], operations: [] };
    const drafted: DraftClass = { ...this.#drafted(tag, name), nature: 'class', isAbstract, ...members };
    this.draft.classes.push(drafted);
    for (const reference of referencesIn(tag, 'eSuperTypes', 'eGenericSuperTypes')) {
      const target = this.#resolve(reference);
      const parent = target && this.#names.get(target);
      const what = `That '${name}' inherits from '${lastSegment(reference)}'`;
      if (parent !== undefined) drafted.parents.push(parent);
      else if (lastSegment(reference) !== 'EObject') this.#report.omit(tag.range, what, 'it is not in this file');
    }
    for (const parameter of childrenOf(tag, 'eTypeParameters')) {
      this.#report.change(parameter.range, `The type parameter '${nameOf(parameter)}' became OclAny.`);
    }
    for (const feature of childrenOf(tag, 'eStructuralFeatures')) this.#feature(feature, drafted);
    for (const operation of childrenOf(tag, 'eOperations')) this.#operation(operation, drafted);
    this.draft.clauses.push(...annotatedInvariants(tag, name, this.#report));
  }

  /** A class of another file, which is never opened, is known only by its name. */
  #standIn(reference: Tag): string | undefined {
    const given = lastSegment(referencesIn(reference, 'eType', 'eGenericType').at(0) ?? 'EObject');
    if (given === 'EObject') return undefined;
    const known = this.#standIns.get(given);
    if (known !== undefined) return known;
    const taken = [...this.#names.values(), ...this.#standIns.values()];
    const name = freeName(legalTypeName(given), (each) => taken.includes(each));
    const members = { parents: [], attributes: [], operations: [] };
    this.draft.classes.push({ name, origin: reference.range, nature: 'class', isAbstract: false, ...members });
    this.#report.change(reference.range, `The class '${given}' is not in this file: an empty '${name}' stands in.`);
    this.#standIns.set(given, name);
    return name;
  }

  #feature(tag: Tag, owner: DraftClass): void {
    const drafted = this.#drafted(tag);
    const base = { class: owner.name, property: drafted.name };
    const target = this.#targetOf(tag);
    const targetClass = tag.type === 'EReference' ? (target ? this.#names.get(target) : this.#standIn(tag)) : undefined;
    const rule = annotatedProperty(tag, base, isSet(tag, 'derived'));
    if (rule) this.draft.clauses.push(rule);
    else if (isSet(tag, 'derived'))
      this.#report.change(tag.range, `'${owner.name}::${nameOf(tag)}' is derived, but not in OCL: it is stored.`);

    // An association end can be neither a bag nor given a first value, and a derived one needs no way back.
    const bounds = boundsOf(tag);
    const isLink = tag.attributes.has('eOpposite') || (!rule && (bounds.isUnique || isSet(tag, 'containment')));
    if (targetClass !== undefined && isLink) return this.#association(tag, owner, targetClass);
    const type = targetClass === undefined ? this.#typeOf(tag) : boundedType(targetClass, bounds);
    owner.attributes.push({ ...drafted, type });
    this.draft.clauses.push(...boundsInvariant(owner.name, drafted.name, bounds, tag.range));
    const literal = propertyOf(tag, 'defaultValueLiteral');
    if (literal !== undefined && (literal !== '' || type === 'String') && !rule) {
      const text = defaultValueOf(literal, type, target?.type === 'EEnum');
      this.draft.clauses.push({ kind: 'init', ...base, text, origin: tag.range, declaredAt: tag.range });
    }
  }

  #end(reference: Tag, ofClass: string): DraftEnd {
    const bounds = boundsOf(reference);
    const isOrdered = bounds.isOrdered && bounds.upper > 1;
    return { class: ofClass, role: this.#drafted(reference).name, multiplicity: multiplicityText([bounds]), isOrdered };
  }

  #association(reference: Tag, owner: DraftClass, target: string): void {
    if (this.#paired.has(reference)) return;
    const named = this.#resolve(propertyOf(reference, 'eOpposite'));
    const opposite = named === reference ? undefined : named;
    if (named === reference)
      this.#report.omit(
        reference.range,
        `That '${nameOf(reference)}' is its own opposite`,
        'an association has two ends',
      );
    if (opposite) this.#paired.add(opposite);
    const contains = isSet(reference, 'containment');
    const isContained = opposite !== undefined && isSet(opposite, 'containment');
    const far = this.#end(reference, target);
    const near = opposite
      ? this.#end(opposite, owner.name)
      : { class: owner.name, multiplicity: contains ? '0..1' : '*' };
    this.draft.associations.push({
      origin: reference.range,
      comment: this.#drafted(reference).comment,
      kind: contains || isContained ? 'composition' : 'association',
      ends: isContained ? [far, near] : [near, far],
    });
  }

  #operation(tag: Tag, owner: DraftClass): void {
    const given = childrenOf(tag, 'eParameters');
    const body = oclOf(tag).find(({ key }) => key === 'body');
    // EMF's way to declare an invariant that Java code can call.
    if (body && given.length === 2 && /EDiagnosticChain$/.test(propertyOf(given[0], 'eType') ?? '')) {
      const { name } = this.#drafted(tag);
      this.draft.clauses.push({ kind: 'inv', class: owner.name, name, text: body.value, origin: body.origin });
      return;
    }
    const drafted = this.#drafted(tag);
    const parameters = given.map((each) => ({ name: this.#drafted(each).name, type: this.#typeOf(each) }));
    const resultType = this.#elementType(tag) === undefined ? undefined : this.#typeOf(tag);
    owner.operations.push({ ...drafted, parameters, resultType });
    const target = { class: owner.name, operation: drafted.name, declaredAt: tag.range };
    this.draft.clauses.push(...annotatedOperation(tag, target, this.#report));
    for (const { origin, value } of body ? [] : detailsFrom(tag, /GenModel$/).filter(({ key }) => key === 'body')) {
      this.#report.omit(origin, `The body of '${owner.name}::${drafted.name}'`, 'it is written in Java', value);
    }
  }
}

export const readEcore = (packages: readonly Tag[], report: ImportReport): Draft =>
  new EcoreReader(packages, report).draft;
