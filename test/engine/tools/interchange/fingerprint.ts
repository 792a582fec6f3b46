// All that a checked model means, as lines that do not depend on how its text was laid out.
import { typeName } from '../../../../engine/language/model/conformance.ts';
import type { Class, Element, Model, Operation } from '../../../../engine/language/model/model.ts';
import type { Type } from '../../../../engine/language/model/types.ts';

const positions = new Set(['range', 'nameRange']);

/** Code is spelt out node by node. The elements that it refers to count by name. */
function code(node: unknown): string {
  return JSON.stringify(node ?? null, (key, value) => {
    if (positions.has(key)) return undefined;
    if (value === Infinity) return '*';
    if (typeof value !== 'object' || value === null) return value;
    if ('nameRange' in value) return `${(value.owner ?? value.association)?.name ?? ''}.${value.name}`;
    return 'signature' in value ? value.signature : value;
  });
}

const names = (elements: readonly { name: string }[]) => elements.map(({ name }) => name).join();

const typed = (list: readonly { name: string; type: Type }[]) =>
  list.map(({ name, type }) => `${name}:${typeName(type)}`).join();

export function fingerprint(model: Model, { annotations = true } = {}): string[] {
  const line = (element: Element, ...facts: unknown[]) =>
    [
      element.name,
      ...facts,
      annotations ? code(element.annotations.map(({ name, values }) => [name, [...values]])) : '',
    ].join(' ');
  const operationLines = (operation: Operation) => [
    line(
      operation,
      operation.owner.name,
      typed(operation.parameters),
      code(operation.result?.type),
      code(operation.query),
      code(operation.body),
    ),
    ...operation.pre.map((each, index) => line(each, 'pre', index, code(operation), code(each.expression))),
    ...operation.post.map((each, index) => line(each, 'post', index, code(operation), code(each.expression))),
  ];
  const classLines = (each: Class) => [
    line(
      each,
      each.nature,
      each.isAbstract,
      names(each.parents),
      each.association?.name,
      names([...each.attributes.values()]),
    ),
    ...each.ownAttributes.map((own) => line(own, each.name, typeName(own.type), code(own.init), code(own.derive))),
    ...[each.construction ?? [], each.ownOperations].flat().flatMap(operationLines),
    ...each.stateMachines.map(({ name, states, transitions }) =>
      [each.name, name, code(states.map((state) => [state.name, state.kind, state.invariant])), code(transitions)].join(
        ' ',
      ),
    ),
  ];
  return [
    line(model),
    ...[...model.enumerations.values()].map((each) => line(each, names(each.literals))),
    ...[...model.classes.values()].flatMap(classLines),
    ...[...model.associations.values()].flatMap((each) => [
      line(each, each.kind),
      ...each.ends.map((end) =>
        line(
          end,
          each.name,
          end.index,
          end.class.name,
          code(end.multiplicity),
          end.isOrdered,
          end.isUnion,
          typed(end.qualifiers),
          names(end.subsets),
          names(end.redefines),
          code(end.derive),
        ),
      ),
    ]),
    ...model.invariants.map((each) =>
      line(each, each.context.name, names(each.variables), each.isExistential, code(each.expression)),
    ),
  ].sort();
}
