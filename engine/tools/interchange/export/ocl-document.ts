// The OCL and SOIL of a model as Complete OCL, with the additions that the importer reads.
import type { Class, Invariant, Model, Operation } from '../../../language/model/model.ts';
import { declaredOperations, ownMachines } from '../../../language/model/walk.ts';
import { machineText } from '../machine-text.ts';
import {
  codeOf,
  declarationsOf,
  deriveParametersOf,
  namedVariables,
  nextEnd,
  outlineOfMachine,
  ownConditions,
  parametersIn,
  resultOf,
} from './declared.ts';

const inContext = (context: string, clauses: readonly string[]): string[] =>
  clauses.length > 0 ? [`context ${context}`, ...clauses.map((clause) => `  ${clause}`)] : [];

/** Writes a `context` wherever it differs from that of the clause before. */
const underContexts = (clauses: readonly (readonly [context: string, clause: string])[]): string[] =>
  clauses.flatMap(([context, clause], index) =>
    inContext(context, [clause]).slice(context === clauses[index - 1]?.[0] ? 1 : 0),
  );

function operationLines(operation: Operation): string[] {
  const body = operation.query ?? operation.body;
  const contextWith = (parameters: Operation['parameters']): string =>
    `${operation.owner.name}::${operation.name}${declarationsOf(parameters)}${resultOf(operation)}`;
  const conditions = (['pre', 'post'] as const).flatMap((kind) =>
    ownConditions(operation, kind).map(
      (each) => [contextWith(parametersIn(each)), `${kind} ${each.name}: ${codeOf(each.expression)}`] as const,
    ),
  );
  return underContexts([
    ...(body ? [[contextWith(operation.parameters), `body: ${codeOf(body)}`] as const] : []),
    ...conditions,
  ]);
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

const invariantLines = (invariants: readonly Invariant[]): string[] =>
  underContexts(
    invariants.map((invariant) => {
      const { name, context, isExistential, expression } = invariant;
      const variables = namedVariables(invariant).join(', ');
      return [
        `${variables && `${variables} : `}${context.name}`,
        `${isExistential ? 'existential ' : ''}inv ${name}: ${codeOf(expression)}`,
      ];
    }),
  );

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
