// Attributes and operations as people write them in a diagram: in UML's way, `name : Type`, or in Java's, `Type name`.
import type { Range } from '../../../language/syntax/source.ts';
import type { Line } from './diagram-lines.ts';
import type { Clause, DraftClass, TypedName } from './draft.ts';
import { type Bounds, basicTypeOf, boundsInvariant, defaultValueOf, missingType } from './foreign-types.ts';
import { legalLiteral } from './names.ts';
import type { ImportReport } from './report.ts';
import {
  longestMember,
  splitAtCommas,
  splitAtFirst,
  splitBounds,
  topLevelIndexes,
  type TypeScope,
  writtenType,
} from './written-types.ts';

export interface MemberContext extends TypeScope {
  readonly clauses: Clause[];
}

/** The literals on a line of an enumeration, without their values. */
export function literalsIn({ text, range }: Line, report: ImportReport): string[] {
  const [listed] = splitAtFirst(text.replace(/^[-+#~]\s*/, '').replace(/\{\w+\}|<<\w+>>/g, ''), ';');
  // `code : int` is a field, as Java's enumerations have them, but `LOW : int` is a literal with its type.
  const isField = /^\p{Ll}[^,=(]*:/u.test(listed) || (/^[-#~]\s*\w+\s+\w+/.test(text) && !listed.includes(':'));
  if (isField || /^(\w+\s+)*[a-z]\w*\(/.test(listed)) {
    report.omit(range, `'${text.slice(0, 60)}'`, 'an enumeration has only literals');
    return [];
  }
  return splitAtCommas(listed).map((each) => report.name(each.replace(/\s*[(=:].*/, ''), range, legalLiteral));
}

/** What programming languages and ER diagrams write, and a model has no use for. */
const withoutCodeForms = (line: string): string =>
  line
    .replace(/\boperator\s*[^\w\s(:]+\s*(?=\()/, 'operator')
    .replace(/(?<=:\s*)\([^()]*\)\s*=>\s*[\w<>[\]]+/g, 'Function')
    .replace(/^[^=]*/, (declaration) => declaration.replaceAll('::', '.'))
    .replace(/(?<=\w)\?(?=\s*:)|\sthrows\s.*|(?<=\w[ :]+\w+)([ ,]+\(?(PK|FK|UK)\)?)+$/g, '');

const isPlainlyType = (word: string): boolean => /^(int|float|double|bool|boolean|string|integer)$/i.test(word);

const staticMark =
  /\{(static|classifier)\}|<<static>>|(?<=^[-+#~]?\s*((public|private|protected|final)\s+)*)static\s+(?!:)|\$$|(?<=\))\$/;

export class MemberReader {
  readonly #context: MemberContext;
  readonly #owner: DraftClass;
  readonly #origin: Range;
  #isStatic = false;
  #hasVisibility = false;

  constructor(context: MemberContext, owner: DraftClass, origin: Range) {
    this.#context = context;
    this.#owner = owner;
    // Members that share a line are told apart by the identity of their origins.
    this.#origin = { ...origin };
  }

  read(line: string): void {
    const { report } = this.#context;
    const what = `'${line.slice(0, 60)}' in '${this.#owner.name}'`;
    if (line.length > longestMember) return report.omit(this.#origin, what, 'it is too long for a member');
    this.#isStatic = staticMark.test(line);
    this.#hasVisibility = /^[-+#~]|\(|\b(public|private|protected)\s/.test(line);
    const text = withoutCodeForms(line)
      .replace(staticMark, '')
      .replace(/\{(field|method|abstract)\}|<<\w+>>|<\/?[biu]>|\*\*|[;,]$|(?<=\))\*|\s\/\/.*/g, '')
      .replace(
        /^\s*[-+#~*]?\s*((public|private|protected|abstract|final|readonly|const|virtual|override|async|synchronized|internal|def|fun)\s+(?!:))*/,
        '',
      )
      .trim();
    if (!/[\p{L}\p{N}]/u.test(text)) return;
    if (text.startsWith('//')) return report.omit(this.#origin, what, 'it is a remark');
    const open = topLevelIndexes(text, '(').at(0) ?? Infinity;
    const isOperation = open < Math.min(...topLevelIndexes(text, ':'), ...topLevelIndexes(text, '='));
    if (isOperation && !line.includes('{field}')) this.#operation(text, open);
    else this.#attributes(text);
  }

  /** `a, b : Type` and `Type a, b` declare several. */
  #attributes(text: string): void {
    const [, before = '', names, after = ''] = /^(\S+\s+)?(\w+(?:\s*,\s*\w+)+)(\s*:.*)?$/.exec(text) ?? [];
    for (const each of before || after ? splitAtCommas(names).map((name) => before + name + after) : [text])
      this.#attribute(each);
  }

  #type(written: string): string {
    return writtenType(written, this.#origin, this.#context);
  }

  /** How surely a word is a type: one that is known, one in the manner of a type, or neither. */
  #likenessToType(word: string): number {
    const { isClass, isEnumeration } = this.#context;
    if (isClass(word) || isEnumeration(word) || /[<[(*&]/.test(word)) return 3;
    // `text`, `number` and `object` are as often names.
    if (basicTypeOf(word)) return /^(text|number|object|character|any|str)$/.test(word) ? 1 : 3;
    return /^\p{Lu}/u.test(word) ? 2 : 0;
  }

  /** Words without a colon: `Type name`, `name Type`, or a name such as `Postal Code`. */
  #nameAndType(text: string): [name: string, type?: string] {
    const space = topLevelIndexes(text, ' ').at(-1);
    if (space === undefined) return [text];
    const [first, last] = [text.slice(0, space).trim(), text.slice(space + 1)];
    const name = last.replace(/^[*&]+/, '');
    const [before, after] = [first, last.replace(/(?<=^\p{Ll}\w*)\[\]$/u, '')].map((word) =>
      this.#likenessToType(word),
    );
    const isPhrase = /^\p{Lu}[\p{L} ]+ \p{Lu}\p{L}*$/u.test(text) || (/^[\p{L} ]+$/u.test(text) && first.includes(' '));
    if (isPhrase && !this.#hasVisibility && !isPlainlyType(first) && !isPlainlyType(last) && !basicTypeOf(first))
      return [text];
    return name === last && /^[\p{L}\p{N}_ ]+$/u.test(first) && after > before ? [first, last] : [name, first];
  }

  /** `unnamed` is the name of a parameter of which only the type is written. */
  #declaration(text: string, unnamed?: string): TypedName & { bounds: Bounds } {
    const { report, isClass } = this.#context;
    let [name, type] = splitAtFirst(text, ':');
    // `tags [*] : String`, and remarks such as `int id [get]` or `int id {readOnly}`.
    const [, bare = name, marks = ''] = /^(.*\w)\s*((?:\[[^\]]+\]|\{.*\})(?:\s*\{.*\})?)$/.exec(name) ?? [];
    const bounds = marks.replace(/^\[[a-z]{2}.*?\]/i, '');
    name = bare;
    if (type === undefined) [name, type] = this.#nameAndType(name);
    else if (isPlainlyType(name) && /^\p{Ll}\w*$/u.test(type) && this.#likenessToType(type) < 3)
      [type, name] = [name, type];
    if (type === undefined && isClass(name)) [type, name] = [name, name.toLowerCase()];
    if (type === undefined && unnamed !== undefined && this.#likenessToType(name) === 3) [type, name] = [name, unnamed];
    if (bounds.trim() !== '') type = `${type ?? 'String'} ${bounds}`;
    if (name.endsWith('[]')) [type, name] = [`${type ?? 'String'}[]`, name.slice(0, -2)];
    return {
      name: report.name(name, this.#origin),
      type: type ? this.#type(type) : missingType(name, this.#origin, report),
      bounds: splitBounds(type ?? '')[1],
    };
  }

  #attribute(text: string): void {
    const { clauses, isEnumeration } = this.#context;
    const [declaration, written] = splitAtFirst(text.replace(/^\/\s*/, ''), '=');
    const value = written?.replace(/\s+\{[^{}]*\}$/, '');
    this.#reportConstraint(text);
    const { name, type, bounds } = this.#declaration(declaration);
    const origin = this.#origin;
    this.#owner.attributes.push({ name, type, origin, isStatic: this.#isStatic });
    clauses.push(...boundsInvariant(this.#owner.name, name, bounds, origin));
    if (!value) return;
    const base = { class: this.#owner.name, property: name, origin, declaredAt: origin };
    const literal = value.replace(/^(["'])(.*)\1$/, '$2');
    if (text.startsWith('/')) clauses.push({ kind: 'derive', ...base, text: value });
    else
      clauses.push({
        kind: 'init',
        ...base,
        text: value === 'null' ? value : defaultValueOf(literal, type, isEnumeration(type)),
      });
  }

  #reportConstraint(text: string): void {
    const constraint = /\s\{[^{}]*[<>=][^{}]*\}$/.exec(text)?.[0].trim();
    if (constraint) this.#context.report.omit(this.#origin, `'${constraint}'`, 'OCL is read only from notes');
  }

  #operation(text: string, open: number): void {
    const close = topLevelIndexes(text, ')').at(0) ?? text.length;
    const head = text.slice(0, open).trim();
    const space = topLevelIndexes(head, ' ').at(-1) ?? -1;
    const [, handedOn, after] =
      /^(\([^()]*\))?\s*(?:const\b\s*)?(?::|->)?\s*(.*?)\s*(?:\{[^{}]*\})?$/.exec(text.slice(close + 1).trim()) ?? [];
    const result = after || head.slice(0, Math.max(space, 0)).trim();
    const name = head.slice(space + 1).replace(/(?<=\w)<.*>$/, '');
    this.#owner.operations.push({
      name: /^(constructor|__init__|__construct)$/.test(name)
        ? this.#owner.name
        : this.#context.report.name(name, this.#origin),
      isStatic: this.#isStatic,
      origin: this.#origin,
      parameters: splitAtCommas(text.slice(open + 1, close))
        .filter((each) => !/^(self|void|\.\.\.)$/.test(each))
        .map((parameter, index) =>
          this.#declaration(
            splitAtFirst(parameter.replace(/^(in|out|inout|final)\s+(?!:)/, ''), '=')[0],
            `value${index + 1}`,
          ),
        ),
      resultType:
        /^(void|None|Unit|Task|(Task|Promise|Future)<void>|)$/i.test(result) && !this.#context.isClass(result)
          ? undefined
          : this.#type(result),
      handedOn,
    });
  }

  /** `name : Type, ...`, as in a qualifier. */
  declarations(text: string): TypedName[] {
    return splitAtCommas(text).map((each) => this.#declaration(each));
  }
}
