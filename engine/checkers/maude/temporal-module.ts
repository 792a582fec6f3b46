// Temporal formulas as `modelCheck` commands.
import type { Plan } from '../../execution/steps/plan.ts';
import { substatements } from '../../language/model/walk.ts';
import { InputError } from '../../language/syntax/source.ts';
import { type CallPattern, type Formula, looksBack, subformulas } from '../temporal/formula.ts';
import { Expressions } from './expressions.ts';
import { comment, moduleText } from './layout.ts';
import { startLines } from './search-module.ts';
import { callTerm, poolOf } from './steps-module.ts';
import type { Terms } from './terms.ts';

const prefixes = { not: '~', next: 'O', always: '[]', eventually: '<>' };
const infixes = { and: '/\\', or: '\\/', implies: '->', until: 'U', release: 'R' };

function callsTerm(terms: Terms, calls: CallPattern): string {
  if (calls.kind === 'call') return `exactly(${callTerm(terms, calls.step)})`;
  const operation = terms.operation(calls.operation);
  return calls.kind === 'object'
    ? `onObject(${terms.object(calls.object)}, ${operation})`
    : `onClass(${terms.classifier(calls.class)}, ${operation})`;
}

function formulaTerm(terms: Terms, formula: Formula): string {
  const operand = (part: Formula): string => formulaTerm(terms, part);
  switch (formula.kind) {
    case 'constant':
      return formula.value ? 'True' : 'False';
    case 'ocl':
      if (looksBack(formula.condition)) terms.refuse(formula.range, '@pre in a formula');
      return `holds(${new Expressions(terms).text(formula.condition)})`;
    case 'enabled':
    case 'called':
      return `${formula.kind}(${callsTerm(terms, formula.calls)})`;
    case 'forAll':
      return `(${formula.instances.map((instance) => operand(instance.formula)).join(' /\\ ') || 'True'})`;
    case 'not':
    case 'next':
    case 'always':
    case 'eventually':
      return `(${prefixes[formula.kind]} ${operand(formula.operand)})`;
    default:
      return `(${operand(formula.left)} ${infixes[formula.kind]} ${operand(formula.right)})`;
  }
}

const speaksOfCalls = (formula: Formula): boolean => subformulas(formula).some(({ kind }) => kind === 'called');

/** Weak fairness for each operation on each object. Maude's formulas cannot speak of objects that are yet to come. */
function fairnessTerm(terms: Terms, { model, start, messages, calls, creations }: Plan): string {
  const bodies = [...model.classes.values()].flatMap(({ ownOperations }) =>
    ownOperations.flatMap(({ body }) => body ?? []),
  );
  const created = [...creations, ...bodies.flatMap(substatements).filter((node) => node.kind === 'create')].map(
    (each) => each.class,
  );
  const newcomer = calls.find((call) => created.includes(call.class));
  if (newcomer) {
    throw InputError.about(
      '--fair',
      `Fairness is not translated to Maude for objects that steps create, such as those of ${newcomer.class.name}.`,
    );
  }
  const tasks = [
    ...messages.map(({ step }) => ({ object: step.self, operation: step.operation })),
    ...start
      .objects()
      .flatMap((object) =>
        calls.filter((call) => call.class === object.class).map(({ operation }) => ({ object, operation })),
      ),
  ];
  const served = tasks.map((task) => `([] <> served(${callsTerm(terms, { kind: 'object', ...task })}))`);
  return [...new Set(served)].join(' /\\ ') || 'True';
}

export function temporalText(terms: Terms, plan: Plan, formulas: readonly Formula[], isFair: boolean): string {
  const define = (name: string, term: string): string[] => [`op ${name} : -> Formula .`, `eq ${name} = ${term} .`];
  const names = formulas.map((formula, index) => terms.names.of(formula, `property${index + 1}`));
  const fairness = terms.names.of(plan, 'fairness');
  const groups = [
    // Remembering the last step multiplies the states.
    startLines([...poolOf(terms, plan), ...(isFair || formulas.some(speaksOfCalls) ? ['lastStep(noSteps)'] : [])]),
    [comment('Nothing follows an error, so it is part of no run.'), 'eq isReported(F:Failure) = false .'],
    isFair ? define(fairness, fairnessTerm(terms, plan)) : [],
    ...formulas.map((formula, index) => define(names[index], formulaTerm(terms, formula))),
  ];
  const commands = names.map(
    (name) => `red in PROPERTIES : modelCheck(start, ${isFair ? `${fairness} -> ` : ''}${name}) .\n`,
  );
  return `${moduleText('PROPERTIES', ['SCENARIO', 'TEMPORAL'], [terms.takeDeclarations(), ...groups])}\n${commands.join('')}`;
}
