// Reads a Complete OCL document into clauses. Beyond the standard it knows what the diagram exports need: SOIL as a
// `body`, `existential inv`, `statemachine`, and the parameters of a derived end.
import type { Range } from '../../../language/syntax/source.ts';
import type { Clause } from './draft.ts';
import { legalName } from './names.ts';
import { closingOf, type OclToken, oclTokens, spelling } from './ocl-tokens.ts';
import type { ImportReport } from './report.ts';

interface Context {
  readonly class: string;
  readonly variables: readonly string[];
  /** What stands before the class: its package, or the class of a property that is given without a type. */
  readonly qualifier?: string;
  /** The operation or property after `::`. */
  readonly member?: string;
  readonly parameters?: readonly string[];
  readonly parameterTypes?: readonly string[];
}

const structureWords = /^(package|endpackage|context)$/;
const clauseWords = /^(inv|pre|post|body|init|derive|def|statemachine)$/;

/** Words such as `body` and `init` also name properties, so a clause is known by the `:` that follows. */
function startsSection(tokens: readonly OclToken[], index: number): boolean {
  const { text } = tokens[index];
  const before = tokens[index - 1]?.text ?? '';
  if (/^(\.|\?\.|->|::|@|#|let|declare|static|existential)$/.test(before)) return false;
  if (structureWords.test(text)) return text === 'endpackage' || tokens[index + 1]?.kind === 'word';
  if (/^(import|include|library)$/.test(text))
    return tokens[index + (tokens[index + 2]?.text === ':' ? 3 : 1)]?.kind === 'string';
  let next = /^(static|existential)$/.test(text) ? index + 1 : index;
  if (!clauseWords.test(tokens[next++]?.text ?? '')) return false;
  if (tokens[next]?.kind === 'word') next++;
  if (tokens[next]?.text === '(') next = closingOf(tokens, next) + 1;
  return tokens[next]?.text === ':';
}

/** Whether a section cannot end yet, whatever follows. */
function isOpen(section: readonly OclToken[]): boolean {
  const [first, last] = [section[0].text, section[section.length - 1].text];
  if (first === 'statemachine') return last !== 'end';
  const awaitsName = section.length === 1 && (first === 'context' || clauseWords.test(first));
  const isInBrackets = (): boolean =>
    section.some(({ text }, at) => text === '(' && closingOf(section, at) === section.length);
  return (
    awaitsName || /^[(,{]$/.test(last) || (last === ';' && isInBrackets()) || (first === 'def' && section.length <= 3)
  );
}

function sectionsOf(tokens: readonly OclToken[]): OclToken[][] {
  const sections: OclToken[][] = [];
  for (const [index, token] of tokens.entries()) {
    if (index === 0 || (!isOpen(sections[sections.length - 1]) && startsSection(tokens, index))) sections.push([]);
    sections[sections.length - 1].push(token);
  }
  return sections;
}

const nameIn = (token: OclToken): string => legalName(spelling(token));

/** Where the name of each parameter is. */
function parameterIndexes(tokens: readonly OclToken[], open: number): number[] {
  const indexes = [];
  const close = closingOf(tokens, open);
  for (let index = open + 1; index < close; index++) {
    if (tokens[index].text === '(') index = closingOf(tokens, index);
    else if (index === open + 1 || tokens[index - 1].text === ',') indexes.push(index);
  }
  return indexes;
}

/** `a, b : p::Class`, `Class::operation(x : T) : R` or `Class::property : T`. */
function contextOf(header: readonly OclToken[]): Context | undefined {
  const firstSymbol = header.find(({ kind }) => kind !== 'word');
  const hasVariables = firstSymbol?.text === ':' || firstSymbol?.text === ',';
  const colon = hasVariables ? header.findIndex(({ text }) => text === ':') : -1;
  const words = (tokens: readonly OclToken[]): string[] => tokens.filter(({ kind }) => kind === 'word').map(nameIn);
  const variables = words(header.slice(0, Math.max(colon, 0)));
  const rest = header.slice(colon + 1);
  const pathEnd = rest.findIndex(({ kind, text }) => kind !== 'word' && text !== '::');
  const path = words(pathEnd < 0 ? rest : rest.slice(0, pathEnd));
  if (path.length < (pathEnd < 0 ? 1 : 2)) return undefined;
  if (pathEnd < 0) return { class: path[path.length - 1], qualifier: path.at(-2), variables };
  const indexes = rest[pathEnd].text === '(' ? parameterIndexes(rest, pathEnd) : undefined;
  const parameters = indexes?.map((index) => nameIn(rest[index]));
  const parameterTypes = indexes?.map((index) => rest[index + 2]?.text ?? '');
  return { class: path[path.length - 2], variables, member: path[path.length - 1], parameters, parameterTypes };
}

class SectionReader {
  readonly origin: Range;
  readonly #tokens: readonly OclToken[];
  readonly #report: ImportReport;

  constructor(tokens: readonly OclToken[], { file }: Range, report: ImportReport) {
    this.#tokens = tokens;
    this.#report = report;
    this.origin = { file, start: tokens[0].start, end: tokens[tokens.length - 1].end };
  }

  #textOf(from: number, to = this.#tokens.length): string {
    return from < to ? this.origin.file.text.slice(this.#tokens[from].start, this.#tokens[to - 1].end) : '';
  }

  omit(reason: string): undefined {
    const [firstLine] = this.#textOf(0).split('\n');
    this.#report.omit(this.origin, `'${firstLine.slice(0, 60).trim()}'`, reason, this.#textOf(0));
  }

  clause(written: Context): Clause | undefined {
    const tokens = this.#tokens;
    const isStatic = tokens[0].text === 'static';
    if (isStatic)
      this.#report.change(this.origin, `A definition of '${written.class}' was static: now each object has it.`);
    const isExistential = tokens[0].text === 'existential';
    let next = isExistential || isStatic ? 1 : 0;
    const kind = tokens[next++].text;
    const { qualifier } = written;
    const isOnMember = qualifier !== undefined && !/^(inv|def|statemachine)$/.test(kind);
    const context = isOnMember ? { ...written, class: qualifier, member: written.class } : written;
    const name = tokens[next].kind === 'word' ? this.#report.name(spelling(tokens[next++]), this.origin) : undefined;
    const open = next;
    if (tokens[open].text === '(') next = closingOf(tokens, open) + 1;
    const parenthesis = this.#textOf(open, next);
    const base = { class: context.class, text: this.#textOf(next + 1), origin: this.origin };
    const { member, parameters, variables } = context;
    if (parenthesis && kind !== 'derive')
      this.#report.omit(this.origin, `The message of '${name ?? kind}'`, 'constraints have none');

    switch (kind) {
      case 'inv':
        return { kind, ...base, name, variables, isExistential };
      case 'def':
        return this.#definition(next + 1, context);
      case 'statemachine':
        return { kind: 'machine', ...base, name: tokens[next + 2]?.text ?? '' };
      case 'init':
      case 'derive':
        if (member === undefined || parameters) return this.omit('its context is not a property');
        return { kind, ...base, property: member, parameters: parenthesis || undefined };
      default:
        if (member === undefined) return this.omit('its context is not an operation');
        return {
          kind: kind === 'pre' || kind === 'post' ? kind : 'body',
          ...base,
          name,
          operation: member,
          parameters,
          parameterTypes: context.parameterTypes,
        };
    }
  }

  /** `name : T = value` or `name(x : T) : R = value`, also after OCL 1's `attr`, `oper` or `let`. */
  #definition(start: number, context: Context): Clause | undefined {
    const tokens = this.#tokens;
    const first = tokens[start + 1]?.kind === 'word' ? start + 1 : start;
    const equals = tokens.findIndex(({ text }, index) => index > first && text === '=');
    if (equals < 0) return this.omit("a definition needs a name, a type, '=' and a value");
    const declared = this.#textOf(first + 1, equals);
    const self = context.variables.at(0);
    const value = this.#textOf(equals + 1);
    return {
      kind: 'def',
      class: context.class,
      name: this.#report.name(spelling(tokens[first]), this.origin),
      declaration: declared.startsWith('(') ? declared : ` ${declared}`,
      text: self === undefined || self === 'self' ? value : `let ${self} = self in ${value}`,
      origin: this.origin,
    };
  }
}

/** `ofClass` is the context of clauses that come before any `context`. */
export function readCompleteOcl(document: Range, report: ImportReport, ofClass?: string): Clause[] {
  const clauses: Clause[] = [];
  const tokens = oclTokens(document.file.text, document.start, document.end);
  let context: Context | undefined = ofClass === undefined ? undefined : { class: ofClass, variables: [] };
  for (const section of sectionsOf(tokens)) {
    const reader = new SectionReader(section, document, report);
    const word = section[0].text;
    if (word === 'context') {
      context = contextOf(section.slice(1)) ?? reader.omit('it names no class');
    } else if (/^(package|endpackage|import|include|library)$/.test(word)) {
      context = undefined;
      const isOcl = /\.ocl(stdlib)?['"]$/.test(section[section.length - 1].text);
      if (isOcl) reader.omit('other documents are not followed, so import that one too');
    } else if (!startsSection(section, 0)) {
      reader.omit('it is not a clause of Complete OCL');
    } else {
      const clause = context ? reader.clause(context) : reader.omit('it has no class as its context');
      if (clause) clauses.push(clause);
    }
  }
  return clauses;
}

/** Whether a text, such as that of a note, begins as Complete OCL does. */
export function startsWithClause(text: string): boolean {
  const tokens = oclTokens(text);
  return sectionsOf(tokens).some((section) => clauseWords.test(section[0].text)) && startsSection(tokens, 0);
}
