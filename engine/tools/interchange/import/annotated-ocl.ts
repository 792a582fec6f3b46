// OCL in the `eAnnotations` of Eclipse, which Ecore and UML files share. Acceleo's AQL is close enough to be tried as OCL.
import type { Range } from '../../../language/syntax/source.ts';
import type { Clause } from './draft.ts';
import { queryOf } from './ocl-dialect.ts';
import type { ImportReport } from './report.ts';
import { childrenOf, detailsOf, propertyOf, type Tag } from './xml.ts';

export interface OperationTarget {
  readonly class: string;
  readonly operation: string;
  readonly declaredAt: Range;
}

type Details = ReturnType<typeof detailsOf>;

export const detailsFrom = (tag: Tag, source: RegExp): Details =>
  childrenOf(tag, 'eAnnotations')
    .filter((annotation) => source.test(propertyOf(annotation, 'source') ?? ''))
    .flatMap(detailsOf);

export const oclOf = (tag: Tag): Details =>
  detailsFrom(tag, /(^|\/)OCL(\/(Pivot|LPG|Debug))?$|\/acceleo\/query\//i).map((detail) => ({
    ...detail,
    value: detail.value.replace(/^\s*aql:/, ''),
  }));

export function annotatedInvariants(tag: Tag, owner: string, report: ImportReport): Clause[] {
  const written = oclOf(tag);
  for (const { value, origin } of detailsFrom(tag, /\/Ecore$/).filter(({ key }) => key === 'constraints')) {
    const inJava = value.split(/\s+/).filter((name) => name !== '' && !written.some(({ key }) => key === name));
    for (const name of inJava) report.omit(origin, `Invariant '${owner}::${name}'`, 'it has no OCL');
  }
  return written.flatMap(({ key, value: text, origin }): Clause[] => {
    if (!key.endsWith('$message'))
      return [{ kind: 'inv', class: owner, name: key === '' ? undefined : report.name(key, origin), text, origin }];
    report.omit(origin, `The message '${key}'`, 'constraints have none', text);
    return [];
  });
}

/** The rule or the first value of a property. */
export function annotatedProperty(
  tag: Tag,
  target: { class: string; property: string },
  isDerived: boolean,
): Clause | undefined {
  const ocl = oclOf(tag);
  const derivation = ocl.find(({ key }) => /^(derivation|derive|get)$/.test(key));
  const rule = derivation ?? ocl.find(({ key }) => /^(initial|init)$/.test(key));
  const kind = derivation || isDerived ? 'derive' : 'init';
  return rule && { kind, ...target, text: rule.value, origin: rule.origin, declaredAt: tag.range };
}

export function annotatedOperation(tag: Tag, target: OperationTarget, report: ImportReport): Clause[] {
  return oclOf(tag).flatMap(({ key, value, origin }): Clause[] => {
    const [, kind, label] = /^(pre|post)(?:condition)?_?(.*)$/.exec(key) ?? [];
    const name = label ? report.name(label, origin) : undefined;
    if (key === 'body') return [{ kind: 'body', ...target, text: queryOf(value), origin }];
    if (kind === 'pre' || kind === 'post') return [{ kind, ...target, name, text: value, origin }];
    report.omit(origin, `'${key}' of '${target.operation}'`, 'it is no body, precondition or postcondition', value);
    return [];
  });
}
