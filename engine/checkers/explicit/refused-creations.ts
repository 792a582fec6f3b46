// A search in which every creation is refused covers less than its question suggests, so the result says so.
import { tryStep } from '../../execution/steps/calls.ts';
import { candidatesIn, creationAllowance } from '../../execution/steps/candidates.ts';
import type { PlannedCreation } from '../../execution/steps/creation.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { neverCreatedMark } from '../../execution/steps/sources.ts';
import type { Explorer } from './explorer.ts';
import { isValid } from './space/state-checker.ts';

function wasMade({ space, visited }: Explorer, creation: PlannedCreation): boolean {
  // The lowest bit of the count will do, as it is set once the first is made.
  const place = space.dictionary.counters.get(creationAllowance(creation).key)?.bits[0];
  if (place === undefined || place >= 32 * visited.width) return false;
  for (let state = 0; state < visited.count; state++) {
    if (visited.wordsOf(state)[visited.offsetOf(state) + (place >> 5)] & (1 << place)) return true;
  }
  return false;
}

function reasonAtStart(plan: Plan, creation: PlannedCreation): string {
  const lacking = creation.ends.find(({ to, count }) => plan.start.instances(to.class).length < count);
  if (lacking) return ` It needs a link to an existing ${lacking.to.class.name}, as ${lacking.to.name}.`;
  const step = candidatesIn(plan, plan.start).find((each) => each.kind === 'create' && each.class === creation.class);
  const error = step && tryStep(plan, plan.start.clone(), step).error;
  return error ? ` ${error.message}` : '';
}

export function notesOnCreations(explorer: Explorer): string[] {
  const { plan, startStatus } = explorer.space;
  if (!explorer.isDone || !isValid(startStatus)) return [];
  const refused = plan.creations.filter((creation) => !wasMade(explorer, creation));
  for (const creation of refused) explorer.space.covered.add(neverCreatedMark(creation));
  return refused.map(
    (creation) => `No step could create an object of ${creation.class.name}.${reasonAtStart(plan, creation)}`,
  );
}
