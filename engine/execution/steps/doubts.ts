// What a guess leaves open in one state.
import { deriveArguments } from '../arguments/derive.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { Step } from '../runtime/step.ts';
import { tryStep } from './calls.ts';
import { candidatesAmong, type Candidate } from './candidates.ts';
import { qualifiedNameOf } from './coverage.ts';
import { pickedDomainsOf } from './creation.ts';
import type { Plan } from './plan.ts';

function guessedSteps(plan: Plan, state: Snapshot, { step, open }: Candidate): Step[] | undefined {
  if (step.kind === 'create') {
    const isGuessed = plan.creations.some((each) => each.class === step.class && pickedDomainsOf(each).length > 0);
    return isGuessed ? [step] : undefined;
  }
  if (!open) {
    const { domains = [] } = plan.calls.find(({ operation }) => operation === step.operation) ?? {};
    return domains.some((domain) => domain.kind === 'values' && domain.isGuess) ? [step] : undefined;
  }
  const { rows, guessed } = deriveArguments({ ...step, domains: open }, state, plan.domains);
  return guessed.size > 0 ? rows.map((args) => ({ ...step, args })) : undefined;
}

/** The operations and creations that no guess enables on some object, though other values might. */
export function mayBeEnabledIn(
  plan: Plan,
  state: Snapshot,
  isAvailable: (candidate: Candidate) => boolean = () => true,
): string[] {
  const tasks = new Map<string, { name: string; isEnabled: boolean }>();
  for (const candidate of candidatesAmong(plan, (ofClass) => state.instances(ofClass)).filter(isAvailable)) {
    const { step } = candidate;
    const steps = guessedSteps(plan, state, candidate);
    if (!steps) continue;
    const name = step.kind === 'call' ? qualifiedNameOf(step.operation) : `new ${step.class.name}`;
    const key = step.kind === 'call' ? `${step.self.name} ${name}` : name;
    const isEnabled =
      tasks.get(key)?.isEnabled || steps.some((each) => tryStep(plan, state, each).error?.kind !== 'pre');
    tasks.set(key, { name, isEnabled });
  }
  return [...new Set([...tasks.values()].filter(({ isEnabled }) => !isEnabled).map(({ name }) => name))];
}

export const doubtText = (names: readonly string[], claim: string): string =>
  `${claim}, but values that Clew did not guess might enable ${names.join(', ')} there. Give a domain, or bound the parameters in the precondition.`;
