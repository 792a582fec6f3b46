// Parts of a UML 2 model that the readers of other formats make alike.
import type { Range } from '../../../language/syntax/source.ts';
import { ownAnnotationSource } from '../xmi-marks.ts';
import { multiplicityIn } from './diagram-relations.ts';
import { madeTag, type Tag } from './xml.ts';

/** The bounds of a property, from a multiplicity as it is written. */
export function boundsTags(written: string | undefined, range: Range): Tag[] {
  const multiplicity = multiplicityIn(written ?? '');
  if (multiplicity === undefined) return [];
  const bounds = multiplicity.split(/\.\.|,/);
  const mark = madeTag('details', undefined, range, { key: 'multiplicity', value: multiplicity });
  return [
    madeTag('lowerValue', undefined, range, { value: bounds[0] }),
    madeTag('upperValue', undefined, range, { value: bounds.at(-1) }),
    madeTag('eAnnotations', undefined, range, { source: ownAnnotationSource }, [mark]),
  ];
}

export const defaultTags = (value: string | undefined, range: Range): Tag[] =>
  value?.trim() ? [madeTag('defaultValue', 'LiteralString', range, { value: value.trim() })] : [];

export const commentTags = (body: string | undefined, range: Range): Tag[] =>
  body?.trim() ? [madeTag('ownedComment', 'Comment', range, { body })] : [];

/** `role` is `ownedRule`, `precondition`, `postcondition` or `bodyCondition`. */
export const constraintTag = (
  role: string,
  range: Range,
  { body, language, ...properties }: Readonly<Record<string, string | undefined>>,
): Tag =>
  madeTag(role, 'Constraint', range, properties, [
    madeTag('specification', 'OpaqueExpression', range, { body, language }),
  ]);

/** Of two ends, these formats mark that of the whole, and UML 2 the other. */
export const aggregationAt = (opposite: string | undefined): string | undefined =>
  opposite === 'composite' ? opposite : opposite === 'shared' || opposite === 'aggregate' ? 'shared' : undefined;
