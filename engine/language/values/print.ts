import type { DataValue, ObjectRef, Value } from '../model/value.ts';
import { collectionNames, isName, keywords } from '../syntax/names.ts';
import { checkStringLength } from './limits.ts';

/** How the two notations differ. */
interface Style {
  string(text: string): string;
  object(object: ObjectRef): string;
  data(value: DataValue, parts: readonly string[]): string;
}

/** As Java prints a double: `2.0`, `1.3E15`. */
function printReal(value: number): string {
  const size = Math.abs(value);
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return withPoint(String(value));
  const [digits, exponent] = value.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

function printAll(values: readonly Value[], style: Style): string[] {
  let length = 0;
  return values.map((value) => {
    const text = print(value, style);
    checkStringLength((length += text.length));
    return text;
  });
}

function print(value: Value, style: Style): string {
  if (typeof value === 'string') return style.string(value);
  if (value === null || typeof value !== 'object') return value === Infinity ? '*' : String(value);
  switch (value.kind) {
    case 'real':
      return printReal(value.value);
    case 'enum':
      return value.denotes ? value.name : `${value.enumeration.name}::${value.name}`;
    case 'object':
      return style.object(value);
    case 'data':
      return style.data(value, printAll(value.values, style));
    case 'tuple': {
      const parts = printAll(value.values, style).map((part, index) => `${value.names[index]}=${part}`);
      return `Tuple{${parts.join(',')}}`;
    }
    default:
      return `${value.kind}{${printAll(value.items, style).join(',')}}`;
  }
}

const useStyle: Style = {
  string: (text) => `'${text}'`,
  object: ({ name }) => name,
  data(value, parts) {
    const stored = [...value.class.attributes.values()].flatMap(({ name, derive }, index) =>
      derive ? [] : [`${name}=${parts[index]}`],
    );
    return `${value.class.name}{${stored.join(', ')}}`;
  },
};

/** As USE prints it: `Set{ada,bob}`, `Gender::male`, `2.0`, `null`. Strings are not escaped. */
export const printValue = (value: Value): string => print(value, useStyle);

const escapes = new Map([
  ['\\', '\\\\'],
  ["'", "\\'"],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal on one line. What is invisible, or would not survive being saved and read, is escaped. */
export function quoteString(text: string): string {
  const escape = (found: string): string => escapes.get(found) ?? found.split('').map(unicodeEscape).join('');
  return `'${text.replace(/[\\'\p{C}]|(?! )\p{Z}/gu, escape)}'`;
}

/** At the start of a command these are keywords, and `self` may be hidden by a call. */
const unsafeNames = new Set('self result openter opexit set assign execute oclEmpty oclUndefined invalid'.split(' '));

/** An object's name, or `Person.byUseId('a b')` where the name alone would not be read as that object. */
export function objectAsOcl({ name, class: ofClass }: ObjectRef): string {
  const isTaken =
    [keywords, collectionNames, unsafeNames].some((words) => words.has(name)) ||
    name === 'Tuple' ||
    name === ofClass.name;
  const isPlain = !isTaken && (/^[A-Za-z_]\w*$/.test(name) || (isName(name) && name === name.normalize('NFKC')));
  return isPlain ? name : `${ofClass.name}.byUseId(${quoteString(name)})`;
}

const oclStyle: Style = {
  string: quoteString,
  object: objectAsOcl,
  data({ class: dataType }, parts) {
    const attributes = [...dataType.attributes.values()];
    const given = parts
      .filter((_, index) => !attributes[index].derive)
      .slice(0, dataType.construction?.parameters.length);
    return `${dataType.name}(${given.join(',')})`;
  },
};

/** OCL on one line that evaluates to the value. */
export const valueAsOcl = (value: Value): string => print(value, oclStyle);
