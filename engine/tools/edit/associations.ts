// Edits of associations and their ends.
import type { Model } from '../../language/model/model.ts';
import type { AssociationSyntax, ClassSyntax, EndSyntax } from '../../language/syntax/model-tree.ts';
import { impliedRoleName } from '../../language/syntax/names.ts';
import type { ActionOf, NewEnd } from './action.ts';
import { refuse, type Change } from './change.ts';
import type { RefOf } from './element.ts';
import { indentStep, insertAfter, insertDeclaration } from './insert.ts';
import { checkedClass, findAssociation, findEnd } from './locate.ts';
import { swap } from './members.ts';
import { featureNames, freeName, isDeclaredIn, validName } from './names.ts';
import type { AssociationKind } from './outline.ts';
import type { Subject } from './subject.ts';
import { indented, insertAt, removals, replace, type TextEdit } from './text-edit.ts';
import { multiplicityText, qualifiersText } from './typed-text.ts';

/** For each of the `ends`, its role, or else a name that none of the classes at the other ends has yet. */
export function freeRoles(model: Model, ends: readonly NewEnd[], taken: readonly string[] = []): string[] {
  const roles = [...taken];
  for (const end of ends) {
    const known = ends.flatMap((other) => (other === end ? [] : (model.classes.get(other.class) ?? [])));
    const features = known.map((other) => featureNames(model, other));
    const isTaken = (name: string) => roles.includes(name) || features.some((names) => names.has(name));
    roles.push(freeName(end.role ?? impliedRoleName(end.class), isTaken));
  }
  return roles.slice(taken.length);
}

function endText(subject: Subject, end: NewEnd, freeRole: string): string {
  const { name } = checkedClass(subject, end.class);
  const role = validName(end.role ?? freeRole);
  return `${name} [${multiplicityText(end.multiplicity ?? '*')}]${role === impliedRoleName(name) ? '' : ` role ${role}`}`;
}

export function addAssociation(subject: Subject, { form, ends, ...action }: ActionOf<'addAssociation'>): Change {
  if (ends.length < 2) refuse('An association needs two ends.');
  const joined = ends.map((end) => end.class).join('');
  const name = validName(action.name ?? freeName(joined, isDeclaredIn(subject.model)));
  const roles = freeRoles(subject.model, ends);
  // A part belongs to one whole at most.
  const usual = (index: number) => (form === 'composition' && index === 0 ? '0..1' : undefined);
  const lines = ends.map((end, index) => endText(subject, { multiplicity: usual(index), ...end }, roles[index]));
  const text = `${form.toLowerCase()} ${name} between\n${indented(lines.join('\n'), indentStep(subject))}\nend`;
  return {
    edits: [insertDeclaration(subject, 'association', text)],
    created: [{ kind: form === 'associationClass' ? 'class' : 'association', name }],
  };
}

export function addEnd(subject: Subject, { owner, end }: ActionOf<'addEnd'>): Change {
  const { ends } = findAssociation(subject, owner);
  const present = subject.model.associations.get(owner)?.ends ?? [];
  const others = present.map((other) => ({ class: other.class.name, role: other.name }));
  const [role] = freeRoles(
    subject.model,
    [end, ...others],
    present.map(({ name }) => name),
  );
  return {
    edits: [insertAfter(subject, ends[ends.length - 1].range, endText(subject, end, role))],
    created: [{ kind: 'end', owner, index: ends.length }],
  };
}

/** Not at the end of the line, where the OCL of a derived end would take the words for its own. */
const insertOption = ({ role, multiplicity }: EndSyntax, words: string): TextEdit =>
  insertAt((role?.range ?? multiplicity.brackets).end, ` ${words}`);

function qualifierEdits(text: string, end: EndSyntax, typed: string): TextEdit[] {
  const old = end.qualifiers;
  if (typed.trim() === '') return old ? removals(text, [old.range]) : [];
  const clause = `qualifier (${qualifiersText(typed)})`;
  return [old ? replace(old.range, clause) : insertOption(end, clause)];
}

function flagEdits(text: string, end: EndSyntax, keyword: 'ordered' | 'union', isWanted?: boolean): TextEdit[] {
  const old = end[keyword];
  if (old) return isWanted === false ? removals(text, [old]) : [];
  return isWanted ? [insertOption(end, keyword)] : [];
}

function roleListEdits(text: string, end: EndSyntax, keyword: 'subsets' | 'redefines', typed?: string): TextEdit[] {
  if (typed === undefined) return [];
  const roles = new Set(typed.split(/[\s,]+/).flatMap((role) => (role ? validName(role) : [])));
  const gone = end[keyword].filter(({ name }) => !roles.has(name.text)).map(({ range }) => range);
  const added = [...roles].filter((role) => end[keyword].every(({ name }) => name.text !== role));
  const words = added.map((role) => `${keyword} ${role}`).join(' ');
  if (words === '') return removals(text, gone);
  return gone.length > 0 ? [replace(gone[0], words), ...removals(text, gone.slice(1))] : [insertOption(end, words)];
}

/** An implied role follows the class, unless that name is taken or the model's code uses the old one. */
function classEdits(subject: Subject, target: RefOf<'end'>, name: string): TextEdit[] {
  const written = findEnd(subject, target);
  const edit = replace(written.class.range, checkedClass(subject, name).name);
  if (written.role) return [edit];
  const ends = subject.model.associations.get(target.owner)?.ends ?? [];
  const end = ends[target.index];
  const others = ends.filter((other) => other !== end).map((other) => ({ class: other.class.name, role: other.name }));
  const keepsRole = name === end.class.name || subject.references.some((use) => use.target === end);
  const taken = others.map(({ role }) => role);
  const [role] = keepsRole ? [end.name] : freeRoles(subject.model, [{ class: name }, ...others], taken);
  return role === impliedRoleName(name) ? [edit] : [edit, insertAt(written.multiplicity.brackets.end, ` role ${role}`)];
}

export function setEnd(subject: Subject, { target, multiplicity, ...action }: ActionOf<'setEnd'>): Change {
  const { text } = subject.file;
  const end = findEnd(subject, target);
  const edits: TextEdit[] = [];
  if (action.class !== undefined) edits.push(...classEdits(subject, target, action.class));
  if (multiplicity !== undefined) edits.push(replace(end.multiplicity.range, multiplicityText(multiplicity)));
  edits.push(
    ...flagEdits(text, end, 'ordered', action.isOrdered),
    ...flagEdits(text, end, 'union', action.isUnion),
    ...roleListEdits(text, end, 'subsets', action.subsets),
    ...roleListEdits(text, end, 'redefines', action.redefines),
  );
  if (action.qualifiers !== undefined) edits.push(...qualifierEdits(text, end, action.qualifiers));
  return { edits };
}

/** An association class says its kind just before its `end`. */
function classKindEdits(text: string, declared: AssociationSyntax | ClassSyntax, kind: AssociationKind): TextEdit[] {
  const old = declared.kind === 'class' ? declared.aggregation?.range : undefined;
  if (kind === 'association') return old ? removals(text, [old]) : [];
  return [old ? replace(old, kind) : insertAt(declared.endKeyword.start, `${kind} `)];
}

export function setAssociationKind(subject: Subject, { name, to }: ActionOf<'setAssociationKind'>): Change {
  const declared = findAssociation(subject, name);
  if (declared.kind === 'class') return { edits: classKindEdits(subject.file.text, declared, to) };
  return { edits: [replace(declared.keyword, to)] };
}

export function setAssociationClass(subject: Subject, { name, isClass }: ActionOf<'setAssociationClass'>): Change {
  const { text } = subject.file;
  const declared = findAssociation(subject, name);
  if (isClass === (declared.kind === 'class')) return { edits: [] };
  if (declared.kind === 'association') {
    return {
      edits: [replace(declared.keyword, 'associationclass'), ...classKindEdits(text, declared, declared.nature)],
    };
  }
  if (declared.abstract || declared.parents.length > 0 || declared.sections.some((each) => each.name !== 'between')) {
    refuse(`Delete the members and generalisations of ${name} first: a plain association has none.`);
  }
  const keyword = replace(declared.keyword, declared.aggregation?.text ?? 'association');
  return { edits: [keyword, ...classKindEdits(text, declared, 'association')] };
}

export function reverseAssociation(subject: Subject, { name }: ActionOf<'reverseAssociation'>): Change {
  const { ends } = findAssociation(subject, name);
  if (ends.length !== 2) refuse('Only an association with two ends can be reversed.');
  return { edits: swap(subject.file.text, ends[0].range, ends[1].range) };
}
