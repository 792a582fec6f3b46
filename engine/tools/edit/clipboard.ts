// The clipboard holds plain `.use` text, so it also carries elements between windows and to other editors.
import { tokenize, type Token } from '../../language/syntax/lexer.ts';
import type { ClassSyntax, EnumerationSyntax, ModelSyntax, TopLevelSyntax } from '../../language/syntax/model-tree.ts';
import { impliedRoleName } from '../../language/syntax/names.ts';
import { parseModel } from '../../language/syntax/parse.ts';
import { textOf, type Range } from '../../language/syntax/source.ts';
import { tokensIn } from '../../language/syntax/switched-off-body.ts';
import type { ActionOf } from './action.ts';
import { freeRoles } from './associations.ts';
import { refuse, type Change } from './change.ts';
import type { ElementRef } from './element.ts';
import { insertDeclaration, insertMember } from './insert.ts';
import { associationsIn, checkedClass, contextsIn, findAttribute, findClass, findOperation } from './locate.ts';
import { featureNames, freeName, isDeclaredIn } from './names.ts';
import { errorsIn, type Subject } from './subject.ts';
import { applyEdits, indentAt, indented, insertAt, replace, type TextEdit } from './text-edit.ts';

const NOTHING_TO_PASTE = 'The clipboard holds no classes, enumerations, associations or members.';

/** The text of a range, moved to the left margin. */
function outdented(range: Range, text = textOf(range)): string {
  return text.replaceAll(`\n${indentAt(range.file.text, range.start)}`, '\n');
}

function copyMembers(subject: Subject, targets: readonly ElementRef[]): string {
  const attributes = targets.flatMap((ref) => (ref.kind === 'attribute' ? [findAttribute(subject, ref)] : []));
  const operations = targets.flatMap((ref) => (ref.kind === 'operation' ? [findOperation(subject, ref)] : []));
  return Object.entries({ attributes, operations })
    .filter(([, members]) => members.length > 0)
    .map(
      ([keyword, members]) =>
        `${keyword}\n${indented(members.map(({ range }) => outdented(range)).join('\n'), '  ')}\n`,
    )
    .join('');
}

/** Classes come with their constraints, and with the associations among them. */
export function copy(subject: Subject, targets: readonly ElementRef[]): string {
  const names = new Set(targets.flatMap((ref) => ('name' in ref && !('owner' in ref) ? [ref.name] : [])));
  if (names.size === 0) return copyMembers(subject, targets);
  for (const { name, ends } of associationsIn(subject.syntax)) {
    if (ends.every((end) => names.has(end.class.text))) names.add(name.text);
  }
  const declarations = subject.syntax.declarations.filter((each) => 'name' in each && names.has(each.name.text));
  const contexts = contextsIn(subject.syntax).filter((context) => names.has(context.class.text));
  const constraints =
    contexts.length > 0 ? [`constraints\n${contexts.map(({ range }) => outdented(range)).join('\n')}`] : [];
  return [...declarations.map(({ range }) => outdented(range)), ...constraints].map((text) => `${text}\n`).join('\n');
}

function readClipboard(text: string): ModelSyntax | undefined {
  const parsed = parseModel({ path: 'clipboard', text });
  return errorsIn(parsed).length === 0 && parsed.syntax.declarations.length > 0 ? parsed.syntax : undefined;
}

/** The text of `range` with edits whose offsets are those of its file. */
function edited(range: Range, edits: readonly TextEdit[]): string {
  const shifted = edits.map(({ start, end, insert }) => ({
    start: start - range.start,
    end: end - range.start,
    insert,
  }));
  return outdented(range, applyEdits(textOf(range), shifted));
}

function pasteMembers(subject: Subject, owner: string, source: ClassSyntax): Change {
  const taken = featureNames(subject.model, checkedClass(subject, owner));
  const created: ElementRef[] = [];
  const edits = (['attribute', 'operation'] as const).flatMap((kind) => {
    const texts = source[`${kind}s`].map((member) => {
      const name = freeName(member.name.text, (each) => taken.has(each));
      taken.add(name);
      created.push({ kind, owner, name });
      return edited(member.range, [replace(member.name.range, name)]);
    });
    return texts.length > 0 ? [insertMember(subject, findClass(subject, owner), `${kind}s`, texts.join('\n'))] : [];
  });
  return { edits, created };
}

/** A copy keeps its roles, so that its OCL still reads, unless a class that was here before has them already. */
function roleEdits(subject: Subject, declaration: TopLevelSyntax, newNames: ReadonlyMap<string, string>): TextEdit[] {
  if (!('ends' in declaration)) return [];
  const ends = declaration.ends.map((end) => ({
    class: newNames.get(end.class.text) ?? end.class.text,
    role: end.role?.name.text ?? impliedRoleName(end.class.text),
  }));
  return freeRoles(subject.model, ends).flatMap((name, index) => {
    const { role, multiplicity } = declaration.ends[index];
    if (role) return replace(role.name.range, name);
    return name === impliedRoleName(ends[index].class) ? [] : insertAt(multiplicity.brackets.end, ` role ${name}`);
  });
}

function isKnown({ model }: Subject, { name, literals }: EnumerationSyntax): boolean {
  const known = model.enumerations.get(name.text)?.literals.map((literal) => literal.name);
  return known?.join() === literals.map(({ text }) => text).join();
}

function tokensOf(declaration: TopLevelSyntax): Token[] {
  const operations = declaration.kind === 'class' ? declaration.operations : [];
  const switchedOff = operations.flatMap(({ switchedOffBody: body }) => (body ? tokensIn(body.range) : []));
  return [...tokenize(declaration.range), ...switchedOff];
}

function pasteDeclarations(subject: Subject, syntax: ModelSyntax): Change {
  // Classes share an enumeration that the model has already; a twin would make `#literal` ambiguous.
  const hasClasses = syntax.declarations.some(({ kind }) => kind === 'class');
  const declarations = syntax.declarations.filter(
    (each) => !(hasClasses && each.kind === 'enumeration' && isKnown(subject, each)),
  );
  const named = declarations.filter((each) => each.kind !== 'constraints');
  const isDeclared = isDeclaredIn(subject.model);
  const newNames = new Map<string, string>();
  for (const { name } of named) {
    const isTaken = (each: string) =>
      isDeclared(each) ||
      [...newNames.values()].includes(each) ||
      (each !== name.text && named.some((other) => other.name.text === each));
    newNames.set(name.text, freeName(name.text, isTaken));
  }
  const textFor = (declaration: TopLevelSyntax) => {
    const roles = roleEdits(subject, declaration, newNames);
    const names = tokensOf(declaration).flatMap((token) => {
      const name =
        token.kind === 'word' && !roles.some(({ start }) => start === token.start) && newNames.get(token.text);
      return name ? replace(token, name) : [];
    });
    return edited(declaration.range, [...names, ...roles]);
  };
  const edits = (['enumeration', 'class', 'association', 'constraints'] as const).flatMap((kind) => {
    const texts = declarations.filter((each) => each.kind === kind).map(textFor);
    return texts.length > 0 ? [insertDeclaration(subject, kind, texts.join('\n\n'))] : [];
  });
  return {
    edits,
    created: named.map(({ kind, name }) => ({ kind, name: newNames.get(name.text) ?? name.text })),
    originals: named.map(({ name }) => name.text),
  };
}

export function paste(subject: Subject, { text: raw, into }: ActionOf<'paste'>): Change {
  const text = raw.replace(/\r\n?/g, '\n');
  const declarations = readClipboard(`model Clipboard\n${text}`) ?? readClipboard(text);
  if (declarations) return pasteDeclarations(subject, declarations);
  const [holder] = readClipboard(`model Clipboard class Clipboard\n${text}\nend`)?.declarations ?? [];
  if (holder?.kind !== 'class' || holder.sections.length === 0) return refuse(NOTHING_TO_PASTE);
  return pasteMembers(subject, into ?? refuse('Select the class that is to get these members.'), holder);
}
