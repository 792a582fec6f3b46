// Contracts in place of bodies, for the interpreter.
import { subexpressions } from '../../language/model/walk.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';
import { Domains } from '../domains/domains.ts';
import type { BodySubstitute } from '../runtime/bodiless.ts';
import { callText } from '../runtime/call-text.ts';
import { applyChanges } from '../runtime/changes.ts';
import { ContractFault } from '../runtime/conditions.ts';
import type { ActiveCall, Execution } from '../runtime/execution.ts';
import { Snapshot } from '../runtime/snapshot.ts';
import { frameEntries, frameOf } from './frame.ts';
import { clashIn, type Problem, solve, type Solved, type Successor } from './solve.ts';

/** A wider domain may have the value that was lacking. */
function domainsText({ guessedFrom }: Solved): string {
  const texts = [...guessedFrom].flatMap((domain) =>
    domain.kind === 'values' && domain.key ? `${domain.key} = ${printValue(collectionOf('Set', domain.values))}` : [],
  );
  return texts.length ? ` Values that it does not fix were taken from ${[...new Set(texts)].join(' and ')}.` : '';
}

/** A contract that counts instances most likely means to make or destroy one. */
function instancesText({ call: { operation } }: Problem, clashing: readonly string[]): string {
  const parts = operation.post.flatMap(({ name, expression }) =>
    clashing.includes(name) ? subexpressions(expression) : [],
  );
  return parts.some((part) => part.kind === 'allInstances' && !part.atPre)
    ? ' A contract destroys no object, and creates one only where oclIsNew or @Modifies asks.'
    : '';
}

/** The fault of a call whose contract leaves no successor. */
function unmetContract(problem: Problem, solved: Solved): ContractFault {
  const { call, state, setting } = problem;
  const names = clashIn(problem, solved);
  const frame = frameEntries(frameOf(setting.model, call.operation));
  const subject =
    names.length === 1
      ? `${names[0]} cannot hold`
      : `${names.slice(0, -1).join(', ')} and ${names.at(-1)} cannot hold together`;
  const message = `${callText(call)}: the contract cannot be met here, as ${subject}. The call may change ${frame.length ? `only ${frame.join(', ')}` : 'nothing'}.${domainsText(solved)}${instancesText(problem, names)}`;
  return new ContractFault(
    'post',
    call,
    names.map((name) => ({ name, context: { state, frame: [] } })),
    message,
  );
}

export interface Choosing {
  /** Those that Clew picks, unless given. */
  readonly domains?: Domains;
  /** Which successor to take, counted from 0; the first, unless given. */
  readonly choose?: (solved: Solved) => number;
}

function problemOf(
  call: ActiveCall,
  { model, state, options }: Execution,
  tellsResults: boolean,
  domains?: Domains,
): Problem {
  const setting = { model, domains: domains ?? new Domains(new Snapshot(model), [], {}), ignore: options.ignore ?? [] };
  return { setting, state, call, extent: 'all', tellsResults };
}

/** Where the contract leaves no choice, whatever the domains. */
export function forcedSuccessor(call: ActiveCall, execution: Execution): Successor | undefined {
  const { successors, cutShort, guessedFrom } = solve(problemOf(call, execution, true));
  return successors.length === 1 && cutShort === undefined && guessedFrom.size === 0 ? successors[0] : undefined;
}

export const chosenByContract =
  ({ domains, choose }: Choosing): BodySubstitute =>
  (call, execution) => {
    const { state, options } = execution;
    const problem = problemOf(call, execution, choose !== undefined, domains);
    const solved = solve(problem);
    const { successors, cutShort } = solved;
    const place = choose?.(solved) ?? 0;
    if (successors.length === 0)
      throw cutShort === undefined ? unmetContract(problem, solved) : new RuntimeFault(cutShort);
    if (successors.length > 1)
      options.print?.(`${callText(call)} has ${successors.length} successors; the first is taken.\n`);
    applyChanges(state, successors[place].effect);
    return successors[place].result;
  };

/** Takes the first successor that the contract allows. */
export const byContract: BodySubstitute = chosenByContract({});
