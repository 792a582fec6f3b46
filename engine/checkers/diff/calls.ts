// The calls, in states that both models allow, that one takes and the other does not, or that do other things.
import { callText } from '../../execution/runtime/call-text.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import type { Class, Operation } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { printValue } from '../../language/values/print.ts';
import { constraintFormulas } from '../solver/encode/constraints.ts';
import { enter, type Entered, leave } from '../solver/encode/invocation.ts';
import { SymState } from '../solver/encode/state.ts';
import { anyCall, stepIn } from '../solver/induction/any-call.ts';
import { knownState } from '../solver/problem/known-state.ts';
import type { Candidate } from '../solver/problem/problem.ts';
import { Unsupported } from '../solver/smt/ledger.ts';
import { all, and, type Formula, not, or } from '../solver/smt/terms.ts';
import { equal } from '../solver/symbolic/equality.ts';
import { constant } from '../solver/symbolic/value.ts';
import { type Behaviour, contracted, executed, hasCode, type Observed, observed, requireFrame } from './behaviour.ts';
import { codeOf } from './changes.ts';
import type { Finding, Joint, Outlook } from './joint.ts';
import type { Pairing } from './pairing.ts';
import type { Difference } from './result.ts';
import { Translator } from './translate.ts';

/** An operation with its counterpart, and the classes whose objects run these two. */
export interface CallSubject {
  readonly operation: Operation;
  readonly twin: Operation | undefined;
  readonly classes: Set<Class>;
}

export const qualified = ({ owner, name }: { owner: Class; name: string }): string => `${owner.name}::${name}`;

/** A query that one model alone has lets it do nothing more. */
export function callsInQuestion({ setting, pairing, untouched }: Outlook): CallSubject[] {
  const subjects: CallSubject[] = [];
  for (const own of setting.capacities.keys()) {
    const pairs = pairing.operations.get(own);
    for (const operation of pairs ? own.operations.values() : []) {
      const twin = pairs?.get(operation);
      if (twin ? untouched.has(codeOf(operation), codeOf(twin)) : operation.query) continue;
      const known = subjects.find((each) => each.operation === operation && each.twin === twin);
      if (known) known.classes.add(own);
      else subjects.push({ operation, twin, classes: new Set([own]) });
    }
  }
  return subjects;
}

type Told = Omit<Difference, 'snapshot'> | undefined;

/** What is not alike at the ends of two runs, in words. */
function unlike(pairing: Pairing, own: Observed['ends'][number], other: Observed['ends'][number]): string[] {
  const translator = new Translator(pairing);
  const agreements = translator.agreements(knownState(own.state), knownState(other.state));
  const parts = [...agreements].flatMap(([name, holds]) => (holds === true ? [] : name));
  if (equal(translator.value(constant(own.result)), constant(other.result)) === true) return parts;
  return [`the result (${printValue(own.result)} and ${printValue(other.result)})`, ...parts];
}

class CallComparison {
  readonly #joint: Joint;
  readonly #name: string;
  readonly #call: Entered;
  readonly #twin: Entered | undefined;
  readonly #given: readonly Formula[];

  constructor(joint: Joint, { operation, twin, classes }: CallSubject) {
    const { problem, translator, other, otherConstraints } = joint;
    this.#joint = joint;
    this.#name = qualified(operation);
    this.#call = anyCall(problem, { operation, receives: (object) => classes.has(object.class) });
    const [self, ...args] = [this.#call.self, ...this.#call.args].map((value) => translator.value(value));
    this.#twin = twin && enter(other, { self, operation: twin, args });
    this.#given = [...otherConstraints.values(), ...[...translator.misfits.values()].map(not)];
  }

  *findings(): Generator<Finding> {
    const [call, twin] = [this.#call, this.#twin];
    const { problem, outlook } = this.#joint;
    yield* this.#ask(and(not(call.refused), twin?.refused ?? true), 'enabled');
    if (!twin) return;
    const own = hasCode(call.operation)
      ? executed(outlook.setting, call)
      : contracted(outlook.setting, problem.unknown, call);
    const isEnabled = and(not(call.refused), not(twin.refused));
    if (!hasCode(twin.operation)) {
      const { isValid, isAllowed } = this.#underContract(own, twin);
      return yield* this.#ask(and(isEnabled, or(own.isCut, and(own.succeeds, isValid, not(isAllowed)))), 'ending');
    }
    const other = executed(outlook.otherSetting, twin);
    const isCut = or(own.isCut, other.isCut);
    const isAlike = this.#isAlike(own, other, twin);
    if (!hasCode(call.operation))
      return yield* this.#ask(
        and(isEnabled, or(isCut, and(own.succeeds, not(and(other.succeeds, isAlike))))),
        'ending',
      );
    const differs = and(own.returns, other.returns, not(isAlike));
    if (outlook.side === 'A') yield* this.#ask(or(isCut, and(differs, or(own.succeeds, other.succeeds))), 'effect');
    yield* this.#ask(and(isEnabled, own.succeeds, not(other.succeeds), not(differs), not(isCut)), 'ending');
  }

  #isAlike(own: Behaviour, other: Behaviour, twin: Entered): Formula {
    const { translator } = this.#joint;
    const madeIn = (after: SymState, before: SymState): ObjectRef[] =>
      [...after.objects.keys()].filter((each) => !before.objects.has(each));
    const free = madeIn(other.after, twin.pre);
    for (const object of madeIn(own.after, this.#call.pre)) {
      const index = free.findIndex((each) => each.class === translator.object(object)?.class);
      if (index >= 0) translator.created.set(object, free.splice(index, 1)[0]);
    }
    const agreements = translator.agreements(own.after, other.after, [this.#call.pre, twin.pre]);
    return and(all([...agreements.values()]), equal(translator.value(own.result, false), other.result));
  }

  /** Whether the other model's contract allows the own model's successor. */
  #underContract(own: Behaviour, twin: Entered): { isValid: Formula; isAllowed: Formula } {
    const { translator, outlook } = this.#joint;
    const { otherSetting, pairing } = outlook;
    const frame = requireFrame(otherSetting, twin.operation);
    const shared = new Set<unknown>([
      ...pairing.associations.values(),
      ...[...pairing.attributes.values()].flatMap((pairs) => [...pairs.values()]),
    ]);
    if (![...frame.attributes, ...frame.associations].every((each) => shared.has(each)))
      throw new Unsupported('a change to a contract that sets what only one model has');
    const wanted = new SymState(twin.pre);
    translator.copy(own.after, wanted);
    const after = new SymState(twin.pre);
    for (const { field } of frame.attributes)
      if (field)
        for (const [object] of after.instances(field.owner)) after.write(object, field, wanted.peek(object, field));
    for (const association of frame.associations) after.setLinks(association, wanted.peekLinks(association));
    const { keepsContract } = leave(after, twin, translator.value(own.result, false), true, otherSetting.ignore);
    return {
      isValid: all([...constraintFormulas(otherSetting.constraints, wanted).values()]),
      isAllowed: and(
        keepsContract,
        all([...translator.agreements(own.after, after, [this.#call.pre, twin.pre]).values()]),
      ),
    };
  }

  #ask(condition: Formula, about: 'enabled' | 'ending' | 'effect'): Finding[] {
    const further = [this.#call, this.#twin].flatMap((call) => (call ? [call.self, ...call.args] : []));
    const gaps = [...this.#joint.otherGaps.values()].flat();
    const query = { conditions: [...this.#given, condition], further, gaps: condition === false ? [] : gaps };
    return this.#joint.ask(this.#name, query, (candidate, other) => this.#confirm(candidate, other, about));
  }

  #confirm(candidate: Candidate, otherState: Snapshot, about: 'enabled' | 'ending' | 'effect'): Told {
    const { outlook, otherName } = this.#joint;
    const { side, pairing } = outlook;
    if (this.#joint.violationsInOther(otherState).length > 0) return undefined;
    const step: CallStep = stepIn(candidate, this.#call);
    const told = (message: string, failed: readonly string[] = []): Told => ({
      only: about === 'effect' ? undefined : side,
      call: callText(step),
      blame:
        failed.length > 0 && !failed[0].includes('::') ? `${this.#name}::${failed[0]}` : (failed.at(0) ?? this.#name),
      message,
    });
    const own = observed(outlook.setting, candidate.state, step);
    if (own.error?.kind === 'pre') return undefined;
    if (!this.#twin) return told(`${side} takes this call, but ${otherName} has no such operation.`);
    const other = observed(outlook.otherSetting, otherState, stepIn(candidate, this.#twin));
    if ((other.error?.kind === 'pre') !== (about === 'enabled')) return undefined;
    if (other.error && (about === 'enabled' || !own.error))
      return told(`${side} takes this call. In ${otherName}: ${other.error.message}`, other.error.failed);
    if (own.error)
      return about === 'effect' && !other.error
        ? told(`${otherName} takes this call. In ${side}: ${own.error.message}`, own.error.failed)
        : undefined;
    const novel = own.ends.find((end) => other.ends.every((each) => unlike(pairing, end, each).length > 0));
    if (!novel || other.ends.length === 0) return undefined;
    const parts = other.ends
      .map((each) => unlike(pairing, novel, each))
      .sort((a, b) => a.length - b.length)[0]
      .join(', ');
    if (about === 'effect') return told(`Both take this call, but they end differently in ${parts}.`);
    return told(`In ${side} this call can end in a way that it cannot in ${otherName}, as to ${parts}.`);
  }
}

export const callDifferences = (joint: Joint, subject: CallSubject): Iterable<Finding> =>
  new CallComparison(joint, subject).findings();
