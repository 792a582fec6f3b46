// Reads a class diagram in PlantUML or in Mermaid, whose notation is nearly a part of PlantUML's.
import { isName } from '../../../language/syntax/names.ts';
import { InputError, type Range, type SourceFile, textOf, wholeOf } from '../../../language/syntax/source.ts';
import { readCompleteOcl, startsWithClause } from './complete-ocl.ts';
import { classNames, type Declaration, declarationIn, withoutDecoration } from './diagram-classes.ts';
import { type DiagramText, type Line, splitDiagram } from './diagram-lines.ts';
import { classPattern, type Relation, relationIn } from './diagram-relations.ts';
import { type Draft, emptyDraft } from './draft.ts';
import { legalName, legalTypeName, stemOf } from './names.ts';
import type { ImportReport } from './report.ts';
import { type Box, isEnumeration, Sketch } from './sketch.ts';

const memberPattern = new RegExp(String.raw`^(${classPattern})\s*:\s*(.+)$`, 'u');
const stereotypePattern = new RegExp(String.raw`^<<(\w+)>>\s*(${classPattern})$`, 'u');
const pairPattern = new RegExp(String.raw`\(\s*(${classPattern})\s*,\s*(${classPattern})\s*\)`, 'u');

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
  readonly #sketch: Sketch;
  /** The class that each named note is tied to. */
  readonly #noteSubjects = new Map<string | undefined, string | undefined>();
  readonly #nameOf: (written: string) => string;

  constructor(file: SourceFile, report: ImportReport) {
    const text = splitDiagram(file, report);
    this.#report = report;
    this.#nameOf = classNames(text.lines, report);
    this.draft = emptyDraft({ name: legalName(text.title ?? stemOf(file.path)), origin: wholeOf(file) });
    this.#sketch = new Sketch(this.draft, report);
    for (const { alias } of text.notes) if (alias) this.#noteSubjects.set(alias, undefined);
    this.#readLines(text.lines);
    this.#readNotes(text);
    this.#sketch.finish();
  }

  #box(written: string, origin: Range): Box {
    return this.#sketch.box(this.#nameOf(written), origin);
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
    const stereotype = /^(?:<<|«)\s*(\w+)[\w ]*(?:>>|»)$/.exec(text)?.[1];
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
    if (/^((package|namespace|together|rectangle|frame|folder|node|cloud)\b.*\{|\}|end ?package)$/.test(text))
      return undefined;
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
      this.#sketch.linkClasses.push({ pair: ends, name, origin });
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
    const members = body.replace(/\}$/, '');
    for (const member of isEnumeration(box) ? [members] : members.split(';'))
      this.#addMember(box, member.trim(), origin);
    return body.endsWith('}') ? undefined : box;
  }

  #noteRelation(relation: Relation, origin: Range): void {
    const [left, right] = relation.ends.map((end) => end.class);
    if (this.#noteSubjects.has(left)) this.#noteSubjects.set(left, right);
    else if (this.#noteSubjects.has(right)) this.#noteSubjects.set(right, left);
    else if (!relation.isHidden) {
      const [first, second] = relation.ends.map((end) => ({ ...end, class: this.#box(end.class, origin).name }));
      this.#sketch.relations.push({ relation: { ...relation, ends: [first, second] }, origin });
    }
  }

  #readNotes({ notes, ocl }: DiagramText): void {
    for (const { range, subject, alias } of notes) {
      const written = this.#noteSubjects.get(alias) ?? subject;
      const box = written === undefined ? undefined : this.#sketch.boxes.get(legalTypeName(this.#nameOf(written)));
      const text = textOf(range)
        .replace(/^[ \t]+/gm, '')
        .trim();
      if (startsWithClause(text)) this.draft.clauses.push(...readCompleteOcl(range, this.#report, box?.name));
      else if (box) box.comment = [box.comment, text].join('\n');
      else this.#report.omit(range, 'A note', 'it is no OCL, and belongs to no class', text);
    }
    this.draft.clauses.push(...readCompleteOcl(ocl, this.#report).map((clause) => ({ ...clause, isNative: true })));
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
