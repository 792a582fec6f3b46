// Carries the changes that one call made in one state over to all states.
import { objectsIn } from '../../../execution/runtime/references.ts';
import type { Change } from '../../../execution/runtime/state.ts';
import type { CallStep } from '../../../execution/runtime/step.ts';
import { type Collection, isCollection, isObject, type ObjectRef, type Value } from '../../../language/model/value.ts';
import { includes } from '../../../language/values/collection.ts';
import { collectionOperation } from '../encode/collection-operations.ts';
import { addObject } from '../encode/effects.ts';
import { attempt } from '../encode/faults.ts';
import type { Entered } from '../encode/invocation.ts';
import { all, and, type Formula, not, or } from '../smt/terms.ts';
import { onlyIf } from '../symbolic/merge.ts';
import { atom, choice, constant, is, objectOptions, type Sym } from '../symbolic/value.ts';
import type { Successor } from './successor.ts';

/** Whether a change to an object that the call does not name is made to that object, or to all such of its class. */
export type Spread = 'one' | 'all';

const itemChanges = (before: Collection, after: Collection): [item: Value, isWanted: boolean][] => [
  ...before.items.filter((item) => !includes(after, item)).map((item): [Value, boolean] => [item, false]),
  ...after.items.filter((item) => !includes(before, item)).map((item): [Value, boolean] => [item, true]),
];

export function generalise(successor: Successor, call: Entered, step: CallStep, spread: Spread): void {
  const { state } = successor;
  const inputs = [call.self, ...call.args];
  const roles = new Map<ObjectRef, Sym>();
  [step.self, ...step.args].forEach((value, index) => {
    if (isObject(value) && !roles.has(value))
      roles.set(value, choice(objectOptions(inputs[index]).filter(([each]) => each.class === value.class)));
  });

  const standIns = (object: ObjectRef): Sym[] => {
    const role = roles.get(object);
    if (role) return [role];
    return [...call.pre.objects]
      .filter(([each]) => (spread === 'all' ? each.class === object.class : each === object))
      .map(([each, exists]) =>
        onlyIf(and(exists, spread === 'one' || not(or(...inputs.map((input) => is(input, each))))), atom(each)),
      );
  };
  const valuesFor = (value: Value): { value: Sym; guard: Formula }[] =>
    isObject(value)
      ? standIns(value).map((each) => ({ value: each, guard: each.defined }))
      : [{ value: constant(value), guard: all(objectsIn(value).map((object) => state.exists(object))) }];

  function apply({ object, field, before, after }: Change): void {
    if (!field) {
      if (after !== true || object.class.association) return;
      const { value: created, faults } = attempt(() => addObject(state, object.class, true));
      const isSound = not(or(faults.ambiguous, faults.broken, faults.cut));
      state.setExists(created, isSound);
      return void roles.set(object, onlyIf(isSound, atom(created)));
    }
    const { holds } = field;
    const isMany = isCollection(before) && isCollection(after) && (after.kind === 'Set' || holds.kind === 'links');
    for (const holder of standIns(object)) {
      for (const [item, isWanted] of isMany ? itemChanges(before, after) : [[after, true] as const]) {
        for (const { value, guard } of valuesFor(item)) {
          if (holds.kind === 'links' && holds.end.association.isPlain)
            successor.setLink(holds.end, holder, value, isWanted, guard);
          for (const [each, chosen] of holds.kind === 'attribute' ? objectOptions(holder) : []) {
            const changed = isMany
              ? collectionOperation(isWanted ? 'including' : 'excluding', [state.read(each, field), value])
              : value;
            state.write(each, field, changed, and(guard, chosen));
          }
        }
      }
    }
  }

  for (const change of step.effect ?? []) apply(change);
  const result = valuesFor(step.result ?? null).at(0);
  if (result) successor.result = onlyIf(result.guard, result.value);
}
