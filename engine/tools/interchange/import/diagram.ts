// Reads a class diagram in PlantUML or in Mermaid, whose notation is nearly a part of PlantUML's.
import { impliedRoleName, isName } from '../../../language/syntax/names.ts';
import { InputError, type Range, type SourceFile, textOf, wholeOf } from '../../../language/syntax/source.ts';
import { readCompleteOcl, startsWithClause } from './complete-ocl.ts';
import { classNames, type Declaration, declarationIn, withoutDecoration } from './diagram-classes.ts';
import { type DiagramText, type Line, splitDiagram } from './diagram-lines.ts';
import { literalsIn, type MemberContext, MemberReader } from './diagram-members.ts';
import {
  classPattern,
  endLabelOf,
  isInheritance,
  type Relation,
  type RelationEnd,
  relationIn,
} from './diagram-relations.ts';
import {
  type Draft,
  type DraftAssociation,
  type DraftClass,
  type DraftEnd,
  emptyDraft,
  type TypedName,
} from './draft.ts';
import { capitalized, legalName, stemOf } from './names.ts';
import type { ImportReport } from './report.ts';

/** A class, an enumeration, or the diamond of an association with more than two ends. */
interface Box {
  readonly name: string;
  readonly origin: Range;
  /** Its keyword and stereotypes, in lower case. */
  readonly kinds: Set<string>;
  readonly members: Line[];
  readonly parents: string[];
  /** Of a diamond: the lines that lead from it. */
  readonly spokes: RelationEnd[];
  /** Of a diamond: its association class. */
  linkClass?: string;
  comment?: string;
}

const memberPattern = new RegExp(String.raw`^(${classPattern})\s*:\s*(.+)$`, 'u');
const stereotypePattern = new RegExp(String.raw`^<<(\w+)>>\s*(${classPattern})$`, 'u');
const pairPattern = new RegExp(String.raw`\(\s*(${classPattern})\s*,\s*(${classPattern})\s*\)`, 'u');

const hasKind = (box: Box, ...kinds: string[]): boolean => kinds.some((kind) => box.kinds.has(kind));
const isDiamond = (box: Box): boolean => hasKind(box, 'diamond', '<>', 'association');
const isEnumeration = (box: Box): boolean => hasKind(box, 'enum', 'enumeration');
const kindOfHead = (head: string): DraftAssociation['kind'] =>
  head === '*' ? 'composition' : head === 'o' ? 'aggregation' : 'association';

/** Mermaid writes `Set~Person~`, and has no brackets that it would leave alone. */
const withoutMermaidBrackets = (text: string): string =>
  text
    .replace(/(?<=\w)~(?=[\p{L}_])/gu, '<')
    .replace(/(?<=[\p{L}\p{N}_]~*)~/gu, '>')
    .replaceAll('‹', '(')
    .replaceAll('›', ')');

class DiagramReader {
  readonly draft: Draft;
  readonly #report: ImportReport;
  readonly #boxes = new Map<string, Box>();
  readonly #relations: { relation: Relation; origin: Range }[] = [];
  readonly #linkClasses: { pair: string[]; name: string; origin: Range }[] = [];
  /** The class that each named note is tied to. */
  readonly #noteSubjects = new Map<string | undefined, string | undefined>();
  readonly #classes = new Map<string, DraftClass>();
  readonly #members: MemberContext;
  readonly #nameOf: (written: string) => string;

  constructor(file: SourceFile, report: ImportReport) {
    const text = splitDiagram(file, report);
    this.#report = report;
    this.#nameOf = classNames(text.lines, report);
    this.draft = emptyDraft({ name: legalName(text.title ?? stemOf(file.path)), origin: wholeOf(file) });
    this.#members = {
      report,
      clauses: this.draft.clauses,
      isClass: (name) => this.#classes.has(name),
      isEnumeration: (name) => this.draft.enumerations.some((each) => each.name === name),
    };
    for (const { alias } of text.notes) if (alias) this.#noteSubjects.set(alias, undefined);
    this.#readLines(text.lines);
    this.#readNotes(text);
    this.#draftBoxes();
    for (const { relation, origin } of this.#relations) this.#relate(relation, origin);
    for (const box of this.#boxes.values()) if (box.spokes.length > 0) this.#draftDiamond(box);
    for (const { pair, name, origin } of this.#linkClasses) this.#tieClass(pair, name, origin);
  }

  /** A box exists from its first mention. */
  #box(written: string, origin: Range): Box {
    const name = this.#report.name(this.#nameOf(written), origin);
    const box = this.#boxes.get(name) ?? { name, origin, kinds: new Set(), members: [], parents: [], spokes: [] };
    this.#boxes.set(name, box);
    return box;
  }

  #readLines(lines: readonly Line[]): void {
    let open: Box | undefined;
    for (const { text, range } of lines) {
      if (!open) {
        open = this.#readLine(text, range);
        continue;
      }
      const closes = text.endsWith('}') && !text.includes('{');
      this.#addMember(open, closes ? text.slice(0, -1).trim() : text, range);
      if (closes) open = undefined;
    }
  }

  #addMember(box: Box, text: string, range: Range): void {
    const stereotype = /^<<(\w+)>>$/.exec(text)?.[1];
    if (stereotype) box.kinds.add(stereotype.toLowerCase());
    else if (
      text !== '' &&
      (!/^(--|\.\.|==|__)(.*\1)?$/.test(text) || (isEnumeration(box) && /\p{L}/u.test(text) && isName(text)))
    )
      box.members.push({ text: withoutMermaidBrackets(text), range });
  }

  /** Gives the box whose body the line opens, if it opens one. */
  #readLine(line: string, origin: Range): Box | undefined {
    const text = withoutDecoration(line);
    if (/^((package|namespace|together)\b.*\{|\}|end ?package)$/.test(text)) return undefined;
    const declaration = declarationIn(text);
    if (declaration) return this.#declare(declaration, origin);
    const pair = pairPattern.exec(text.replace(/\s:.*|"[^"]*\(.*/, ''));
    const relation = relationIn(pair ? text.replace(pair[0], '"("') : text);
    const member = memberPattern.exec(text);
    const stereotype = stereotypePattern.exec(text);
    if (pair && relation) {
      const [name, ...ends] = [relation.ends.find((end) => end.class !== '"("')?.class ?? '', pair[1], pair[2]].map(
        (each) => this.#box(each, origin).name,
      );
      this.#linkClasses.push({ pair: ends, name, origin });
    } else if (relation) this.#noteRelation(relation, origin);
    else if (member) this.#addMember(this.#box(member[1], origin), member[2], origin);
    else if (stereotype) this.#box(stereotype[2], origin).kinds.add(stereotype[1].toLowerCase());
    else this.#report.omit(origin, `'${text.slice(0, 60)}'`, 'it is no part of a class model');
    return undefined;
  }

  #declare({ keyword, id, rest, body }: Declaration, origin: Range): Box | undefined {
    const box = this.#box(id, origin);
    const stereotypes = [...rest.matchAll(/<<\s*(?:\(.*?\)\s*)?(\w+)\s*>>/g)].map(([, name]) => name.toLowerCase());
    for (const kind of [...keyword.split(' '), ...stereotypes]) box.kinds.add(kind);
    for (const [, list] of rest.matchAll(/\b(?:extends|implements)\s+([\p{L}\p{N}_.]+(?:\s*,\s*[\p{L}\p{N}_.]+)*)/gu)) {
      box.parents.push(...list.split(',').map((parent) => this.#box(parent.trim(), origin).name));
    }
    if (body === undefined) return undefined;
    this.#addMember(box, body.replace(/\}$/, '').trim(), origin);
    return body.endsWith('}') ? undefined : box;
  }

  #noteRelation(relation: Relation, origin: Range): void {
    const [left, right] = relation.ends.map((end) => end.class);
    if (this.#noteSubjects.has(left)) this.#noteSubjects.set(left, right);
    else if (this.#noteSubjects.has(right)) this.#noteSubjects.set(right, left);
    else if (!relation.isHidden) {
      const [first, second] = relation.ends.map((end) => ({ ...end, class: this.#box(end.class, origin).name }));
      this.#relations.push({ relation: { ...relation, ends: [first, second] }, origin });
    }
  }

  #readNotes({ notes, ocl }: DiagramText): void {
    for (const { range, subject, alias } of notes) {
      const written = this.#noteSubjects.get(alias) ?? subject;
      const box = written === undefined ? undefined : this.#boxes.get(legalName(this.#nameOf(written)));
      const text = textOf(range)
        .replace(/^[ \t]+/gm, '')
        .trim();
      if (startsWithClause(text)) this.draft.clauses.push(...readCompleteOcl(range, this.#report, box?.name));
      else if (box) box.comment = [box.comment, text].join('\n');
      else this.#report.omit(range, 'A note', 'it is no OCL, and belongs to no class');
    }
    this.draft.clauses.push(...readCompleteOcl(ocl, this.#report));
  }

  #draftBoxes(): void {
    const boxes = [...this.#boxes.values()].filter((box) => !isDiamond(box));
    for (const box of boxes) {
      const { name, origin, comment, parents, members } = box;
      if (isEnumeration(box)) {
        const literals = members.flatMap((member) => literalsIn(member, this.#report));
        this.draft.enumerations.push({ name, origin, comment, literals });
        continue;
      }
      if (hasKind(box, 'interface')) this.#report.change(origin, `The interface '${name}' became an abstract class.`);
      const nature = hasKind(box, 'datatype') ? 'dataType' : hasKind(box, 'signal') ? 'signal' : 'class';
      const isAbstract = hasKind(box, 'abstract', 'interface');
      this.#classes.set(name, { name, origin, comment, nature, isAbstract, parents, attributes: [], operations: [] });
    }
    for (const drafted of this.#classes.values()) {
      this.draft.classes.push(drafted);
      for (const { text, range } of this.#boxes.get(drafted.name)?.members ?? []) {
        new MemberReader(this.#members, drafted, range).read(text);
      }
    }
  }

  #relate({ ends, isDotted, title }: Relation, origin: Range): void {
    const boxes = ends.flatMap((end) => this.#boxes.get(end.class) ?? []);
    const parent = ends.findIndex(isInheritance);
    const hub = boxes.findLastIndex(
      (box) => isDiamond(box) || (box.kinds.has('associationclass') && title === undefined),
    );
    const what = `The line from '${ends[0].class}' to '${ends[1].class}'`;
    if (parent >= 0) boxes[1 - parent].parents.push(ends[parent].class);
    else if (hub >= 0 && isDotted) boxes[hub].linkClass = ends[1 - hub].class;
    else if (hub >= 0) boxes[hub].spokes.push(ends[1 - hub]);
    else if (isDotted) this.#report.omit(origin, what, 'a model has no dependencies');
    else if (ends.some(({ head }) => head === '+')) this.#report.omit(origin, what, 'classes are not nested');
    else if (boxes.some(isEnumeration))
      this.#draftEnumerated(isEnumeration(boxes[0]) ? ends.toReversed() : ends, origin);
    else this.#draftAssociation(ends, title, origin);
  }

  /** A line to an enumeration stands for an attribute of that type, which the class may list as well. */
  #draftEnumerated([from, to]: readonly RelationEnd[], origin: Range): void {
    const owner = this.#classes.get(from.class);
    if (!owner) return this.#report.omit(origin, `The line from '${from.class}'`, 'an enumeration has only literals');
    const { role, multiplicity = '1' } = endLabelOf(to);
    const isOfType = ({ type }: TypedName): boolean => type.split(/[()]/).includes(to.class);
    if (owner.attributes.some((each) => isOfType(each) && (role === undefined || each.name === role))) return;
    const name = legalName(role ?? impliedRoleName(to.class));
    new MemberReader(this.#members, owner, origin).read(`${name} : ${to.class} [${multiplicity}]`);
    this.#report.change(origin, `The line to '${to.class}' became the attribute '${owner.name}::${name}'.`);
  }

  #draftAssociation(written: Relation['ends'], title: string | undefined, origin: Range): void {
    const isReversed = kindOfHead(written[0].head) === 'association' && kindOfHead(written[1].head) !== 'association';
    const [first, second] = isReversed ? written.toReversed() : written;
    const isPointedAt = (end: RelationEnd): boolean => /^[<>]$/.test(end.head);
    // On an arrow, a word in lower case is most often meant as the role at its head.
    const role =
      isPointedAt(first) !== isPointedAt(second) && /^\p{Ll}[\p{L}\p{N}_]*$/u.test(title ?? '') ? title : undefined;
    const ends = [first, second].map((end) => this.#end(end, origin, isPointedAt(end) ? role : undefined));
    const name =
      title &&
      legalName(
        title
          .split(/\s+/)
          .map((word, _, { length }) => (length > 1 ? capitalized(word) : word))
          .join(''),
      );
    this.draft.associations.push({ name, origin, kind: kindOfHead(first.head), ends });
  }

  #end(end: RelationEnd, origin: Range, otherRole?: string): DraftEnd {
    const { multiplicity, role = otherRole, qualifier, ...properties } = endLabelOf(end);
    const owner = this.#classes.get(end.class);
    return {
      ...properties,
      class: end.class,
      multiplicity: multiplicity ?? (end.head === '*' ? '0..1' : '*'),
      role: role && this.#report.name(role, origin),
      isHidden: role === otherRole,
      qualifiers: owner && qualifier ? new MemberReader(this.#members, owner, origin).declarations(qualifier) : [],
    };
  }

  #draftDiamond(box: Box): void {
    const { origin, spokes } = box;
    const linkClass = isDiamond(box) ? box.linkClass : box.name;
    const ends = spokes.map((end) => this.#end(end, origin));
    const isClass = linkClass !== undefined;
    this.draft.associations.push({
      name: linkClass ?? box.name,
      origin,
      kind: kindOfHead(spokes[0].head),
      ends,
      isClass,
    });
  }

  /** `(A, B) .. C` makes C the class of a line between A and B. */
  #tieClass(pair: readonly string[], name: string, origin: Range): void {
    const { associations } = this.draft;
    const joinsPair = ({ ends, isClass }: DraftAssociation): boolean =>
      !isClass &&
      ends
        .map((end) => end.class)
        .sort()
        .join() === pair.toSorted().join();
    const named = associations.findIndex((each) => joinsPair(each) && each.name === name);
    const index = named >= 0 ? named : associations.findLastIndex(joinsPair);
    const ends = pair.map((each) => ({ class: each, multiplicity: '*' }));
    if (index >= 0) associations[index] = { ...associations[index], name, isClass: true };
    else associations.push({ name, origin, kind: 'association', ends, isClass: true });
  }
}

export function readDiagram(file: SourceFile, report: ImportReport): Draft {
  const other = /^[ \t]*(participant|actor|activate|usecase|state|object|start|sequenceDiagram)(\s+[\w"]|$)/m.exec(
    file.text,
  );
  if (other && !/^\s*(abstract|class|classDiagram|enum|interface|entity)\b/m.test(file.text)) {
    throw InputError.at(
      { file, start: other.index, end: other.index },
      'This is not a class diagram, and only those can be imported.',
    );
  }
  return new DiagramReader(file, report).draft;
}
