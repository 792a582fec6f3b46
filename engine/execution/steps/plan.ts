// The options that shape the steps, checked against a model and a start state.
import { checkStatement, type Scope } from '../../language/check/check.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Class, Model, Operation } from '../../language/model/model.ts';
import { isObject, type ObjectRef, objectRef } from '../../language/model/value.ts';
import { substatements } from '../../language/model/walk.ts';
import { InputError, type Range, textOf } from '../../language/syntax/source.ts';
import { equalValues } from '../../language/values/compare.ts';
import { type Domain, Domains } from '../domains/domains.ts';
import {
  classNamed,
  conditionIn,
  errorsOf,
  lookUp,
  optionText,
  type QuestionScope,
  splitAssignment,
  valueIn,
} from '../domains/option-text.ts';
import { constraintsOf } from '../runtime/constraints.ts';
import { dispatch } from '../runtime/evaluate.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { CallStep } from '../runtime/step.ts';
import { loadSnapshot } from '../script/load-snapshot.ts';
import { classesCreatedBy, isGeneratedName } from './created.ts';
import { planCreation, type PlannedCreation } from './creation.ts';
import { type PlannedStarts, planStarts } from './start-plan.ts';
import type { StartOptions, StepOptions, Target } from './step-options.ts';

export interface Message {
  readonly step: CallStep;
  /** How often it may be sent. */
  count: number;
}

/** An operation as the direct instances of one class have it. */
export interface PlannedCall {
  readonly class: Class;
  readonly operation: Operation;
  /** One for each parameter. */
  readonly domains: readonly Domain[];
}

export interface Plan {
  readonly model: Model;
  readonly start: Snapshot;
  readonly options: StepOptions;
  /** Lets OCL name the start state's objects, and those that steps may make. */
  readonly scope: QuestionScope;
  /** Where there are messages, no calls are generated. */
  readonly messages: readonly Message[];
  readonly calls: readonly PlannedCall[];
  readonly creations: readonly PlannedCreation[];
  readonly domains: Domains;
  readonly within?: Expression;
  readonly step?: Expression;
  /** `Class::invariant` and association names. */
  readonly ignore: ReadonlySet<string>;
  /** Set where other states take the place of `start`. */
  readonly starts?: PlannedStarts;
}

/** A wanted state among the options gives values to guesses. `guessesAll` is for stored graphs that derived nothing. */
export function planSteps(
  model: Model,
  start: Snapshot,
  options: StepOptions & StartOptions & { readonly target?: Target },
  guessesAll = false,
): Plan {
  const wanted = options.target?.kind === 'goalState' ? [wantedStateOf(model, options.target)] : [];
  const counts = creationCounts(model, options.creations ?? []);
  const scope: QuestionScope = {
    object: (name) => start.find(name) ?? generatedObject(model, counts, name),
    objectNames: () => [...start.objects()].map(({ name }) => name),
    warnings: [],
  };
  const domains = new Domains(
    start,
    options.domains ?? [],
    scope,
    guessesAll ? { isAlways: true } : { states: [start, ...wanted] },
  );
  const messages = planMessages(start, options.messages ?? [], scope);
  if (messages.length && options.operations?.length) {
    throw InputError.about(
      '--op',
      'With --message no calls are generated, so --op has nothing to choose from. Give one or the other.',
    );
  }
  const condition = (flag: string, text: string | undefined, allowPre: boolean): Expression | undefined =>
    text === undefined ? undefined : conditionIn(model, optionText(flag, text), { ...scope, allowPre });
  const ignore = new Set((options.ignore ?? []).map((name) => ignoredName(model, optionText('--ignore', name))));
  return {
    model,
    start,
    options,
    scope,
    messages,
    calls: messages.length ? [] : planCalls(model, options.operations ?? [], domains),
    creations: [...counts]
      .filter(([, count]) => count > 0)
      .map(([created, count]) => planCreation(created, count, domains)),
    domains,
    within: condition('--within', options.within, false),
    step: condition('--step', options.step, true),
    ignore,
    starts: planStarts(options, { start, domains, ignore }, scope),
  };
}

export const wantedStateOf = (model: Model, { label, script }: Target & { kind: 'goalState' }): Snapshot =>
  loadSnapshot(model, { path: label ?? '--goal-state', text: script });

function generatedObject(model: Model, counts: ReadonlyMap<Class, number>, name: string): ObjectRef | undefined {
  const classes = [...model.classes.values()];
  const operations = classes.flatMap(({ ownOperations }) => ownOperations);
  const created = classes.find(
    (each) => isGeneratedName(name, each) && (counts.has(each) || classesCreatedBy(model, operations).includes(each)),
  );
  return created && objectRef(created, name);
}

function creationCounts(model: Model, options: readonly string[]): Map<Class, number> {
  const counts = new Map<Class, number>();
  for (const option of options) {
    const [name, count] = splitAssignment(optionText('--new', option), 'Person=3');
    const created = classNamed(model, textOf(name).trim(), name);
    if (created.isAbstract) throw InputError.at(name, `${created.name} is abstract: name one of its subclasses.`);
    if (created.nature !== 'class' || created.association) {
      throw InputError.at(name, `Steps can create objects of ordinary classes only, and ${created.name} is not one.`);
    }
    if (!/^\s*\d{1,6}\s*$/.test(textOf(count))) throw InputError.at(count, 'Expected a whole number below a million.');
    counts.set(created, Number(textOf(count)));
  }
  return counts;
}

function planCalls(model: Model, options: readonly string[], domains: Domains): PlannedCall[] {
  const chosen = options.map((option) => chosenOperation(model, optionText('--op', option)));
  const isChosen = (receiver: Class, { name }: Operation): boolean =>
    !chosen.length || chosen.some((each) => each.name === name && receiver.ancestors.has(each.owner));
  return [...model.classes.values()]
    .filter(({ nature, isAbstract }) => nature === 'class' && !isAbstract)
    .flatMap((receiver) =>
      [...receiver.operations.values()]
        .filter((operation) => !operation.query && isChosen(receiver, operation))
        .map((operation) => ({
          class: receiver,
          operation,
          domains: operation.parameters.map((parameter) => domains.ofParameter(operation, parameter)),
        })),
    );
}

function chosenOperation(model: Model, range: Range): { owner: Class; name: string } {
  const [className, name, ...rest] = textOf(range)
    .split('::')
    .map((part) => part.trim());
  if (name === undefined || rest.length) throw InputError.at(range, 'Expected Class::operation.');
  const owner = classNamed(model, className, range);
  if (lookUp(owner.operations, name, range, 'operation').query) {
    throw InputError.at(range, `${className}::${name} is a query operation, and those are not steps.`);
  }
  return { owner, name };
}

function planMessages(start: Snapshot, options: readonly string[], scope: Scope): Message[] {
  const messages: Message[] = [];
  for (const option of options) {
    const step = callIn(start, optionText('--message', option), scope);
    const same = messages.find((message) => isSameCall(message.step, step));
    if (same) same.count++;
    else messages.push({ step, count: 1 });
  }
  return messages;
}

export const isSameCall = (a: CallStep, b: CallStep): boolean =>
  a.self === b.self && a.operation === b.operation && a.args.every((arg, index) => equalValues(arg, b.args[index]));

/** A call such as `ada.marry(bob)`, with its receiver and arguments taken in the start state. */
export function callIn(start: Snapshot, range: Range, scope: Scope): CallStep {
  const { statement, diagnostics } = checkStatement(start.model, range, scope);
  if (!statement) throw errorsOf(diagnostics);
  const [call, ...rest] = substatements(statement).filter(({ kind }) => kind !== 'block');
  if (call?.kind !== 'call' || call.operation.query || rest.length) {
    throw InputError.at(range, 'Expected one call of an operation that is not a query, as in ada.marry(bob).');
  }
  const self = valueIn(start, call.target);
  if (!isObject(self)) throw InputError.at(call.target.range, 'This is no object in the start state.');
  const args = call.args.map((arg) => valueIn(start, arg));
  return { kind: 'call', self, operation: dispatch(self, call.operation), args };
}

/** The full name. An invariant's own name will do where only one has it. */
function ignoredName(model: Model, range: Range): string {
  const name = textOf(range).trim();
  const fullNames = [
    ...model.invariants.map(({ qualifiedName }) => qualifiedName),
    ...model.associations.keys(),
    ...constraintsOf(model).map((each) => each.name),
  ];
  const namesakes = model.invariants.filter((invariant) => invariant.name === name).map((each) => each.qualifiedName);
  if (fullNames.includes(name) || !namesakes.length) {
    return lookUp(new Map(fullNames.map((each) => [each, each])), name, range, 'invariant or association');
  }
  if (namesakes.length > 1) throw InputError.at(range, `'${name}' could be ${namesakes.join(' or ')}.`);
  return namesakes[0];
}
