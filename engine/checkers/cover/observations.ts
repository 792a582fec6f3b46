// What a test observes of a state.
import { evaluate } from '../../execution/runtime/evaluate.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { cached } from '../../execution/runtime/cached.ts';
import { checkExpression } from '../../language/check/check.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Class, Model } from '../../language/model/model.ts';
import { isCollection, type ObjectRef, partsOf, type Value } from '../../language/model/value.ts';
import { wholeOf } from '../../language/syntax/source.ts';
import { isSortedKind } from '../../language/values/collection.ts';
import { faultOf } from '../../language/values/fault.ts';
import { objectAsOcl } from '../../language/values/print.ts';
import { jsonOf } from '../conform/json-values.ts';
import type { TestEvent } from './data.ts';

/** The attributes of a class, and the roles that lead from it. */
const propertiesOf = cached((model: Model) =>
  cached((ofClass: Class): [name: string, Expression][] => {
    const roles = ofClass.fields.flatMap(({ holds }) =>
      holds.kind === 'links' ? holds.end.association.ends.filter((end) => end !== holds.end) : [],
    );
    const variables = [{ name: 'self', type: ofClass, slot: 0, range: ofClass.range }];
    return [...new Set([...ofClass.attributes.keys(), ...roles.map(({ name }) => name)])].flatMap((name) => {
      const { expression } = checkExpression(model, wholeOf({ path: name, text: `self.${name}` }), { variables });
      return expression ? [[name, expression]] : [];
    });
  }),
);

function valuesOf(state: Snapshot, object: ObjectRef): [string, Value][] {
  const subject = objectAsOcl(object);
  const properties = propertiesOf(state.model)(object.class).flatMap(([name, expression]): [string, Value][] => {
    try {
      return [[`${subject}.${name}`, evaluate(expression, { state, frame: [object] })]];
    } catch (error) {
      faultOf(error);
      return [];
    }
  });
  const states = object.class.stateMachines.flatMap(({ field, states: own }): [string, Value][] => {
    const current = own.find(({ name }) => name === state.read(object, field));
    const text = `self.oclInState(${current?.name})`;
    const variables = [{ name: 'self', type: object.class, slot: 0, range: object.class.range }];
    // Two machines may have states of one name, which OCL cannot tell apart.
    const { expression } = checkExpression(state.model, wholeOf({ path: 'state', text }), { variables });
    return expression ? [[subject + text.slice('self'.length), evaluate(expression, { state, frame: [object] })]] : [];
  });
  return [...properties, ...states];
}

const hasNoOrder = (value: Value): boolean =>
  (isCollection(value) && isSortedKind(value.kind) && value.items.length > 1) || partsOf(value).some(hasNoOrder);

/** All properties of the objects. Where one is gone, the number of its kind stands for it. */
export function observationsOf(
  state: Snapshot,
  objects: Iterable<ObjectRef>,
  result?: Value,
): Pick<TestEvent, 'observe' | 'unordered'> {
  const values = new Map<string, Value>([
    ...(result === undefined ? [] : [['result', result] as const]),
    ...[...new Set(objects)].flatMap((object): [string, Value][] =>
      state.exists(object)
        ? valuesOf(state, object)
        : [[`${object.class.name}.allInstances->size()`, state.instances(object.class).length]],
    ),
  ]);
  const unordered = [...values].flatMap(([key, value]) => (hasNoOrder(value) ? key : []));
  return {
    observe: Object.fromEntries([...values].map(([key, value]) => [key, jsonOf(value)])),
    unordered: unordered.length > 0 ? unordered : undefined,
  };
}
