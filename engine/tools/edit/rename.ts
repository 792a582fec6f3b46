// Gives elements new names, where they are declared and wherever they are used.
import type { Reference } from '../../language/check/observer.ts';
import type { Operation } from '../../language/model/model.ts';
import type { ClassSyntax } from '../../language/syntax/model-tree.ts';
import { impliedRoleName } from '../../language/syntax/names.ts';
import { positionAt } from '../../language/syntax/source.ts';
import { declarationOf, overrideFamily } from '../assist/symbols.ts';
import { refuse } from './change.ts';
import type { ElementRef, RefOf } from './element.ts';
import {
  checkedClass,
  checkedOperation,
  declarationsOf,
  findAssociation,
  findClass,
  findConstraint,
  findEnd,
  findEnumeration,
  findOperation,
  refuseMissing,
} from './locate.ts';
import { findMachine, findState } from './machines.ts';
import { validName } from './names.ts';
import { revised, type Subject } from './subject.ts';
import { insertAt, offsetBefore, replace, type TextEdit } from './text-edit.ts';
import { readOperation } from './typed-text.ts';
import type { Use } from './usage.ts';

/** The new name of each renamed element of the checked model. */
export type NewNames = ReadonlyMap<object, string>;

export interface Renaming {
  readonly newNames: NewNames;
  /** The edits of the declarations; those of the uses follow from `newNames`. */
  readonly edits: readonly TextEdit[];
}

const renamingOf = (element: object | undefined, name: string, ...edits: TextEdit[]): Renaming => ({
  newNames: new Map(element ? [[element, name]] : []),
  edits,
});

const together = (renamings: readonly Renaming[]): Renaming => ({
  newNames: new Map(renamings.flatMap(({ newNames }) => [...newNames])),
  edits: renamings.flatMap(({ edits }) => edits),
});

const constructorEdits = ({ operations, name: old }: ClassSyntax, name: string): TextEdit[] =>
  operations
    .filter((operation) => operation.name.text === old.text)
    .map((operation) => replace(operation.name.range, name));

/** The role of an end that names none follows the name of its class. */
function renameClass(subject: Subject, old: string, name: string): Renaming {
  const declared = findClass(subject, old);
  const checked = checkedClass(subject, old);
  const impliedEnds = [...subject.model.associations.values()]
    .flatMap(({ ends }) => ends)
    .filter((end) => end.class === checked && end.isNameImplied);
  const { construction } = checked;
  return together([
    renamingOf(checked, name, replace(declared.name.range, name)),
    renamingOf(checked.association, name),
    ...impliedEnds.map((end) => renamingOf(end, impliedRoleName(name))),
    ...(construction?.name === old ? [renamingOf(construction, name, ...constructorEdits(declared, name))] : []),
  ]);
}

function renameAttribute(subject: Subject, ref: RefOf<'attribute'>, name: string): Renaming {
  const { attributes, construction } = checkedClass(subject, ref.owner);
  const edits = declarationsOf(subject, ref).map((declared) => replace(declared.name.range, name));
  const parameter = construction?.parameters.find((each) => each.name === ref.name);
  return together([renamingOf(attributes.get(ref.name), name, ...edits), renamingOf(parameter, name)]);
}

const syntaxOf = (subject: Subject, { owner, name }: Operation) =>
  findOperation(subject, { kind: 'operation', owner: owner.name, name });

const renameOperation = (subject: Subject, ref: RefOf<'operation'>, name: string): Renaming =>
  together(
    overrideFamily(checkedOperation(subject, ref)).map((operation) =>
      renamingOf(operation, name, replace(syntaxOf(subject, operation).name.range, name)),
    ),
  );

function renameEnd(subject: Subject, ref: RefOf<'end'>, name: string): Renaming {
  const { role, multiplicity } = findEnd(subject, ref);
  const end = subject.model.associations.get(ref.owner)?.ends[ref.index];
  if (end?.name === name) return together([]);
  return renamingOf(
    end,
    name,
    role ? replace(role.name.range, name) : insertAt(multiplicity.brackets.end, ` role ${name}`),
  );
}

function renameConstraint(subject: Subject, ref: RefOf<'invariant' | 'pre' | 'post'>, name: string): Renaming {
  const declared = findConstraint(subject, ref);
  const invariant = subject.model.invariants.find(({ range }) => range.start === declared.range.start);
  const edit = declared.name ? replace(declared.name.range, name) : insertAt(declared.keyword.end, ` ${name}`);
  return renamingOf(invariant, name, edit);
}

export function renaming(subject: Subject, ref: ElementRef, typed: string): Renaming {
  const name = validName(typed);
  const { model } = subject;
  switch (ref.kind) {
    case 'model':
      return renamingOf(undefined, name, replace(subject.syntax.name.range, name));
    case 'class':
      return renameClass(subject, ref.name, name);
    case 'enumeration':
      return renamingOf(
        model.enumerations.get(ref.name),
        name,
        replace(findEnumeration(subject, ref.name).name.range, name),
      );
    case 'association': {
      if (model.classes.has(ref.name)) return renameClass(subject, ref.name, name);
      const declared = findAssociation(subject, ref.name);
      return renamingOf(model.associations.get(ref.name), name, replace(declared.name.range, name));
    }
    case 'literal': {
      const declared = findEnumeration(subject, ref.owner).literals.find(({ text }) => text === ref.name);
      const literal = model.enumerations.get(ref.owner)?.literals.find((each) => each.name === ref.name);
      return renamingOf(literal, name, replace((declared ?? refuseMissing(subject, ref)).range, name));
    }
    case 'attribute':
      return renameAttribute(subject, ref, name);
    case 'operation':
      return renameOperation(subject, ref, name);
    case 'end':
      return renameEnd(subject, ref, name);
    case 'invariant':
    case 'pre':
    case 'post':
      return renameConstraint(subject, ref, name);
    case 'machine':
    case 'state': {
      const { checked, syntax } = ref.kind === 'state' ? findState(subject, ref) : findMachine(subject, ref);
      return renamingOf(checked, name, replace(syntax.name.range, name));
    }
    case 'generalisation':
    case 'transition':
      return refuse(`A ${ref.kind} has no name.`);
  }
}

/** A parameter counts as renamed where a name that is new stands in the place of one that has gone. */
export function signatureRenaming(subject: Subject, ref: RefOf<'operation'>, signature: string): Renaming {
  const { name, parameters = [] } = readOperation(signature);
  const own = checkedOperation(subject, ref);
  const [before, after] = [own.parameters, parameters].map((list) => list.map((parameter) => parameter.name));
  const places = [...before.keys()].filter(
    (at) => at < after.length && !after.includes(before[at]) && !before.includes(after[at]),
  );
  const parameterRenamings = overrideFamily(own).flatMap((operation) =>
    places.map((at) => {
      const { range } = syntaxOf(subject, operation).parameters[at].name;
      return renamingOf(operation.parameters[at], after[at], replace(range, after[at]));
    }),
  );
  return together([renameOperation(subject, ref, name), ...parameterRenamings]);
}

/** The checker may meet a name more than once, but it is edited once. */
export function editsOfUses(uses: readonly Use[], newNames: NewNames): TextEdit[] {
  const edits = uses.flatMap((use) => {
    const name = newNames.get(use.target);
    return name === undefined ? [] : replace(use, use.isImplied ? impliedRoleName(name) : name);
  });
  return [...new Map(edits.map((edit) => [edit.start, edit])).values()];
}

/** For each use of a name, where the thing that it means is declared. `placeOf` translates offsets. */
function meanings({ references, file }: Subject, placeOf: (offset: number) => number): Map<number, string> {
  const declaration = (reference: Reference): string => {
    // An end that is given a role gets a new place for its name.
    const range = reference.kind === 'end' ? reference.target.range : declarationOf(reference);
    return `${reference.kind} ${range?.file === file ? placeOf(range.start) : range?.start}`;
  };
  return new Map(references.map((reference) => [placeOf(reference.range.start), declaration(reference)]));
}

/** Refuses a new name that clashes with another, or that would make any name in the model mean something else. */
export function applyRenaming(subject: Subject, { newNames, edits: declarations }: Renaming): Subject {
  const { file, references } = subject;
  const uses = references
    .map(({ range, target, isImplied }) => ({ ...range, target, isImplied }))
    .filter((use) => !declarations.some(({ start }) => start === use.start));
  const edits = [...declarations, ...editsOfUses(uses, newNames)];
  const after = revised(subject, edits);
  const known = new Set(subject.errors.map(({ start }) => start));
  const error = after.errors.find(({ start }) => !known.has(offsetBefore(edits, start)));
  if (error) refuse(`That name would break line ${error.line}: ${error.message}`);

  const now = meanings(after, (offset) => offsetBefore(edits, offset));
  const captured = [...meanings(subject, (offset) => offset)].find(([place, meaning]) => now.get(place) !== meaning);
  if (captured) refuse(`That name already means something else in line ${positionAt(file, captured[0]).line}.`);
  return after;
}
