// The OCL in a UML XMI file: constraints, default values, bodies, and the annotations of Eclipse.
import { type Range, wholeOf } from '../../../language/syntax/source.ts';
import { annotatedInvariants, annotatedOperation, annotatedProperty, type OperationTarget } from './annotated-ocl.ts';
import { readCompleteOcl, startsWithClause } from './complete-ocl.ts';
import type { Clause } from './draft.ts';
import { queryOf } from './ocl-dialect.ts';
import { ImportReport } from './report.ts';
import { annotationsOf, bodyIn, markOf, notWrittenIn, type XmiDocument } from './xmi-document.ts';
import { childOf, childrenOf, isSet, propertyOf, type Tag } from './xml.ts';

/** The condition alone, where it is written as `context C::op() pre name: ...`. */
function withoutHeading(text: string): string {
  const document = wholeOf({ path: '', text: /^\s*context\s/.test(text) ? text : `context C::op() ${text}` });
  const clauses = startsWithClause(text) ? readCompleteOcl(document, new ImportReport()) : [];
  return clauses.length === 1 ? clauses[0].text : text;
}

/** People often write a whole `context ... inv: ...` into a constraint. Its lines are not those of the file. */
export function clausesWithin(
  text: string,
  origin: Range,
  report: ImportReport,
  context?: string | OperationTarget,
  name?: string,
): Clause[] {
  const within = new ImportReport();
  const isOnOperation = typeof context === 'object' && /^\s*(pre|post|body)\b/.test(text);
  const document = isOnOperation ? `context C::op() ${text}` : text;
  const clauses = readCompleteOcl(
    wholeOf({ path: '', text: document }),
    within,
    typeof context === 'object' ? context.class : context,
  );
  report.adopt(within, origin);
  return clauses.map((clause) => ({
    ...clause,
    ...(clause.kind === 'inv' && clauses.length === 1 && { name: clause.name ?? name }),
    ...(isOnOperation && clause.class === 'C' && { ...context, parameters: undefined, parameterTypes: undefined }),
    origin,
  }));
}

const isEmptyValue = (value: Tag): boolean =>
  /^(LiteralString|OpaqueExpression|Expression|InstanceValue)$/.test(value.type ?? 'Expression') &&
  !['value', 'body', 'symbol'].some((key) => propertyOf(value, key)?.trim()) &&
  !value.attributes.has('instance') &&
  !childOf(value, 'instance');

export class XmiClauses {
  readonly #xmi: XmiDocument;
  readonly #clauses: Clause[];

  constructor(xmi: XmiDocument, clauses: Clause[]) {
    this.#xmi = xmi;
    this.#clauses = clauses;
  }

  annotatedClass(tag: Tag, owner: string): void {
    this.#clauses.push(...annotatedInvariants(tag, owner, this.#xmi.report));
  }

  /** People write OCL into notes. */
  comment(tag: Tag): void {
    const xmi = this.#xmi;
    const text = propertyOf(tag, 'body') ?? '';
    const subject = xmi.follow(tag, 'annotatedElement').at(0) ?? tag.parent ?? tag;
    if (/^\s*(context|inv)\b/.test(text) && startsWithClause(text))
      this.#clauses.push(...clausesWithin(text, tag.range, xmi.report, xmi.names.get(subject)));
  }

  /** UML gives the rule of a derived property as its default value. */
  defaultValue(tag: Tag, owner: string, type: string): void {
    const xmi = this.#xmi;
    const property = xmi.optionalNameOf(tag) ?? '';
    const isDerived = isSet(tag, 'isDerived') && !isSet(tag, 'isDerivedUnion');
    const annotated = annotatedProperty(tag, { class: owner, property }, isDerived);
    if (annotated) return void this.#clauses.push(annotated);
    const value = childrenOf(tag, 'defaultValue').find((each) => xmi.isNative || !isEmptyValue(each));
    const text = value && xmi.oclOf(value, type);
    if (value && text) {
      const base = { class: owner, property, text, origin: value.range, declaredAt: tag.range };
      this.#clauses.push(
        isDerived ? { kind: 'derive', ...base, parameters: markOf(tag, 'parameters') } : { kind: 'init', ...base },
      );
    } else if (value) {
      const what = `The default value of '${owner}::${property}'`;
      xmi.report.omit(value.range, what, notWrittenIn(value, 'OCL'), bodyIn(value, /^/));
    } else if (isDerived) {
      xmi.report.change(tag.range, `'${owner}::${property}' is derived, but not in OCL: it is stored.`);
    }
  }

  behaviour(operation: Tag, target: OperationTarget): void {
    const xmi = this.#xmi;
    this.#clauses.push(...annotatedOperation(operation, target, xmi.report));
    const rules = childrenOf(operation, 'ownedRule', 'precondition', 'postcondition', 'bodyCondition');
    for (const rule of rules.filter(({ attributes }) => !attributes.has('xmi:idref'))) {
      const serves = (role: string): boolean => rule.name === role || xmi.follow(operation, role).includes(rule);
      const kind = serves('precondition') ? 'pre' : serves('postcondition') ? 'post' : undefined;
      const text = xmi.conditionOf(rule);
      if (text === undefined) continue;
      const base = { ...target, text: withoutHeading(text), origin: rule.range };
      if (kind)
        this.#clauses.push({
          kind,
          ...base,
          name: xmi.optionalNameOf(rule),
          parameters: markOf(rule, 'parameters')?.split(' '),
          parameterTypes: markOf(rule, 'parameterTypes')?.split(' '),
          annotations: annotationsOf(rule),
        });
      else if (serves('bodyCondition')) this.#clauses.push({ kind: 'body', ...base, text: queryOf(base.text) });
      else if (startsWithClause(text)) this.#clauses.push(...clausesWithin(text, rule.range, xmi.report, target));
      else xmi.omit(rule, 'it is no precondition, postcondition or body of its operation', text);
    }
    for (const method of xmi.follow(operation, 'method')) {
      const text = bodyIn(method, /^(SOIL|OCL)/i);
      const what = `The body of '${target.class}::${target.operation}'`;
      if (text === undefined)
        this.#xmi.report.omit(method.range, what, notWrittenIn(method, 'SOIL'), bodyIn(method, /^/));
      else this.#clauses.push({ kind: 'body', ...target, text, origin: method.range });
    }
  }

  invariant(rule: Tag, owner?: string): void {
    const xmi = this.#xmi;
    const constrained = ['context', 'constrainedElement']
      .flatMap((key) => xmi.follow(rule, key))
      .flatMap((tag) => [tag, tag.parent ?? tag]);
    const context = owner ?? constrained.map((tag) => xmi.names.get(tag)).find(Boolean);
    const text = xmi.conditionOf(rule);
    if (text === undefined) return;
    if (startsWithClause(text))
      return void this.#clauses.push(...clausesWithin(text, rule.range, xmi.report, context, xmi.optionalNameOf(rule)));
    if (context === undefined) return xmi.omit(rule, 'it has no class as its context', text);
    this.#clauses.push({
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
}
