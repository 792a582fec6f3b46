// What a name after a dot can mean for a value of some type.
import { operationsFor, operationsNamed } from '../library/library.ts';
import { typeName } from '../model/conformance.ts';
import { messageOperation } from '../model/messages.ts';
import type { MachineState, Model, StateMachine } from '../model/model.ts';
import type { Type } from '../model/types.ts';
import { iteratorNames } from '../syntax/names.ts';
import type { NameSpace } from '../syntax/unknown-names.ts';
import { routeNames, routesNamed } from './routes.ts';

export function hasProperty(model: Model, type: Type, name: string): boolean {
  if (type.kind === 'tuple') return type.parts.some((part) => part.name === name);
  return type.kind === 'class' && (type.attributes.has(name) || routesNamed(model, type, name).length > 0);
}

export function hasLibraryOperation(type: Type, name: string, notation: 'dot' | 'arrow'): boolean {
  const named = operationsNamed(name);
  return named.length > 0 && operationsFor(type, notation).some((operation) => named.includes(operation));
}

export const hasOperation = (type: Type, name: string): boolean =>
  (type.kind === 'class' && (type.operations.has(name) || name === 'oclIsNew' || name === 'useToId')) ||
  messageOperation(type, name) !== undefined ||
  hasLibraryOperation(type, name, 'dot');

export const isCollectionOperation = (type: Type, name: string): boolean =>
  iteratorNames.has(name) || hasLibraryOperation(type, name, 'arrow');

/** The names that the model gives to a type's members. */
export function declaredMemberNames(model: Model, type: Type): string[] {
  if (type.kind === 'tuple') return type.parts.map(({ name }) => name);
  if (type.kind !== 'class') return [];
  return [...type.attributes.keys(), ...routeNames(model, type), ...type.operations.keys()];
}

const statesByMachine = new WeakMap<StateMachine, Map<string, MachineState>>();

export function stateNamed(machine: StateMachine, name: string): MachineState | undefined {
  const byName = statesByMachine.get(machine) ?? new Map(machine.states.toReversed().map((one) => [one.name, one]));
  statesByMachine.set(machine, byName);
  return byName.get(name);
}

/** Where a member of the type is sought. */
export const memberSpaces = (type: Type): NameSpace[] =>
  type.kind === 'class'
    ? [...[...type.ancestors].map(({ name }) => `members of ${name}` as const), 'roles']
    : [`members of ${typeName(type)}`];

export const libraryNames = (type: Type, notation: 'dot' | 'arrow'): string[] =>
  operationsFor(type, notation).map(({ name }) => name);
