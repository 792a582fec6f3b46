// Edits of protocol state machines.
import type { MachineState, StateMachine } from '../../language/model/model.ts';
import type { StateMachineSyntax, StateSyntax, TransitionSyntax } from '../../language/syntax/model-tree.ts';
import { textOf } from '../../language/syntax/source.ts';
import type { ActionOf } from './action.ts';
import { refuse, type Change } from './change.ts';
import { machineOf, type ElementRef, type MachinePartRef, type RefOf } from './element.ts';
import { indentStep, insertAfter, insertMember } from './insert.ts';
import { checkedClass, findClass, refuseMissing } from './locate.ts';
import { addOperation } from './members.ts';
import { freeName, numberedName, validName } from './names.ts';
import type { Subject } from './subject.ts';
import { indented, replace, type Stretch, type TextEdit } from './text-edit.ts';
import { expressionText, readOperation } from './typed-text.ts';

interface Found<Syntax, Checked> {
  readonly syntax: Syntax;
  readonly checked: Checked;
}

export function findMachine(subject: Subject, part: MachinePartRef): Found<StateMachineSyntax, StateMachine> {
  const ref = machineOf(part);
  const syntax = findClass(subject, ref.owner).stateMachines.find(({ name }) => name.text === ref.name);
  const checked = checkedClass(subject, ref.owner).stateMachines.findLast(({ name }) => name === ref.name);
  return syntax && checked ? { syntax, checked } : refuseMissing(subject, ref);
}

export function findState(subject: Subject, ref: RefOf<'state'>): Found<StateSyntax, MachineState> {
  const { syntax, checked } = findMachine(subject, ref);
  const index = checked.states.findIndex(({ name }) => name === ref.name);
  return index < 0 ? refuseMissing(subject, ref) : { syntax: syntax.states[index], checked: checked.states[index] };
}

function findTransition(subject: Subject, ref: RefOf<'transition'>): TransitionSyntax {
  const { syntax, checked } = findMachine(subject, ref);
  const start = checked.transitions.at(ref.index)?.range.start;
  return syntax.transitions.find(({ range }) => range.start === start) ?? refuseMissing(subject, ref);
}

/** From the name of a state, or the word for its kind, to its end. */
export const invariantStretch = ({ name, nature, range }: StateSyntax): Stretch => ({
  start: (nature ?? name).range.end,
  end: range.end,
});

const bracketed = (typed: string): string => (typed.trim() ? `[${expressionText(typed)}]` : '');

/** `oclInState` names a state without its machine, so all machines of a class share their names. */
const isStateIn = (subject: Subject, owner: string) => (name: string) =>
  checkedClass(subject, owner).stateMachines.some(({ states }) => states.some((state) => state.name === name));

export function addMachine(subject: Subject, { owner }: ActionOf<'addMachine'>): Change {
  const { stateMachines } = checkedClass(subject, owner);
  const name = freeName('Life', (wanted) => stateMachines.some((machine) => machine.name === wanted));
  const [start, ready] = ['start', 'ready'].map((wanted) => freeName(wanted, isStateIn(subject, owner)));
  const within = (lines: string) => indented(lines, indentStep(subject));
  const lines = [
    `psm ${name}`,
    'states',
    within(`${start} : initial\n${ready}`),
    'transitions',
    within(`${start} -> ${ready} { create }`),
    'end',
  ];
  return {
    edits: [insertMember(subject, findClass(subject, owner), 'statemachines', lines.join('\n'))],
    created: [{ kind: 'machine', owner, name }],
  };
}

export function addState(subject: Subject, { target, isFinal, ...action }: ActionOf<'addState'>): Change {
  const { states } = findMachine(subject, target).syntax;
  const isTaken = isStateIn(subject, target.owner);
  const name = validName(action.name ?? (isFinal ? freeName('done', isTaken) : numberedName('state', isTaken)));
  return {
    edits: [insertAfter(subject, states[states.length - 1].range, isFinal ? `${name} : final` : name)],
    created: [{ kind: 'state', owner: target.owner, machine: target.name, name }],
  };
}

export function setState(subject: Subject, { target, isFinal, invariant }: ActionOf<'setState'>): Change {
  const { syntax, checked } = findState(subject, target);
  const tail = invariantStretch(syntax);
  const edits: TextEdit[] = [];
  if (isFinal !== undefined) {
    if (checked.kind === 'initial') refuse('A state machine needs its initial state.');
    edits.push(replace({ start: syntax.name.range.end, end: tail.start }, isFinal ? ' : final' : ''));
  }
  if (invariant !== undefined) edits.push(replace(tail, ` ${bracketed(invariant)}`.trimEnd()));
  return { edits };
}

/** The event for an operation, and the edits that declare it if the class lacks it. */
function eventFor(subject: Subject, owner: string, signature: string): { event: string; edits: readonly TextEdit[] } {
  const { name } = readOperation(signature);
  const isKnown = checkedClass(subject, owner).operations.has(name);
  const edits = isKnown ? [] : addOperation(subject, { kind: 'addOperation', owner, signature }).edits;
  return { event: `${name}()`, edits };
}

export function addTransition(subject: Subject, { target, from, to, operation }: ActionOf<'addTransition'>): Change {
  const { syntax, checked } = findMachine(subject, target);
  const { event, edits } = eventFor(subject, target.owner, operation);
  const last = syntax.transitions[syntax.transitions.length - 1];
  return {
    edits: [...edits, insertAfter(subject, last.range, `${validName(from)} -> ${validName(to)} { ${event} }`)],
    created: [{ kind: 'transition', owner: target.owner, machine: target.name, index: checked.transitions.length }],
  };
}

function writtenEvent({ event }: TransitionSyntax): string {
  if (!event?.parameters) return event?.name.text ?? 'create';
  const parameters = event.parameters.map(({ range }) => textOf(range)).join(', ');
  return `${event.name.text}(${parameters && `(${parameters})`})`;
}

export function setTransition(subject: Subject, action: ActionOf<'setTransition'>): Change {
  const { target, from, to, operation } = action;
  const old = findTransition(subject, target);
  const edits = [
    ...(from === undefined ? [] : [replace(old.source.range, validName(from))]),
    ...(to === undefined ? [] : [replace(old.target.range, validName(to))]),
  ];
  if ((operation ?? action.guard ?? action.post) === undefined) return { edits };
  const named = operation === undefined ? undefined : eventFor(subject, target.owner, operation);
  const [guard, post] = (['guard', 'post'] as const).map((part) => {
    const [typed, written] = [action[part], old[part]];
    return typed === undefined ? written && `[${textOf(written.range)}]` : bracketed(typed);
  });
  const label = [guard, named?.event ?? writtenEvent(old), post].filter(Boolean).join(' ');
  const stretch = { start: old.target.range.end, end: old.range.end };
  return { edits: [...edits, ...(named?.edits ?? []), replace(stretch, ` { ${label} }`)] };
}

/** Without its way in, a whole machine would go for the sake of one part. */
export function refuseLosingStart(subject: Subject, ref: ElementRef): void {
  if (ref.kind !== 'state' && ref.kind !== 'transition') return;
  const { transitions } = findMachine(subject, ref).checked;
  const [first, second] = transitions.filter(({ source }) => source.kind === 'initial');
  if (ref.kind === 'state' ? ref.name === first.source.name : transitions[ref.index] === first && !second)
    refuse('A state machine needs its initial state, and a transition that leaves it.');
  if (ref.kind === 'state' && ref.name === first.target.name && !second)
    refuse(`New objects start in '${ref.name}'. Lead the first transition to another state, and then delete it.`);
}
