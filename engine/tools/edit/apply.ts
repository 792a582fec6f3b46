import type { ActionOf, EditAction } from './action.ts';
import * as associations from './associations.ts';
import type { Change } from './change.ts';
import * as classes from './classes.ts';
import { paste } from './clipboard.ts';
import * as constraints from './constraints.ts';
import { remove, removeBroken, type Dependant } from './delete.ts';
import type { ElementRef } from './element.ts';
import * as machines from './machines.ts';
import * as members from './members.ts';
import { applyRenaming, renaming, signatureRenaming, type NewNames } from './rename.ts';
import { revised, trial, type Subject } from './subject.ts';
import type { Stretch, TextEdit } from './text-edit.ts';
import { readAttribute, readOperation } from './typed-text.ts';

export interface Outcome {
  readonly after: Subject;
  /** What the action made, or what its target is called now. */
  readonly created: readonly ElementRef[];
  readonly originals?: Change['originals'];
  /** What a delete took with it, or a paste left out. */
  readonly dependants: readonly Dependant[];
  readonly newNames: NewNames;
  /** Where an action renames and then does more: the model between the two. */
  readonly renamed?: Subject;
}

type CompoundKind = 'rename' | 'setSignature' | 'delete' | 'paste';

function changeFor(subject: Subject, action: Exclude<EditAction, { kind: CompoundKind }>): Change {
  switch (action.kind) {
    case 'addClass':
      return classes.addClass(subject, action);
    case 'addEnumeration':
      return classes.addEnumeration(subject, action);
    case 'addLiteral':
      return classes.addLiteral(subject, action);
    case 'addGeneralisation':
      return classes.addGeneralisation(subject, action);
    case 'setParent':
      return classes.setParent(subject, action);
    case 'setAbstract':
      return classes.setAbstract(subject, action);
    case 'addAttribute':
      return members.addAttribute(subject, action);
    case 'addOperation':
      return members.addOperation(subject, action);
    case 'setValue':
      return members.setValue(subject, action);
    case 'setBody':
      return members.setBody(subject, action);
    case 'switchBody':
      return members.switchBody(subject, action);
    case 'move':
      return members.move(subject, action);
    case 'addInvariant':
      return constraints.addInvariant(subject, action);
    case 'addCondition':
      return constraints.addCondition(subject, action);
    case 'setExpression':
      return constraints.setExpression(subject, action);
    case 'addAssociation':
      return associations.addAssociation(subject, action);
    case 'addEnd':
      return associations.addEnd(subject, action);
    case 'setEnd':
      return associations.setEnd(subject, action);
    case 'setAssociationKind':
      return associations.setAssociationKind(subject, action);
    case 'setAssociationClass':
      return associations.setAssociationClass(subject, action);
    case 'reverseAssociation':
      return associations.reverseAssociation(subject, action);
    case 'addMachine':
      return machines.addMachine(subject, action);
    case 'addState':
      return machines.addState(subject, action);
    case 'setState':
      return machines.setState(subject, action);
    case 'addTransition':
      return machines.addTransition(subject, action);
    case 'setTransition':
      return machines.setTransition(subject, action);
  }
}

const outcomeOf = (subject: Subject, { edits, created = [] }: Change): Outcome => ({
  after: revised(subject, edits),
  created,
  dependants: [],
  newNames: new Map(),
});

function rename(subject: Subject, { target, name }: ActionOf<'rename'>): Outcome {
  const plan = renaming(subject, target, name);
  const created = ['name' in target ? { ...target, name: name.trim() } : target];
  return { after: applyRenaming(subject, plan), created, dependants: [], newNames: plan.newNames };
}

/** Names first, while every use can still be resolved; then types. */
function setSignature(subject: Subject, { target, signature }: ActionOf<'setSignature'>): Outcome {
  const { name } = target.kind === 'attribute' ? readAttribute(signature) : readOperation(signature);
  const plan =
    target.kind === 'attribute' ? renaming(subject, target, name) : signatureRenaming(subject, target, signature);
  const renamed = applyRenaming(subject, plan);
  const ref = { ...target, name };
  const { edits } =
    ref.kind === 'attribute'
      ? members.retypeAttribute(renamed, ref, signature)
      : members.retypeOperation(renamed, ref, signature);
  return { ...outcomeOf(renamed, { edits, created: [ref] }), newNames: plan.newNames, renamed };
}

/** Where the inserted texts lie once the edits are made. */
function insertedBy(edits: readonly TextEdit[]): Stretch[] {
  let growth = 0;
  return edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, insert }) => ({ start: start + growth, end: start + (growth += insert.length) }));
}

function pasteWhatFits(subject: Subject, action: ActionOf<'paste'>): Outcome {
  const { edits, created = [], originals } = paste(subject, action);
  const whole = trial(subject, edits);
  const { edits: cuts, dependants } = removeBroken(whole, insertedBy(edits));
  return { after: revised(whole, cuts), created, originals, dependants, newNames: new Map() };
}

/** Throws `InputError` where the action cannot be done, or would leave an error in a declaration. */
export function applyAction(subject: Subject, action: EditAction): Outcome {
  switch (action.kind) {
    case 'rename':
      return rename(subject, action);
    case 'setSignature':
      return setSignature(subject, action);
    case 'paste':
      return pasteWhatFits(subject, action);
    case 'delete': {
      const removal = remove(subject, action);
      return { ...outcomeOf(subject, removal), dependants: removal.dependants };
    }
    default:
      return outcomeOf(subject, changeFor(subject, action));
  }
}
