// The OCL and SOIL of a model as Complete OCL, with the additions that the importer reads.
import type { Class, Invariant, Model, Operation } from '../../model/model.ts';
import { machineText } from '../machine-text.ts';
import {
  codeOf,
  declarationsOf,
  declaredOperations,
  deriveParametersOf,
  namedVariables,
  nextEnd,
  outlineOfMachine,
  ownConditions,
  ownMachines,
  resultOf,
} from './declared.ts';

const inContext = (context: string, clauses: readonly string[]): string[] =>
  clauses.length > 0 ? [`context ${context}`, ...clauses.map((clause) => `  ${clause}`)] : [];

function operationLines(operation: Operation): string[] {
  const body = operation.query ?? operation.body;
  const conditions = (['pre', 'post'] as const).flatMap((kind) =>
    ownConditions(operation, kind).map(({ name, expression }) => `${kind} ${name}: ${codeOf(expression)}`),
  );
  const context = `${operation.owner.name}::${operation.name}${declarationsOf(operation.parameters)}${resultOf(operation)}`;
  return inContext(context, [...(body ? [`body: ${codeOf(body)}`] : []), ...conditions]);
}

function classLines(owner: Class): string[] {
  const machines = ownMachines(owner).map((machine) => `statemachine: ${machineText(outlineOfMachine(machine))}`);
  return [
    ...owner.ownAttributes.flatMap(({ name, type, init, derive }) =>
      inContext(`${owner.name}::${declarationsOf([{ name, type }]).slice(1, -1)}`, [
        ...(init ? [`init: ${codeOf(init)}`] : []),
        ...(derive ? [`derive: ${codeOf(derive)}`] : []),
      ]),
    ),
    ...declaredOperations(owner).flatMap(operationLines),
    ...inContext(owner.name, machines),
  ];
}

function invariantLines(invariants: readonly Invariant[]): string[] {
  const contexts = invariants.map((invariant) => {
    const variables = namedVariables(invariant).join(', ');
    return `context ${variables && `${variables} : `}${invariant.context.name}`;
  });
  return invariants.flatMap(({ name, isExistential, expression }, index) => [
    ...(contexts[index] === contexts[index - 1] ? [] : [contexts[index]]),
    `  ${isExistential ? 'existential ' : ''}inv ${name}: ${codeOf(expression)}`,
  ]);
}

export function oclDocumentLines({ classes, associations, invariants }: Model): string[] {
  const derivedEnds = [...associations.values()]
    .flatMap(({ ends }) => ends)
    .flatMap((end) =>
      inContext(
        `${nextEnd(end).class.name}::${end.name} : ${end.class.name}`,
        end.derive ? [`derive${deriveParametersOf(end) ?? ''}: ${codeOf(end.derive)}`] : [],
      ),
    );
  return [...[...classes.values()].flatMap(classLines), ...derivedEnds, ...invariantLines(invariants)].flatMap((text) =>
    text.split(/\r\n|[\n\r]/),
  );
}
