// Derived attributes and initial values that differ.
import { evaluate } from '../../execution/runtime/evaluate.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Attribute, Class } from '../../language/model/model.ts';
import type { Value } from '../../language/model/value.ts';
import { printValue } from '../../language/values/print.ts';
import { valueOf } from '../solver/encode/expressions.ts';
import { attempt, noteCut } from '../solver/encode/faults.ts';
import type { SymState } from '../solver/encode/state.ts';
import { oneAmong } from '../solver/problem/unknown-values.ts';
import { type Formula, not, or } from '../solver/smt/terms.ts';
import { equal } from '../solver/symbolic/equality.ts';
import { constant, nothing, type Sym } from '../solver/symbolic/value.ts';
import { qualified } from './calls.ts';
import type { Finding, Joint, Outlook } from './joint.ts';

export interface ValueSubject {
  readonly attribute: Attribute;
  readonly twin: Attribute;
  readonly owners: Set<Class>;
}

const definitionOf = ({ derive, init }: Attribute): Expression | undefined => derive ?? init;

export function valuesInQuestion({ setting, pairing, untouched }: Outlook): ValueSubject[] {
  const subjects = new Map<Attribute, ValueSubject>();
  for (const owner of setting.capacities.keys())
    for (const [attribute, twin] of pairing.attributes.get(owner) ?? []) {
      const [own, other] = [attribute, twin].map((each) => definitionOf(each)?.range);
      if ((!own && !other) || untouched.has([own], [other])) continue;
      subjects.set(attribute, {
        attribute,
        twin,
        owners: new Set([...(subjects.get(attribute)?.owners ?? []), owner]),
      });
    }
  return [...subjects.values()];
}

function encoded(attribute: Attribute, state: SymState, self: Sym): { value: Sym; isFaulty: Formula } {
  const definition = definitionOf(attribute);
  const { value, faults } = attempt(() => (definition ? valueOf(definition, { state, frame: [self] }) : nothing));
  noteCut(faults.cut);
  return { value, isFaulty: or(faults.ambiguous, faults.broken, faults.cut) };
}

function evaluated(attribute: Attribute, state: Snapshot, self: Value): Value {
  const definition = definitionOf(attribute);
  return definition ? evaluate(definition, { state, frame: [self] }) : null;
}

export function valueDifferences(joint: Joint, { attribute, twin, owners }: ValueSubject): Finding[] {
  const { problem, translator, other, otherConstraints, fits } = joint;
  const self = oneAmong(
    [...problem.state.objects].filter(([object]) => owners.has(object.class)),
    true,
  );
  const twinSelf = translator.value(self);
  const [own, others] = [encoded(attribute, problem.state, self), encoded(twin, other, twinSelf)];
  const differs = or(own.isFaulty, others.isFaulty, not(equal(translator.value(own.value, false), others.value)));
  const blame = qualified(attribute);
  const query = {
    conditions: [fits, ...otherConstraints.values(), differs],
    further: [self, twinSelf],
    gaps: [...joint.otherGaps.values()].flat(),
  };
  return joint.ask(blame, query, ({ state, reading }, otherState) => {
    const object = reading.value(self);
    const [a, b] = [evaluated(attribute, state, object), evaluated(twin, otherState, reading.value(twinSelf))];
    if (
      equal(translator.value(constant(a), false), constant(b)) === true ||
      joint.violationsInOther(otherState).length > 0
    )
      return undefined;
    const what = attribute.derive ? `${printValue(object)}.${attribute.name}` : `The initial value of ${blame}`;
    return { blame, message: `${what} is ${printValue(a)} in A, and ${printValue(b)} in B.` };
  });
}
