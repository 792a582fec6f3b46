// Reads the class model in a UML 2 XMI file, as Eclipse Papyrus writes it.
import { type Draft, type DraftClass, emptyDraft } from './draft.ts';
import { readEnterpriseArchitect } from './enterprise-architect.ts';
import { boundsInvariant } from './foreign-types.ts';
import { legalLiteral, stemOf } from './names.ts';
import { papyrusViews } from './papyrus-notation.ts';
import type { ImportReport } from './report.ts';
import { associationOf } from './xmi-association.ts';
import { XmiClauses } from './xmi-clauses.ts';
import { boundsOf, markOf, XmiDocument } from './xmi-document.ts';
import { machineClauses } from './xmi-machine.ts';
import { childOf, childrenOf, isSet, nameOf, propertyOf, type Tag, tagsWithin } from './xml.ts';

/** These say nothing by themselves, or are read through what refers to them. */
const carriedElsewhere = /^(PrimitiveType|DataType|CallEvent|Class|Interface)$/;

const isRealization = ({ type = '' }: Tag): boolean => /^(Realization|InterfaceRealization|Generalization)$/.test(type);

class XmiReader {
  readonly draft: Draft;
  readonly #xmi: XmiDocument;
  readonly #report: ImportReport;
  readonly #clauses: XmiClauses;
  readonly #memberEnds: ReadonlySet<Tag>;

  constructor(xmi: XmiDocument) {
    this.#xmi = xmi;
    this.#report = xmi.report;
    const [top] = xmi.packages;
    const name = xmi.optionalNameOf(top) ?? xmi.report.name(stemOf(top.range.file.path), top.range);
    this.draft = emptyDraft({ name, ...xmi.described(top), isNative: xmi.isNative });
    this.#clauses = new XmiClauses(xmi, this.draft.clauses);
    this.#memberEnds = new Set(xmi.elements.flatMap((tag) => xmi.follow(tag, 'memberEnd')));
    for (const tag of xmi.elements) this.#element(tag);
    for (const tag of xmi.elements.filter(isRealization)) this.#realization(tag);
    if (!xmi.isNative)
      for (const comment of tagsWithin(top).filter((tag) => tag.name === 'ownedComment'))
        this.#clauses.comment(comment);
    for (const rule of xmi.packages.flatMap((each) => childrenOf(each, 'ownedRule'))) this.#clauses.invariant(rule);
  }

  #element(tag: Tag): void {
    const xmi = this.#xmi;
    if (isRealization(tag)) return;
    if (/^Association(Class)?$/.test(tag.type ?? ''))
      this.draft.associations.push(...associationOf(tag, xmi, this.#clauses));
    if (tag.type === 'Enumeration') {
      // Some tools list the literals as attributes.
      const listed = childOf(tag, 'ownedLiteral') ? 'ownedLiteral' : 'ownedAttribute';
      const literals = childrenOf(tag, listed)
        .filter((each) => !this.#memberEnds.has(each))
        .map((each) => this.#report.name(nameOf(each), each.range, legalLiteral));
      this.draft.enumerations.push({ ...xmi.drafted(tag), literals });
      for (const feature of childrenOf(tag, 'ownedAttribute', 'ownedOperation', 'ownedRule')) {
        if (feature.name !== listed && !this.#memberEnds.has(feature))
          xmi.omit(feature, 'an enumeration has only literals');
      }
    } else if (xmi.names.has(tag)) this.#class(tag);
    else if (tag.type === 'Constraint') this.#clauses.invariant(tag);
    else if (tag.type === 'Association') for (const rule of childrenOf(tag, 'ownedRule')) this.#clauses.invariant(rule);
    else if (!carriedElsewhere.test(tag.type ?? '')) xmi.omit(tag);
  }

  #realization(tag: Tag): void {
    const xmi = this.#xmi;
    const name = xmi.classifierAt(tag, 'client') ?? xmi.classifierAt(tag, 'specific');
    const heir = this.draft.classes.find((each) => each.name === name);
    if (heir) this.#parent(tag, heir);
    else xmi.omit(tag, 'it does not start at a class');
  }

  #parent(tag: Tag, heir: DraftClass): void {
    const parent = ['general', 'contract', 'supplier'].map((end) => this.#xmi.classifierAt(tag, end)).find(Boolean);
    if (parent !== undefined) heir.parents.push(parent);
    else this.#report.omit(tag.range, `A parent of '${heir.name}'`, 'it is no class of this file');
  }

  #class(tag: Tag): void {
    const xmi = this.#xmi;
    const drafted: DraftClass = {
      ...xmi.drafted(tag),
      nature: tag.type === 'DataType' ? 'dataType' : tag.type === 'Signal' ? 'signal' : 'class',
      isAbstract: isSet(tag, 'isAbstract') || tag.type === 'Interface',
      parents: [],
      attributes: [],
      operations: [],
    };
    const { name, origin } = drafted;
    this.draft.classes.push(drafted);
    if (tag.type === 'Interface') this.#report.change(origin, `The interface '${name}' became an abstract class.`);
    for (const child of tag.children) this.#member(child, drafted);
    this.#clauses.annotatedClass(tag, name);
  }

  #member(tag: Tag, owner: DraftClass): void {
    const xmi = this.#xmi;
    if (tag.attributes.has('xmi:idref')) return;
    switch (tag.name) {
      case 'generalization':
      case 'interfaceRealization':
        return this.#parent(tag, owner);
      case 'ownedAttribute':
        return this.#memberEnds.has(tag) ? undefined : this.#attribute(tag, owner);
      case 'ownedOperation':
        return this.#operation(tag, owner);
      case 'ownedRule':
        return this.#clauses.invariant(tag, owner.name);
      case 'ownedBehavior':
      case 'protocol':
        if (tag.type === 'ProtocolStateMachine') this.draft.clauses.push(...machineClauses(tag, owner.name, xmi));
        else if (xmi.follow(tag, 'specification').length === 0) xmi.omit(tag);
        return;
      case 'ownedReception':
      case 'ownedConnector':
      case 'ownedPort':
      case 'ownedTemplateSignature':
      case 'templateBinding':
        return xmi.omit(tag);
    }
  }

  #attribute(tag: Tag, owner: DraftClass): void {
    const attribute = { ...this.#xmi.drafted(tag), type: this.#xmi.typeOf(tag), isStatic: isSet(tag, 'isStatic') };
    owner.attributes.push(attribute);
    this.draft.clauses.push(...boundsInvariant(owner.name, attribute.name, boundsOf(tag), tag.range));
    this.#clauses.defaultValue(tag, owner.name, attribute.type);
  }

  #operation(tag: Tag, owner: DraftClass): void {
    const xmi = this.#xmi;
    const going = (direction: RegExp): Tag[] =>
      childrenOf(tag, 'ownedParameter').filter((each) =>
        direction.test(propertyOf(each, 'direction') ?? propertyOf(each, 'kind') ?? 'in'),
      );
    for (const each of going(/^(in)?out$/)) {
      this.#report.change(
        each.range,
        `The parameter '${nameOf(each)}' passed a value out: it became an 'in' parameter.`,
      );
    }
    const result = going(/^return$/).find((each) => !/^(void|)$/i.test(xmi.writtenTypeOf(each) ?? ''));
    const drafted = xmi.drafted(tag);
    owner.operations.push({
      ...drafted,
      isStatic: isSet(tag, 'isStatic'),
      parameters: going(/^(in|out|inout)$/).map((each) => xmi.typedName(each)),
      resultType: result && xmi.typeOf(result),
      handedOn: markOf(tag, 'handedOn'),
    });
    this.#clauses.behaviour(tag, { class: owner.name, operation: drafted.name, declaredAt: tag.range });
  }
}

export const readDocument = (xmi: XmiDocument): Draft => new XmiReader(xmi).draft;

/** `notation` holds Papyrus's diagrams of the model. */
export function readXmi(root: Tag, packages: readonly Tag[], report: ImportReport, notation?: Tag): Draft {
  const xmi = new XmiDocument(root, packages, report);
  for (const tag of root.children) {
    const isApplication = [...tag.attributes.keys()].some((key) => key.startsWith('base_'));
    if (isApplication) report.omit(tag.range, `The stereotype '${tag.name}'`, 'profiles are not carried over');
  }
  const draft = readDocument(xmi);
  readEnterpriseArchitect(root, xmi, draft);
  if (notation) draft.views.push(...papyrusViews(notation, xmi));
  if (xmi.isNative) draft.clauses.push(...draft.clauses.splice(0).map((clause) => ({ ...clause, isNative: true })));
  return draft;
}
