// A line between two classes in PlantUML or Mermaid: `Library "1" *-- "0..* books {ordered}" Book : Holds`.
import type { DraftEnd } from './draft.ts';

export const classPattern = String.raw`"[^"]+"|\x60[^\x60]+\x60|[\p{L}\p{N}_$]+(?:(?:\.|::)[\p{L}\p{N}_$]+)*`;

const label = String.raw`(?:"[^"]*")?(?:/(?:"[^"]*"|[\p{L}\p{N}_]+))?`;
const qualifier = String.raw`\[[^\]]*\]`;
const relationPattern = new RegExp(
  String.raw`^(?<left>${classPattern})\s*(?<leftQualifier>${qualifier})?\s*(?<leftLabel>${label})\s*` +
    String.raw`(?<leftHead><\||\(\)|[|}][|o]|[<*oO#x+^}])?` +
    String.raw`(?<line>[-.=]+(?:\[[^\]]*\])?(?:(?:[lL]eft|[rR]ight|[uU]p|[dD]own|LEFT|RIGHT|UP|DOWN|le|ri|do|[lrudLRUD])(?:\[[^\]]*\])?(?=[-.=]|\|?>|\*))?[-.=]*)` +
    String.raw`(?<rightHead>\|>|\(\)|[|o][|{]|[>*#+^{]|[oOx](?=[\s"]))?` +
    String.raw`\s*(?<rightLabel>${label})\s*(?<rightQualifier>${qualifier})?\s*(?<right>${classPattern})` +
    String.raw`\s*(?:#\S+\s*)?(?::\s*(?<title>.*))?$`,
  'u',
);

export interface RelationEnd {
  readonly class: string;
  /** `<|`, `*`, `o`, `>`, ... or nothing. */
  readonly head: string;
  readonly label: string;
  readonly qualifier?: string;
}

export interface Relation {
  readonly ends: readonly [RelationEnd, RelationEnd];
  readonly isDotted: boolean;
  /** It is there only to guide the layout. */
  readonly isHidden: boolean;
  readonly title?: string;
}

export function relationIn(line: string): Relation | undefined {
  const groups: Partial<Record<string, string>> | undefined = relationPattern.exec(line)?.groups;
  if (!groups) return undefined;
  const end = (side: string): RelationEnd => ({
    class: groups[side] ?? '',
    head: groups[`${side}Head`]?.toLowerCase() ?? '',
    label: groups[`${side}Label`]?.replace(/"|(?<!\d)\/|\/(?!\d)|\\n/g, ' ').trim() ?? '',
    qualifier: groups[`${side}Qualifier`]?.slice(1, -1),
  });
  return withTitledBounds({
    ends: [end('left'), end('right')],
    isDotted: /^\.|dashed|dotted/.test(groups.line ?? ''),
    isHidden: groups.line?.includes('hidden') ?? false,
    title:
      groups.title
        ?.replace(/\\[nlr]/g, ' ')
        .replace(/^[<>]\s|\s[<>]$|"|<<.*>>|^[-+#~]/g, '')
        .trim() || undefined,
  });
}

export const isInheritance = ({ head }: RelationEnd): boolean => /^(<\||\|>|\^|\(\))$/.test(head);

/** The feet of an entity-relationship diagram. */
function multiplicityOfHead(head: string): string | undefined {
  if (/[{}]/.test(head)) return head.includes('|') ? '1..*' : '*';
  return head === '||' ? '1' : /^(\|o|o\|)$/.test(head) ? '0..1' : undefined;
}

const interval = String.raw`(?:(?:\d+|\*)\s*(?:\.{1,3}|…|[-/]|to\b)\s*(?:\d+|\*|many\b|[nNmM]\b)|\d+\s*,\s*(?:\*|[nNmM]\b)|\d+\+|\d+|\*|many\b|one\b|[nNmM]\b)`;
const multiplicityPattern = new RegExp(String.raw`(?<![\p{L}\p{N}_])${interval}(?:\s*,\s*${interval})*`, 'u');

/** `0...n`, `0/1`, `1-*`, `1+` or `many`, as a model writes it. */
export function multiplicityIn(label: string): string | undefined {
  return multiplicityPattern
    .exec(label)?.[0]
    .replace(/\s/g, '')
    .replace('one', '1')
    .replace(/many|[nm]/gi, '*')
    .replace('+', '..*')
    .replace(/\.+|…|[-/]|to|(?<=^\d+),(?=\*$)/g, '..');
}

/** People put the multiplicity of the far end into the title of a line: `carries 0..*`. */
export function withTitledBounds(relation: Relation): Relation {
  const { ends, title = '' } = relation;
  const written = /(?<=^|[\s([])(\d+\s*\.{2,3}\s*(\d+|[*n])|\*|^\d+$)(?=$|[\s)\]])/.exec(title)?.[0];
  const far = ends[0].head === '<' || /^[*o]$/.test(ends[1].head) ? 0 : 1;
  if (written === undefined || multiplicityIn(ends[far].label) !== undefined) return relation;
  const labelled = { ...ends[far], label: `${written} ${ends[far].label}` };
  const rest = title
    .replace(written, '')
    .replace(/\(\)|\[\]/, '')
    .trim();
  return { ...relation, ends: far === 0 ? [labelled, ends[1]] : [ends[0], labelled], title: rest || undefined };
}

/** What the label at an end says, in any order. `role` and `qualifier` are as written. */
export function endLabelOf({
  label,
  head,
  qualifier,
}: RelationEnd): Partial<Omit<DraftEnd, 'class'>> & { qualifier?: string } {
  const properties = [...label.matchAll(/\{([^{}]*)\}/g)].map(([, inner]) => inner).join(', ');
  const rest = label.replace(/\{[^{}]*\}/g, ' ');
  const namesAfter = (word: string): string[] =>
    [...properties.matchAll(new RegExp(String.raw`\b${word} ([^\s,]+)`, 'g'))].map(([, name]) => name);
  return {
    multiplicity: multiplicityIn(rest) ?? multiplicityOfHead(head),
    role:
      rest
        .replace(multiplicityPattern, ' ')
        .replace(/[[\]()]/g, ' ')
        .replace(/^\s*[-+#~]/, '')
        .trim() || undefined,
    isOrdered: /(^|,\s*)ordered\b/.test(properties),
    isUnion: /(^|,\s*)union\b/.test(properties),
    subsets: namesAfter('subsets'),
    redefines: namesAfter('redefines'),
    qualifier: qualifier ?? /\bqualifier \((.*)\)/.exec(properties)?.[1],
  };
}
