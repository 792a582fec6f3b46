// The types and values of UML, Ecore and programming languages, in OCL's terms.
import type { Range } from '../../../language/syntax/source.ts';
import { quoteString } from '../../../language/values/print.ts';
import type { ClauseOf } from './draft.ts';
import { legalLiteral } from './names.ts';
import type { ImportReport } from './report.ts';

const spellings = [
  ['Boolean', /^e?bool(ean|éen|eano)?(object)?$/i],
  [
    'Integer',
    /^e?(u?int(8|16|32|64)?|(big|small|tiny)int|(big)?integer|long( long| int)?|short|byte|[iu](8|16|32|64|size)|size_t|entier|entero)(object)?$/i,
  ],
  ['Real', /^e?(real|float(32|64)?|f32|f64|double|number|numeric|(big)?decimal)(object)?$/i],
  ['String', /^e?(str|string|text|(var)?char|character)(object)?$/i],
  ['UnlimitedNatural', /^UnlimitedNatural$/],
  ['OclAny', /^(OclAny|any|object|E(Java)?Object)$/i],
  ['OclVoid', /^OclVoid$/],
] as const;

export const basicTypeOf = (name: string): string | undefined =>
  spellings.find(([, pattern]) => pattern.test(name))?.[0];

/** A type that the file does not define. */
export function outsideType(name: string, origin: Range, report: ImportReport): string {
  const basic = basicTypeOf(name);
  if (basic) return basic;
  report.change(origin, `OCL has nothing like the type '${name}': it became String.`);
  return 'String';
}

export function missingType(owner: string, origin: Range, report: ImportReport): string {
  report.change(origin, `'${owner}' has no type: it became a String.`);
  return 'String';
}

export interface Bounds {
  readonly lower: number;
  /** `Infinity` for `*`. */
  readonly upper: number;
  readonly isOrdered: boolean;
  readonly isUnique: boolean;
}

export function boundedType(element: string, { upper, isOrdered, isUnique }: Bounds): string {
  if (upper <= 1) return element;
  return `${isOrdered ? (isUnique ? 'OrderedSet' : 'Sequence') : isUnique ? 'Set' : 'Bag'}(${element})`;
}

/** An attribute has no multiplicity in a `.use` file, so an invariant keeps the bounds of one with many values. */
export function boundsInvariant(owner: string, attribute: string, bounds: Bounds, origin: Range): ClauseOf<'inv'>[] {
  const size = `self.${attribute}->size()`;
  const tests = [];
  if (bounds.lower > 0) tests.push(`${size} >= ${bounds.lower}`);
  if (bounds.upper < Infinity) tests.push(`${size} <= ${bounds.upper}`);
  if (bounds.upper <= 1 || tests.length === 0) return [];
  return [{ kind: 'inv', class: owner, name: `${attribute}Size`, text: tests.join(' and '), origin }];
}

/** A default value that is given as bare text, as OCL. */
export function defaultValueOf(text: string, type: string, isEnumeration: boolean): string {
  if (isEnumeration) return `${type}::${legalLiteral(text.replace(/^.*(\.|::|#)/, ''))}`;
  if (type === 'String') return quoteString(text);
  if (text === 'null' || text === 'None') return 'null';
  const kind = /^(\w+)\(/.exec(type)?.[1];
  if (kind && /^(\[\]|\{\}|new \w+(<.*>)?\(\))$/.test(text)) return `${kind}{}`;
  if (type === 'Boolean' && /^[01]$/.test(text)) return String(text === '1');
  return type === 'Boolean' ? text.toLowerCase() : text.replace(/(?<=\d)[fFdDlL]$/, '');
}
