// The start state and the steps that a plan allows, as a Maude module.
import type { Domain } from '../../execution/domains/domains.ts';
import { optionText } from '../../execution/domains/option-text.ts';
import type { CallStep, Step } from '../../execution/runtime/step.ts';
import { type PlannedCreation, unmadeLinksOf } from '../../execution/steps/creation.ts';
import type { Plan, PlannedCall } from '../../execution/steps/plan.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { bodilessOperations } from './bodiless.ts';
import { checksLines } from './constraints.ts';
import { Expressions } from './expressions.ts';
import { comment, indented, listOf, moduleText } from './layout.ts';
import { ended } from './model-module.ts';
import { sequenceOf } from './statements.ts';
import type { Terms } from './terms.ts';

export function callTerm(
  terms: Terms,
  { self, operation, args }: CallStep,
  object = (each: ObjectRef) => terms.object(each),
): string {
  const values = args.map((value) => terms.value(value, operation.nameRange, object));
  return `call(${object(self)}, ${terms.operation(operation)}, ${listOf(values)})`;
}

/** A step as Maude would print it, but for blanks and brackets. */
export function printedStep(terms: Terms, step: Step): string {
  const object = (each: ObjectRef): string => terms.printedObject(each);
  if (step.kind === 'call') return callTerm(terms, step, object);
  const linked = [...new Set(step.links.map(({ to }) => to))].map((end) =>
    collectionOf(
      'Set',
      step.links.filter(({ to }) => to === end).map((link) => link.object),
    ),
  );
  const values: Value[] = [...step.values.map(({ value }) => value), ...linked];
  return `create(${terms.classifier(step.class)}, ${listOf(values.map((value) => terms.value(value, step.class.nameRange, object)))})`;
}

const state = 'Cf:Configuration';

function choicesIn(terms: Terms, domain: Domain): string {
  if (domain.kind === 'instances') return `instances(${terms.classifier(domain.class)}, ${state})`;
  if (domain.kind !== 'values') throw new Error('A plan for Maude lists all its values.');
  return terms.value({ kind: 'Sequence', items: domain.values }, optionText('--domain', ''));
}

function generatedCalls(terms: Terms, { class: receiver, operation, domains }: PlannedCall): string[] {
  const choices = [
    `directInstances(${terms.classifier(receiver)}, ${state})`,
    ...domains.map((domain) => choicesIn(terms, domain)),
  ];
  return [`everyWay(callsOf(${terms.operation(operation)}), ${listOf(choices)})`];
}

/** A creation picks a value for each attribute, then a set of objects for each end that needs links. */
function creationLines(terms: Terms, creation: PlannedCreation, { ignore }: Plan): string[] {
  const { class: created, attributes, ends } = creation;
  const qualified = ends.filter(({ qualifiers }) => qualifiers.flat().length > 0).map(({ to }) => to);
  for (const { association } of [...qualified, ...unmadeLinksOf(creation, ignore)])
    terms.refuse(association.nameRange, `A new ${created.name} that needs links of '${association.name}'`);
  const name = terms.classifier(created);
  const choices = [
    ...attributes.map(({ domain }) => choicesIn(terms, domain)),
    ...ends.map(({ to, count }) => `subsetsOf(${count}, instances(${terms.classifier(to.class)}, ${state}))`),
  ];
  const picked = choices.map((_, index) => `V${index + 1}:Value`);
  const settings = attributes.flatMap(({ attribute: { field } }, index) =>
    field ? [[`set ${terms.feature(field)} of self := # ${picked[index]}`]] : [],
  );
  const links = ends.map(({ to }, index) => {
    const insertion = `insert(${to.index === 0 ? 'other, self' : 'self, other'}) into ${terms.association(to.association)}`;
    return [`for other in # ${picked[attributes.length + index]} do ${insertion} end`];
  });
  return [
    `eq creationChoices(${name}, ${state}) = ${choices.join(', ') || 'empty'} .`,
    ...ended([`eq creation(${name}, ${listOf(picked)}) =`, ...indented(sequenceOf([...settings, ...links]))]),
  ];
}

/** The terms for the messages that may be sent and the objects that may be created. */
export const poolOf = (terms: Terms, { messages, creations }: Plan): string[] => [
  ...messages.map(({ step, count }) => `pending(${callTerm(terms, step)}, ${count})`),
  ...creations.map((creation) => `mayCreate(${terms.classifier(creation.class)}, ${creation.count})`),
];

export function stepsModule(terms: Terms, plan: Plan): string {
  for (const { owner, name, nameRange } of bodilessOperations(plan)) {
    terms.refuse(
      nameRange,
      `'${owner.name}::${name}', an operation without a body,`,
      'Give it a body, or choose others with --op.',
    );
  }
  const condition = (subject: string, flag: string, expression?: Expression): string[] =>
    checksLines(subject, expression ? [`check("${flag}", ${new Expressions(terms).text(expression)})`] : []);
  const calls = plan.calls.map((call) => generatedCalls(terms, call));
  const groups = [
    [
      'op startObjects : -> Configuration .',
      ...ended(['eq startObjects =', ...indented(terms.configuration(plan.start))]),
    ],
    ended([`eq generatedCalls(${state}) =`, ...indented(calls.length > 0 ? sequenceOf(calls) : ['noSteps'])]),
    ...plan.creations.map((creation) => creationLines(terms, creation, plan)),
    [...condition('allowedStates', '--within', plan.within), ...condition('allowedSteps', '--step', plan.step)],
  ];
  const heading = comment('The start state, and the steps to try in each state');
  return `${heading}\n${moduleText('SCENARIO', ['MODEL'], [terms.takeDeclarations(), ...groups])}`;
}
