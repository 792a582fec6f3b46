// Where new text goes, and how it is indented, so that it looks as if the author of the file had written it.
import type { ClassSyntax, SectionName, TopLevelSyntax } from '../../language/syntax/model-tree.ts';
import type { Range } from '../../language/syntax/source.ts';
import { classesIn } from './locate.ts';
import type { Subject } from './subject.ts';
import { indentAt, indented, insertBelow, startsLine, type TextEdit } from './text-edit.ts';

const SECTION_ORDER: readonly SectionName[] = ['between', 'attributes', 'operations', 'constraints', 'statemachines'];
const DECLARATION_ORDER: readonly TopLevelSyntax['kind'][] = ['enumeration', 'class', 'association', 'constraints'];

/** One level of indentation in this file. */
export function indentStep({ syntax, file }: Subject): string {
  const members = classesIn(syntax).flatMap(({ attributes, operations }) => [...attributes, ...operations]);
  const first = members.find(({ range }) => startsLine(file.text, range.start));
  return (first && indentAt(file.text, first.range.start)) || '  ';
}

/** Below `sibling`, and indented like it. */
export function insertAfter(subject: Subject, sibling: Range, lines: string): TextEdit {
  const { text } = subject.file;
  const indent = indentAt(text, sibling.start) + (startsLine(text, sibling.start) ? '' : indentStep(subject));
  return insertBelow(text, sibling.end, indented(lines, indent));
}

/** Below `offset`, and one level deeper than the line on which `parent` starts. */
export function insertWithin(subject: Subject, parent: Range, offset: number, lines: string): TextEdit {
  const { text } = subject.file;
  return insertBelow(text, offset, indented(lines, indentAt(text, parent.start) + indentStep(subject)));
}

/** After the last declaration of its kind, or else of a kind that comes before it. */
export function insertDeclaration({ syntax, file }: Subject, kind: TopLevelSyntax['kind'], lines: string): TextEdit {
  const rank = ({ kind }: { kind: TopLevelSyntax['kind'] }) => DECLARATION_ORDER.indexOf(kind);
  const last = syntax.declarations.findLast((declaration) => rank(declaration) <= rank({ kind }));
  const heading = Math.max(syntax.name.range.end, ...syntax.imports.map(({ range }) => range.end));
  const gap = kind === 'enumeration' && last ? '' : '\n';
  return insertBelow(file.text, last?.range.end ?? heading, gap + lines);
}

/** At the end of a section of a class, which is opened if need be. */
export function insertMember(
  subject: Subject,
  owner: ClassSyntax,
  section: 'attributes' | 'operations' | 'constraints' | 'statemachines',
  lines: string,
): TextEdit {
  const last = { ...owner, constraints: owner.invariants, statemachines: owner.stateMachines }[section].at(-1);
  if (last) {
    const isSpacious =
      section === 'operations' && subject.file.text.slice(last.range.start, last.range.end).includes('\n');
    return insertAfter(subject, last.range, isSpacious ? `\n${lines}` : lines);
  }
  const empty = owner.sections.find(({ name }) => name === section);
  if (empty) return insertWithin(subject, empty.keyword, empty.keyword.end, lines);

  const { text } = subject.file;
  const before = owner.sections.findLast(({ name }) => SECTION_ORDER.indexOf(name) < SECTION_ORDER.indexOf(section));
  const offset = before?.range.end ?? (owner.parents.at(-1) ?? owner.name).range.end;
  const indent = indentAt(text, (before?.keyword ?? owner.keyword).start);
  return insertBelow(text, offset, indented(`${section}\n${indented(lines, indentStep(subject))}`, indent));
}
