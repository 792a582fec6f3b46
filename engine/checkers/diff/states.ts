// The states that one model allows and the other does not.
import type { Constraint } from '../../execution/runtime/constraints.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { knownState } from '../solver/problem/known-state.ts';
import { not } from '../solver/smt/terms.ts';
import type { Finding, Joint, Outlook } from './joint.ts';
import { Translator } from './translate.ts';
import { SymState } from '../solver/encode/state.ts';

/** Whether the own model has the same rule in the same words. */
function isEchoed({ origin }: Constraint, { setting, pairing, untouched }: Outlook): boolean {
  return setting.constraints.some(({ origin: own }) => {
    if (own.kind !== origin.kind) return false;
    if ('invariant' in own && 'invariant' in origin) {
      const [a, b] = [own.invariant, origin.invariant];
      const [header, twinHeader] = [a, b].map((each) =>
        [each.isExistential, ...each.variables.map(({ name }) => name)].join(),
      );
      return (
        pairing.classes.get(a.context) === b.context &&
        header === twinHeader &&
        untouched.has([a.expression.range], [b.expression.range])
      );
    }
    if ('state' in own && 'state' in origin)
      return (
        pairing.states.get(own.state) === origin.state &&
        untouched.has([own.expression.range], [origin.expression.range])
      );
    return (
      'to' in own &&
      'to' in origin &&
      own.kind === 'multiplicity' &&
      pairing.ends.get(own.to) === origin.to &&
      untouched.has([], []) &&
      JSON.stringify(own.to.multiplicity) === JSON.stringify(origin.to.multiplicity)
    );
  });
}

/** The names of the other model's constraints that must be held against the own model's. */
export const constraintsInQuestion = (outlook: Outlook): string[] => [
  ...new Set(outlook.otherSetting.constraints.filter((each) => !isEchoed(each, outlook)).map(({ name }) => name)),
];

export function* stateDifferences(joint: Joint): Generator<Finding> {
  const { outlook, problem, otherName, otherConstraints, fits } = joint;
  const { side, pairing } = outlook;
  for (const [words, occurs] of [...joint.translator.misfits])
    yield* joint.ask(words, { conditions: [occurs] }, ({ state }) => {
      const translator = new Translator(pairing);
      translator.copy(knownState(state), new SymState());
      if (!translator.misfits.has(words)) return undefined;
      return { only: side, blame: words, message: `${side} allows this state, but ${otherName} has no ${words}.` };
    });

  const unshared = [...otherConstraints.values()].filter((holds) => joint.reads(holds).unshared);
  const mayHold = unshared.filter(
    (holds) => !joint.reads(holds).shared && !problem.excludes(holds, ...problem.state.objects.values()),
  );
  for (const name of constraintsInQuestion(outlook)) {
    const holds = otherConstraints.get(name) ?? true;
    if (mayHold.includes(holds)) continue;
    if (unshared.includes(holds)) {
      if (!problem.excludes(fits, not(holds)))
        yield { open: `${name} is not compared, as it reads what only ${otherName} has.` };
      continue;
    }
    yield* joint.ask(name, { conditions: [fits, not(holds)], gaps: joint.otherGaps.get(name) }, (_, other) => {
      const violation = joint.violationsInOther(other).find(({ constraint }) => constraint.name === name);
      if (violation?.isFault) throw new RuntimeFault(violation.message);
      return (
        violation && {
          only: side,
          blame: name,
          message: `${side} allows this state. In ${otherName}: ${violation.message}`,
        }
      );
    });
  }
}
