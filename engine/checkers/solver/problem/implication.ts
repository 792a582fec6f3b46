// What follows from the constraints.
import { violationsOf } from '../../../execution/runtime/constraints.ts';
import { type Independence, type Interim, type ProveResult, weakest } from '../data/question.ts';
import { holdsIn } from '../encode/calls.ts';
import type { Solver } from '../smt/session.ts';
import { not } from '../smt/terms.ts';
import { conditionOf, isMet } from './conditions.ts';
import { efforts, Problem } from './problem.ts';
import { resultBase, type Setting } from './setting.ts';

export const vacuityNotes = (problem: Problem): string[] =>
  problem.excludes()
    ? ['No state in this scope keeps the constraints, so this says nothing. clew find names those that clash.']
    : [];

export function proveProperty(
  setting: Setting,
  text: string,
  solver: Solver,
  interim?: Interim<ProveResult>,
): ProveResult {
  const property = conditionOf(setting, '--property', text);
  const base = resultBase(setting);
  interim?.({ verdict: 'inconclusive', ...base });
  const problem = new Problem(setting, solver);
  const outcome = problem.ask({
    conditions: [not(holdsIn(property, { state: problem.state, frame: [] }).holds)],
    confirm: ({ state, script }) => (isMet(property, state) ? undefined : script),
  });
  if (outcome.kind === 'found') return { verdict: 'fails', snapshot: outcome.found, ...base };
  if (outcome.kind === 'open') return { verdict: 'inconclusive', ...base, notes: [outcome.reason] };
  return { verdict: 'holds', ...base, notes: vacuityNotes(problem) };
}

const asVerdict = { independent: 'holds', implied: 'fails', inconclusive: 'inconclusive' } as const;

export function proveIndependence(setting: Setting, solver: Solver, interim?: Interim<ProveResult>): ProveResult {
  const own = setting.constraints.filter(({ origin }) => 'invariant' in origin);
  const invariants = new Map(own.map(({ name }): [string, Independence] => [name, { name, verdict: 'inconclusive' }]));
  const reasons = new Map<string, string>();
  const general: string[] = [];
  const result = (): ProveResult => ({
    verdict: weakest([...invariants.values()].map(({ verdict }) => asVerdict[verdict])),
    invariants: [...invariants.values()],
    ...resultBase(setting),
    notes: [...general, ...[...reasons].map(([name, reason]) => `${name}: ${reason}`)],
  });
  interim?.(result());
  const problem = new Problem(setting, solver);
  general.push(...vacuityNotes(problem));
  // What is hard waits until the rest is done.
  const queue = own.map((constraint): [typeof constraint, number] => [constraint, efforts.quick]);
  for (const [constraint, effort] of queue) {
    const { name } = constraint;
    const isBroken = not(problem.constraints.get(name) ?? true);
    const outcome = problem.ask({
      conditions: [isBroken],
      except: name,
      gaps: problem.gaps.get(name),
      effort,
      confirm: ({ state, script }) =>
        violationsOf(constraint, state).some(({ isFault }) => !isFault) ? script : undefined,
    });
    if (outcome.kind === 'found') invariants.set(name, { name, verdict: 'independent', snapshot: outcome.found });
    else if (outcome.kind === 'none')
      invariants.set(name, { name, verdict: 'implied', impliedBy: problem.clash(new Map(), [isBroken], name).names });
    else if (outcome.needs === 'effort' && effort === efforts.quick) queue.push([constraint, efforts.full]);
    else reasons.set(name, outcome.reason);
    interim?.(result());
  }
  return result();
}
