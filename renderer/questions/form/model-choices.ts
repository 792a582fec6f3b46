// The names in a model that the options of a question can take.
import type { StepOptions } from '../../../engine/execution/steps/step-options.ts';
import type { ClassOutline, Outline } from '../../../engine/tools/edit/outline.ts';
import type { CodeContext } from '../../../main/host/protocol/assist.ts';

const classesOf = (outline: Outline | undefined): ClassOutline[] =>
  outline?.classes.filter(({ nature }) => nature === 'class') ?? [];

const stepOperations = ({ operations }: ClassOutline) => operations.filter(({ query }) => !query);

export const operationNames = (outline: Outline | undefined): string[] =>
  classesOf(outline).flatMap((owner) => stepOperations(owner).map(({ name }) => `${owner.name}::${name}`));

export const creatableClasses = (outline: Outline | undefined): string[] =>
  classesOf(outline).flatMap(({ name, isAbstract, isAssociationClass }) =>
    isAbstract || isAssociationClass ? [] : name,
  );

export const constraintNames = (outline: Outline | undefined): string[] => [
  ...classesOf(outline).flatMap((owner) => owner.invariants.map(({ name }) => `${owner.name}::${name}`)),
  ...(outline?.associations.map(({ name }) => name) ?? []),
];

const storedAttributes = (owner: ClassOutline): string[] =>
  owner.attributes.flatMap(({ name, derive }) => (derive ? [] : `${owner.name}::${name}`));

/** What start states can differ in. */
export const variableNames = (outline: Outline | undefined): string[] => [
  ...classesOf(outline).flatMap(storedAttributes),
  ...(outline?.associations.map(({ name }) => name) ?? []),
];

export const domainKeys = (outline: Outline | undefined): string[] => [
  'Integer',
  'Real',
  'String',
  ...(outline?.enumerations.map(({ name }) => name) ?? []),
  ...classesOf(outline).flatMap((owner) => [
    ...stepOperations(owner).flatMap((operation) =>
      operation.parameters.map(({ name }) => `${owner.name}::${operation.name}::${name}`),
    ),
    ...storedAttributes(owner),
  ]),
];

/** The chosen name stays among the choices when the model does not list it. */
export const choicesAmong = (names: readonly string[], chosen: string): { value: string; label: string }[] =>
  (names.includes(chosen) ? names : [...names, chosen]).map((name) => ({ value: name, label: name }));

/** The two sides of `Person=3`. */
export function sidesOf(entry: string): [key: string, value: string] {
  const [key, ...rest] = entry.split('=');
  return [key, rest.join('=')];
}

/** OCL in a question can also name the objects that its steps create. */
export const withCreations = (context: CodeContext, { creations = [] }: StepOptions): CodeContext => ({
  ...context,
  mayCreate: creations.map((entry) => sidesOf(entry)[0].trim()),
});
