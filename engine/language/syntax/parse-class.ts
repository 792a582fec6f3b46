import type { Cursor } from './cursor.ts';
import { atBoundary, atInvariant, atLastEnd, atSection, atTopLevel, classNatures, sectionNames } from './landmarks.ts';
import type { Annotated, ClassSyntax, SectionName, SectionSyntax } from './model-tree.ts';
import { readEnds } from './parse-end.ts';
import { readStateMachine } from './parse-machine.ts';
import { readAttribute, readInvariant, readOperation, resumeInOperations } from './parse-member.ts';
import { readTypeName } from './parse-type.ts';
import { nearestName } from './suggest.ts';

type MemberList = 'ends' | 'attributes' | 'operations' | 'invariants' | 'stateMachines';
type Members = { [List in MemberList]: ClassSyntax[List][number][] };

const atAggregation = (cursor: Cursor): boolean =>
  (cursor.at('aggregation') || cursor.at('composition')) && cursor.at('end', 1);

/** In `end : Date`, the word is meant as a name. */
const atClassEnd = (cursor: Cursor): boolean =>
  (cursor.at('end') && !cursor.at(':', 1)) || atAggregation(cursor) || atTopLevel(cursor);

/** The section that starts here, also if its keyword is misspelt. */
function sectionAt(cursor: Cursor): SectionName | undefined {
  const { text } = cursor.token;
  const meant = cursor.atName() && cursor.peek(1).kind === 'word' ? nearestName(text, sectionNames) : text;
  // With more after it on its line, a word that is not very near is more likely a member that lacks a symbol.
  const isFar = cursor.peek(1).indent < 0 && Math.abs((meant ?? '').length - text.length) > 1;
  return isFar ? undefined : sectionNames.find((name) => name === meant);
}

function readMembers<Member>(
  cursor: Cursor,
  members: Member[],
  read: (cursor: Cursor) => Member,
  canResume: (cursor: Cursor) => boolean,
): void {
  while (!atClassEnd(cursor) && !sectionAt(cursor) && (read === readInvariant || !atInvariant(cursor))) {
    members.push(cursor.recovering(read, canResume));
  }
}

const atNextAttribute = (cursor: Cursor): boolean =>
  (cursor.token.indent >= 0 &&
    !cursor.at(',', -1) &&
    (cursor.at(':', 1) || (cursor.atName(1) && cursor.at(':', 2) && cursor.peek(1).indent < 0))) ||
  atBoundary(cursor);

function readSectionMembers(cursor: Cursor, name: SectionName, members: Members): void {
  switch (name) {
    case 'between':
      members.ends = members.ends.concat(readEnds(cursor));
      return;
    case 'attributes':
      return readMembers(cursor, members.attributes, readAttribute, atNextAttribute);
    case 'operations':
      return readMembers(cursor, members.operations, readOperation, resumeInOperations(cursor.token.indent));
    case 'constraints':
      return readMembers(cursor, members.invariants, readInvariant, atBoundary);
    case 'statemachines':
      return readMembers(cursor, members.stateMachines, readStateMachine, () => cursor.at('psm') || atBoundary(cursor));
  }
}

function readSection(cursor: Cursor, members: Members): SectionSyntax | undefined {
  const name = sectionAt(cursor);
  if (!name) {
    cursor.refuse(
      ['{'],
      "A class has no braces: its members follow 'attributes' or 'operations', and 'end' closes it.",
    );
    if (atInvariant(cursor)) cursor.fail("An invariant belongs after the word 'constraints'.");
    else if (cursor.atName() && cursor.at(':', 1)) cursor.fail("An attribute belongs after the word 'attributes'.");
    else if (cursor.atName() && cursor.at('(', 1)) cursor.fail("An operation belongs after the word 'operations'.");
    else cursor.expected("'attributes', 'operations', 'constraints' or 'end'", ['end']);
    return undefined;
  }
  const { text, range: keyword } = cursor.take();
  if (text !== name) cursor.problems.error(keyword, `'${text}' is no keyword. Did you mean '${name}'?`);
  readSectionMembers(cursor, name, members);
  return { name, keyword, range: cursor.rangeFrom(keyword.start) };
}

const atStrayParent = (cursor: Cursor): boolean =>
  cursor.token.indent < 0 &&
  cursor.atName() &&
  (cursor.peek(1).indent >= 0 || [',', 'end', ...sectionNames].includes(cursor.peek(1).text)) &&
  !sectionAt(cursor) &&
  !atClassEnd(cursor) &&
  !nearestName(cursor.token.text, ['end']);

function readHead(cursor: Cursor): Pick<ClassSyntax, 'abstract' | 'keyword' | 'nature' | 'name' | 'parents'> {
  const abstract = cursor.accept('abstract');
  const nature = [...classNatures].find(([word]) => cursor.at(word))?.[1];
  if (!nature) cursor.expected("'class'", classNatures.keys());
  const keyword = cursor.take().range;
  const name = cursor.name();
  cursor.refuse(['extends', 'implements', ':'], "Write '<' before the classes that this one inherits from.");
  const parents = cursor.accept('<') ? cursor.separated(() => readTypeName(cursor)) : [];
  if (atStrayParent(cursor)) cursor.expected(parents.length > 0 ? "','" : "'<' before a parent");
  if (cursor.token.indent < 0 && (cursor.at('<', 1) || cursor.at(',', 1)) && !sectionAt(cursor))
    cursor.expected(parents.length > 0 ? "','" : "'<'");
  if (cursor.hasFailed()) parents.push(cursor.missingName());
  return { abstract, keyword, nature: nature ?? 'class', name, parents };
}

export function readClass(cursor: Cursor, { range, annotations }: Annotated): ClassSyntax {
  const canResume = () => atSection(cursor) || atLastEnd(cursor) || atTopLevel(cursor);
  const head = cursor.recovering(readHead, canResume);
  const members: Members = { ends: [], attributes: [], operations: [], invariants: [], stateMachines: [] };
  const sections: SectionSyntax[] = [];
  const errorsBefore = cursor.problems.errorCount;
  while (!atClassEnd(cursor)) {
    const section = cursor.recovering(() => readSection(cursor, members), canResume);
    if (section) sections.push(section);
  }
  const aggregation = atAggregation(cursor) ? cursor.take() : undefined;
  const endKeyword = readClosingEnd(cursor, head.name.text);
  // The ends that an association class then seems to lack may be in the text that was not understood.
  if (head.nature === 'associationclass' && members.ends.length < 2 && isInDoubt(cursor, errorsBefore))
    cursor.problems.mute(head.name.range);
  const whole = cursor.rangeFrom(range.start);
  return { kind: 'class', range: whole, annotations, ...head, sections, ...members, aggregation, endKeyword };
}

/** A missing `end` spoils nothing that came before it. */
export const readClosingEnd = (cursor: Cursor, name: string): ClassSyntax['endKeyword'] =>
  cursor.accept('end') ?? cursor.missing(`the 'end' of '${name}'`);

/** After a declaration: whether it had errors, or what follows shows that its `end` came too early. */
export const isInDoubt = (cursor: Cursor, errorsBefore: number): boolean =>
  cursor.problems.errorCount > errorsBefore || !(atTopLevel(cursor) || cursor.at('constraints'));
