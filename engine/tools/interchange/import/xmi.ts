// Reads the class model in a UML 2 XMI file, as Eclipse Papyrus writes it.
import { wholeOf } from '../../../language/syntax/source.ts';
import { multiplicityText } from '../multiplicity.ts';
import { readCompleteOcl, startsWithClause } from './complete-ocl.ts';
import { type Draft, type DraftClass, type DraftEnd, emptyDraft, type TypedName } from './draft.ts';
import { boundsInvariant } from './foreign-types.ts';
import { legalLiteral, stemOf } from './names.ts';
import { queryOf } from './ocl-dialect.ts';
import { ImportReport } from './report.ts';
import { annotationsOf, bodyIn, boundsOf, markOf, notWrittenIn, XmiDocument } from './xmi-document.ts';
import { machineClauses } from './xmi-machine.ts';
import { childOf, childrenOf, isSet, nameOf, propertyOf, type Tag } from './xml.ts';

/** These say nothing by themselves, or are read through what refers to them. */
const carriedElsewhere = /^(PrimitiveType|DataType|CallEvent)$/;

/** The condition alone, where it is written as `context C::op() pre name: ...`. */
function withoutHeading(text: string): string {
  const clauses = startsWithClause(text)
    ? readCompleteOcl(
        wholeOf({ path: '', text: /^\s*context\s/.test(text) ? text : `context C::op() ${text}` }),
        new ImportReport(),
      )
    : [];
  return clauses.length === 1 ? clauses[0].text : text;
}

class XmiReader {
  readonly draft: Draft;
  readonly #xmi: XmiDocument;
  readonly #report: ImportReport;
  readonly #memberEnds: ReadonlySet<Tag>;

  constructor(xmi: XmiDocument) {
    this.#xmi = xmi;
    this.#report = xmi.report;
    const [top] = xmi.packages;
    const name = xmi.optionalNameOf(top) ?? xmi.report.name(stemOf(top.range.file.path), top.range);
    this.draft = emptyDraft({ name, ...xmi.described(top) });
    this.#memberEnds = new Set(xmi.elements.flatMap((tag) => xmi.follow(tag, 'memberEnd')));
    for (const tag of xmi.elements) this.#element(tag);
    for (const rule of xmi.packages.flatMap((each) => childrenOf(each, 'ownedRule'))) this.#invariant(rule);
  }

  #element(tag: Tag): void {
    const xmi = this.#xmi;
    if (/^Association(Class)?$/.test(tag.type ?? '')) this.#association(tag);
    if (tag.type === 'Enumeration') {
      const literals = childrenOf(tag, 'ownedLiteral').map((each) =>
        this.#report.name(nameOf(each), each.range, legalLiteral),
      );
      this.draft.enumerations.push({ ...xmi.drafted(tag), literals });
      for (const feature of childrenOf(tag, 'ownedAttribute', 'ownedOperation', 'ownedRule')) {
        xmi.omit(feature, 'an enumeration has only literals');
      }
    } else if (xmi.names.has(tag)) this.#class(tag);
    else if (tag.type === 'Constraint') this.#invariant(tag);
    else if (tag.type === 'Association') for (const rule of childrenOf(tag, 'ownedRule')) this.#invariant(rule);
    else if (!carriedElsewhere.test(tag.type ?? '')) xmi.omit(tag);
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
    const { name, origin, attributes, operations } = drafted;
    this.draft.classes.push(drafted);
    if (tag.type === 'Interface') this.#report.change(origin, `The interface '${name}' became an abstract class.`);
    for (const child of tag.children) this.#member(child, drafted);
    const lacksConstructor = attributes.length > 0 && !operations.some((operation) => operation.name === name);
    if (drafted.nature === 'dataType' && lacksConstructor && !xmi.isNative) {
      operations.unshift({ name, origin, parameters: attributes });
    }
  }

  #member(tag: Tag, owner: DraftClass): void {
    const xmi = this.#xmi;
    if (isSet(tag, 'isStatic')) return xmi.omit(tag, 'a model has no static features');
    switch (tag.name) {
      case 'generalization':
      case 'interfaceRealization': {
        const parent = xmi.classifierAt(tag, 'general') ?? xmi.classifierAt(tag, 'contract');
        if (parent !== undefined) owner.parents.push(parent);
        else this.#report.omit(tag.range, `A parent of '${owner.name}'`, 'it is no class of this file');
        return;
      }
      case 'ownedAttribute':
        return this.#memberEnds.has(tag) ? undefined : this.#attribute(tag, owner);
      case 'ownedOperation':
        return this.#operation(tag, owner);
      case 'ownedRule':
        return this.#invariant(tag, owner.name);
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
    const attribute = { ...this.#xmi.drafted(tag), type: this.#xmi.typeOf(tag) };
    owner.attributes.push(attribute);
    this.draft.clauses.push(...boundsInvariant(owner.name, attribute.name, boundsOf(tag), tag.range));
    this.#defaultValue(tag, owner.name, attribute.type);
  }

  /** UML gives the rule of a derived property as its default value. */
  #defaultValue(tag: Tag, owner: string, type: string): void {
    const value = childOf(tag, 'defaultValue');
    const text = value && this.#xmi.oclOf(value, type);
    const property = this.#xmi.optionalNameOf(tag) ?? '';
    const isDerived = isSet(tag, 'isDerived') && !isSet(tag, 'isDerivedUnion');
    if (value && text) {
      const base = { class: owner, property, text, origin: value.range };
      this.draft.clauses.push(
        isDerived ? { kind: 'derive', ...base, parameters: markOf(tag, 'parameters') } : { kind: 'init', ...base },
      );
    } else if (value) {
      this.#report.omit(value.range, `The default value of '${owner}::${property}'`, notWrittenIn(value, 'OCL'));
    } else if (isDerived) {
      this.#report.change(tag.range, `'${owner}::${property}' is derived, but not in OCL: it is stored.`);
    }
  }

  #typedName(tag: Tag): TypedName {
    return { name: this.#xmi.nameOf(tag), type: this.#xmi.typeOf(tag) };
  }

  #operation(tag: Tag, owner: DraftClass): void {
    const xmi = this.#xmi;
    const going = (direction: RegExp): Tag[] =>
      childrenOf(tag, 'ownedParameter').filter((each) => direction.test(propertyOf(each, 'direction') ?? 'in'));
    if (going(/^out$/).length > 0) return xmi.omit(tag, "operations have no 'out' parameters");
    for (const each of going(/^inout$/)) {
      this.#report.change(each.range, `The 'inout' parameter '${nameOf(each)}' became an 'in' parameter.`);
    }
    const result = going(/^return$/).find((each) => xmi.hasType(each));
    const isVoid =
      !result || /void$/.test(childOf(result, 'type')?.attributes.get('xmi:idref') ?? propertyOf(result, 'type') ?? '');
    const drafted = xmi.drafted(tag);
    owner.operations.push({
      ...drafted,
      parameters: going(/^in(out)?$/).map((each) => this.#typedName(each)),
      resultType: isVoid ? undefined : xmi.typeOf(result),
      handedOn: markOf(tag, 'handedOn'),
    });
    this.#behaviour(tag, { class: owner.name, operation: drafted.name });
  }

  #behaviour(operation: Tag, target: { class: string; operation: string }): void {
    const xmi = this.#xmi;
    const rules = childrenOf(operation, 'ownedRule', 'precondition', 'postcondition', 'bodyCondition');
    for (const rule of rules.filter(({ attributes }) => !attributes.has('xmi:idref'))) {
      const serves = (role: string): boolean => rule.name === role || xmi.follow(operation, role).includes(rule);
      const kind = serves('precondition') ? 'pre' : serves('postcondition') ? 'post' : undefined;
      const text = xmi.conditionOf(rule);
      if (text === undefined) continue;
      const base = { ...target, text: withoutHeading(text), origin: rule.range };
      if (kind)
        this.draft.clauses.push({
          kind,
          ...base,
          name: xmi.optionalNameOf(rule),
          parameters: markOf(rule, 'parameters')?.split(' '),
          parameterTypes: markOf(rule, 'parameterTypes')?.split(' '),
          annotations: annotationsOf(rule),
        });
      else if (serves('bodyCondition')) this.draft.clauses.push({ kind: 'body', ...base, text: queryOf(base.text) });
      else xmi.omit(rule, 'it is no precondition, postcondition or body of its operation');
    }
    for (const method of xmi.follow(operation, 'method')) {
      const text = bodyIn(method, /^(SOIL|OCL)/i);
      const what = `The body of '${target.class}::${target.operation}'`;
      if (text === undefined) this.#report.omit(method.range, what, notWrittenIn(method, 'SOIL'));
      else this.draft.clauses.push({ kind: 'body', ...target, text, origin: method.range });
    }
  }

  #invariant(rule: Tag, owner?: string): void {
    const xmi = this.#xmi;
    const constrained = xmi.follow(rule, 'constrainedElement').flatMap((tag) => [tag, tag.parent ?? tag]);
    const context = owner ?? constrained.map((tag) => xmi.names.get(tag)).find(Boolean);
    const text = xmi.conditionOf(rule);
    if (text === undefined) return;
    if (startsWithClause(text)) return this.#document(rule, text, context);
    if (context === undefined) return xmi.omit(rule, 'it has no class as its context');
    this.draft.clauses.push({
      kind: 'inv',
      class: context,
      name: xmi.optionalNameOf(rule),
      variables: markOf(rule, 'variables')?.split(' '),
      isExistential: markOf(rule, 'existential') === 'true',
      text,
      origin: rule.range,
      annotations: annotationsOf(rule),
    });
  }

  /** People often write a whole `context ... inv: ...` into a constraint. Its lines are not those of the file. */
  #document(rule: Tag, text: string, context?: string): void {
    const within = new ImportReport();
    const clauses = readCompleteOcl(wholeOf({ path: '', text }), within, context);
    const name = clauses.length === 1 ? this.#xmi.optionalNameOf(rule) : undefined;
    for (const clause of clauses)
      this.draft.clauses.push({
        ...clause,
        ...(clause.kind === 'inv' && { name: clause.name ?? name }),
        origin: rule.range,
      });
    this.#report.adopt(within, rule.range);
  }

  /** UML marks the end of the part, and holds qualifiers at the end that they select; a `.use` file does the reverse. */
  #association(tag: Tag): void {
    const xmi = this.#xmi;
    const members = [...new Set([...xmi.follow(tag, 'memberEnd'), ...childrenOf(tag, 'ownedEnd')])];
    if (members.length === 0 && tag.type === 'AssociationClass') return;
    const aggregationOf = (end: Tag): string => propertyOf(end, 'aggregation') ?? 'none';
    const part = members.length === 2 ? members.find((end) => aggregationOf(end) !== 'none') : undefined;
    if (part === members[0]) members.reverse();
    const classes = members.flatMap((end) => xmi.classifierAt(end, 'type') ?? []);
    if (classes.length < Math.max(members.length, 2)) return xmi.omit(tag, 'not all its ends are classes of this file');

    const ends = members.map((end, index): DraftEnd => {
      const next = (index + 1) % members.length;
      this.#defaultValue(end, classes[next], classes[index]);
      const qualifiers = childrenOf(members[next], 'qualifier').map((each) => this.#typedName(each));
      const isHidden = end.parent === tag && !xmi.follow(tag, 'navigableOwnedEnd').includes(end);
      return { ...this.#end(end, classes[index]), qualifiers, isHidden };
    });
    const kind = !part ? 'association' : aggregationOf(part) === 'composite' ? 'composition' : 'aggregation';
    const isClass = tag.type === 'AssociationClass';
    const name = isClass ? xmi.nameOf(tag) : xmi.optionalNameOf(tag);
    this.draft.associations.push({ ...xmi.described(tag), name, kind, ends, isClass });
  }

  #end(tag: Tag, ofClass: string): DraftEnd {
    const xmi = this.#xmi;
    const bounds = boundsOf(tag);
    if (!bounds.isUnique && bounds.upper > 1) {
      this.#report.change(tag.range, `The end '${nameOf(tag)}' allowed the same link twice: it no longer does.`);
    }
    const namesAt = (property: string): string[] => xmi.follow(tag, property).map((other) => xmi.nameOf(other));
    return {
      class: ofClass,
      role: xmi.optionalNameOf(tag),
      multiplicity: markOf(tag, 'multiplicity') ?? multiplicityText([bounds]),
      isOrdered: bounds.isOrdered,
      isUnion: isSet(tag, 'isDerivedUnion'),
      subsets: namesAt('subsettedProperty'),
      redefines: namesAt('redefinedProperty'),
      annotations: annotationsOf(tag),
    };
  }
}

export function readXmi(root: Tag, packages: readonly Tag[], report: ImportReport): Draft {
  const xmi = new XmiDocument(root, packages, report);
  for (const tag of root.children) {
    const isApplication = [...tag.attributes.keys()].some((key) => key.startsWith('base_'));
    if (isApplication) report.omit(tag.range, `The stereotype '${tag.name}'`, 'profiles are not carried over');
  }
  return new XmiReader(xmi).draft;
}
