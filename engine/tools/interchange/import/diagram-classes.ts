// How a diagram declares a class, and which name it goes by.
import { isName } from '../../../language/syntax/names.ts';
import type { Line } from './diagram-lines.ts';
import { classPattern } from './diagram-relations.ts';
import { capitalized } from './names.ts';
import type { ImportReport } from './report.ts';

export interface Declaration {
  readonly keyword: string;
  /** By which other lines know it. */
  readonly id: string;
  /** What its box says, if that is something else. */
  readonly label?: string;
  /** Its stereotypes and parents. */
  readonly rest: string;
  /** What follows `{`, if that is there. */
  readonly body?: string;
}

const keywords =
  'abstract class|abstract|class|interface|enum|entity|struct|record|dataclass|exception|protocol|annotation|metaclass|static class|diamond|<>';

const declarationPattern = new RegExp(
  String.raw`^[-+#~]?(${keywords})\s+(${classPattern})(?![\p{L}\p{N}_$])(?:\s+as\s+(${classPattern}))?(?:\["([^"]*)"\])?` +
    String.raw`(?!\s*(?:[-.:]|"|[<*o]\|?[-.]))([^{]*)(?:\{(.*))?$`,
  'iu',
);

/** Without Mermaid's `:::style` and `~T~` after a class, which say nothing to a model. */
export const withoutDecoration = (text: string): string =>
  text.replace(/:::\w+/, '').replace(/~(?<=^[^:{]*\w~)[^\s~][^:{"]*?~+(?=[\s[{]|$)/g, '');

const unquoted = (written: string): string => written.replace(/^["`](.*)["`]$/, '$1');

export function declarationIn(text: string): Declaration | undefined {
  const match: readonly (string | undefined)[] | null = declarationPattern.exec(withoutDecoration(text));
  if (!match) return undefined;
  const [, keyword = '', first = '', alias, bracketed, rest = '', body] = match;
  const [id, label] =
    alias === undefined ? [first, bracketed] : alias.startsWith('"') ? [first, alias] : [alias, first];
  return {
    keyword: keyword.toLowerCase(),
    id,
    label: label && unquoted(label),
    rest: rest.replace(/^\s*<(?!<).*?(?<!>)>(?!>)/, ''),
    body,
  };
}

const withoutPackage = (written: string): string =>
  /^["`]/.test(written) ? unquoted(written) : written.replace(/^.*(\.|::)/, '');

/** A label of a few words is the class's name, unless the id is a word of it that can serve as one. */
function nameInLabel({ id, label = '' }: Declaration): string | undefined {
  const words = label.split(' ');
  const name = words.length > 1 ? words.map(capitalized).join('') : label;
  return words.length <= 3 && isName(name) && !(id.length > 2 && name.includes(id)) ? name : undefined;
}

/** Gives the name of the class that a line means by what it writes. Packages are dropped. */
export function classNames(lines: readonly Line[], report: ImportReport): (written: string) => string {
  const declared = lines.flatMap(({ text, range }) => {
    const declaration = declarationIn(text);
    return declaration ? { ...declaration, range } : [];
  });
  const ids = new Set(declared.map(({ id }) => unquoted(id)));
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const declaration of declared) {
    const { id, range, body } = declaration;
    if (names.has(unquoted(id))) {
      if (body !== undefined) report.change(range, `'${unquoted(id)}' is declared twice: the two became one.`);
      continue;
    }
    const shown = nameInLabel(declaration);
    const wanted = shown !== undefined && !taken.has(shown) && !ids.has(shown) ? shown : withoutPackage(id);
    const name = taken.has(wanted) ? unquoted(id).split(/\.|::/).slice(-2).map(capitalized).join('') : wanted;
    if (name !== wanted) report.change(range, `A second '${wanted}' became '${name}'.`);
    names.set(unquoted(id), name);
    taken.add(name);
  }
  // A line may start at a member, as in `Order::customer`.
  return (written) => names.get(unquoted(written)) ?? names.get(written.split('::')[0]) ?? withoutPackage(written);
}
