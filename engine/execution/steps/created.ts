// The objects that steps make: of which classes, and under which names.
import type { Class, Model, Operation } from '../../language/model/model.ts';
import { substatements } from '../../language/model/walk.ts';
import { type Frame, frameOf } from '../contracts/frame.ts';
import { nameStemOf } from '../runtime/objects.ts';

export const framesIn = (model: Model, operations: Iterable<Operation>): Frame[] =>
  [...operations]
    .filter(({ body, query, owner }) => !body && !query && owner.nature === 'class')
    .map((operation) => frameOf(model, operation));

/** The classes of the objects that these operations may make themselves, link objects included. */
export function classesCreatedBy(model: Model, operations: readonly Operation[]): Class[] {
  const byBodies = operations
    .flatMap(({ body }) => (body ? substatements(body) : []))
    .flatMap((node) => {
      if (node.kind === 'create') return node.class;
      return node.kind === 'insert' ? (node.association.associationClass ?? []) : [];
    });
  const byContracts = framesIn(model, operations).flatMap(({ creates, associations }) => [
    ...creates,
    ...[...associations].flatMap(({ associationClass }) => associationClass ?? []),
  ]);
  return [...byBodies, ...byContracts];
}

/** Whether a new object of the class could get this name. */
export function isGeneratedName(name: string, ofClass: Class): boolean {
  const stem = nameStemOf(ofClass);
  return name.startsWith(stem) && /^[1-9]\d*$/.test(name.slice(stem.length));
}
