// Edits of classes and enumerations.
import type { ActionOf } from './action.ts';
import { refuse, type Change } from './change.ts';
import { insertDeclaration } from './insert.ts';
import { checkedClass, findClass, findEnumeration, refuseMissing } from './locate.ts';
import { isDeclaredIn, numberedName, validName } from './names.ts';
import type { Subject } from './subject.ts';
import { indentAt, insertAt, insertBelow, removals, replace, startsLine } from './text-edit.ts';

export function addClass(subject: Subject, action: ActionOf<'addClass'>): Change {
  const name = validName(action.name ?? numberedName('Class', isDeclaredIn(subject.model)));
  const lines = `${action.isAbstract ? 'abstract ' : ''}class ${name}\nend`;
  return { edits: [insertDeclaration(subject, 'class', lines)], created: [{ kind: 'class', name }] };
}

export function addEnumeration(subject: Subject, action: ActionOf<'addEnumeration'>): Change {
  const name = validName(action.name ?? numberedName('Enumeration', isDeclaredIn(subject.model)));
  const literals = action.literals?.length ? action.literals.map(validName) : [freeLiteral(subject)];
  const lines = `enum ${name} {${literals.join(', ')}}`;
  return { edits: [insertDeclaration(subject, 'enumeration', lines)], created: [{ kind: 'enumeration', name }] };
}

/** Free in all enumerations, as `#value1` names none of them. */
function freeLiteral({ model }: Subject): string {
  const all = [...model.enumerations.values()].flatMap(({ literals }) => literals.map(({ name }) => name));
  return numberedName('value', (name) => all.includes(name));
}

export function addLiteral(subject: Subject, { owner, ...action }: ActionOf<'addLiteral'>): Change {
  const { text } = subject.file;
  const name = validName(action.name ?? freeLiteral(subject));
  const { literals, braces } = findEnumeration(subject, owner);
  const last = literals.at(-1)?.range;
  const created = [{ kind: 'literal', owner, name } as const];
  if (!last) return { edits: [insertAt(braces.start + 1, name)], created };
  const hasOwnLine = startsLine(text, last.start) && startsLine(text, braces.end - 1);
  const edits = hasOwnLine
    ? [insertAt(last.end, ','), insertBelow(text, last.end, indentAt(text, last.start) + name)]
    : [insertAt(last.end, `, ${name}`)];
  return { edits, created };
}

function checkNewParent(subject: Subject, owner: string, parent: string): void {
  const { parents } = findClass(subject, owner);
  if (owner === parent) refuse('A class cannot inherit from itself.');
  if (parents.some(({ text }) => text === parent)) refuse(`${owner} already inherits from ${parent}.`);
  if (checkedClass(subject, parent).ancestors.has(checkedClass(subject, owner))) {
    refuse(`${parent} inherits from ${owner}, so ${owner} cannot inherit from it.`);
  }
}

export function addGeneralisation(subject: Subject, { owner, parent }: ActionOf<'addGeneralisation'>): Change {
  checkNewParent(subject, owner, parent);
  const { name, parents } = findClass(subject, owner);
  const edit = insertAt((parents.at(-1) ?? name).range.end, `${parents.length > 0 ? ',' : ' <'} ${parent}`);
  return { edits: [edit], created: [{ kind: 'generalisation', owner, parent }] };
}

export function setParent(subject: Subject, { target, parent }: ActionOf<'setParent'>): Change {
  checkNewParent(subject, target.owner, parent);
  const old = findClass(subject, target.owner).parents.find(({ text }) => text === target.parent);
  return { edits: [replace((old ?? refuseMissing(subject, target)).range, parent)], created: [{ ...target, parent }] };
}

export function setAbstract(subject: Subject, { name, isAbstract }: ActionOf<'setAbstract'>): Change {
  const { abstract, keyword } = findClass(subject, name);
  if (isAbstract) return { edits: abstract ? [] : [insertAt(keyword.start, 'abstract ')] };
  return { edits: abstract ? removals(subject.file.text, [abstract]) : [] };
}
