// What a logged call can do in one state, before constraints and observations are held against it.
import { callText } from '../../execution/runtime/call-text.ts';
import type { Failure } from '../../execution/runtime/failure.ts';
import { Namer } from '../../execution/runtime/objects.ts';
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { qualifiedNameOf } from '../../execution/steps/coverage.ts';
import { hasVariants, type Variants, variantsOf } from '../../execution/steps/variants.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Class } from '../../language/model/model.ts';
import { type Effect, withIds } from './effects.ts';
import { keepsToContract, leavesNothingOpen } from './observed-contract.ts';

export interface LoggedCall {
  readonly step: CallStep;
  readonly ids: readonly string[];
  /** What was observed, as postconditions. */
  equations(): readonly Expression[];
}

export interface Successors {
  readonly effects: readonly Effect[];
  readonly failure?: Failure;
  /** Why there may be more, as a sentence. */
  readonly doubt?: string;
}

/** Gives out the log's ids first. */
class IdNamer extends Namer {
  readonly #ids: string[];
  readonly #others: Namer;

  constructor(ids: readonly string[], others: Namer) {
    super();
    this.#ids = [...ids];
    this.#others = others;
  }

  override next(state: StateView, ofClass: Class, reserved?: ReadonlySet<string>): string {
    return this.#ids.shift() ?? this.#others.next(state, ofClass, reserved);
  }
}

function doubtIn({ cutShort, isGuessed }: Variants, { operation }: CallStep): string | undefined {
  const guess = `The contract of ${qualifiedNameOf(operation)} leaves a value open, and Clew guessed it. Observe it, or give a domain.`;
  return cutShort ?? (isGuessed ? guess : undefined);
}

/** Of the ways in which a body comes to one state, only one is kept, with its result. */
export const mayHaveOtherResults = (step: CallStep): boolean =>
  step.operation.body !== undefined && step.operation.result !== undefined && hasVariants(step);

function byContract(plan: Plan, state: Snapshot, { step, equations }: LoggedCall): Successors {
  const plain = variantsOf(plan, state, step, 'all');
  const observed = step.operation.body || plain.failure?.kind === 'pre' ? [] : equations();
  const setting = { ...plan, observed };
  const guided = observed.length > 0 ? variantsOf(setting, state, step, 'all') : plain;
  const added = guided === plain ? [] : guided.steps.filter((each) => keepsToContract(state, plain.steps, each));
  const effects = [...plain.steps, ...added].map(({ effect = [], result = null }) => ({ effect, result }));
  const isExact = guided.cutShort === undefined && observed.length > 0 && leavesNothingOpen(state, step, observed);
  const doubt = isExact ? undefined : doubtIn(plain, step) && doubtIn(guided, step);
  if (effects.length > 0 || !plain.failure) return { effects, doubt };
  if (observed.length > 0) {
    const message = `${callText(step)}: the contract cannot be met with the values that were observed.`;
    return { effects, doubt, failure: { ...plain.failure.describe(), message } };
  }
  const isRefused = plain.failure.kind === 'pre' && !step.operation.body;
  const explained = isRefused ? performStep(plan.model, state, step, { explain: true }) : undefined;
  return { effects, doubt, failure: explained?.ok === false ? explained.failure : plain.failure.describe() };
}

/** Leaves the state as it was. `namer` names the objects that the log gives no id. */
export function successorsOf(
  plan: Plan,
  state: Snapshot,
  call: LoggedCall,
  namer: Namer,
  explain: boolean,
): Successors {
  const { step, ids } = call;
  if (!step.operation.query && hasVariants(step)) {
    const found = byContract(plan, state, call);
    return { ...found, effects: found.effects.map((each) => withIds(each, ids)) };
  }
  const mark = state.mark();
  const options = { invariants: false, ignore: [...plan.ignore], namer: new IdNamer(ids, namer), explain };
  const outcome = performStep(plan.model, state, call.step, options);
  if (!outcome.ok) return { effects: [], failure: outcome.failure };
  const effect = state.changesSince(mark);
  state.rollback(mark);
  return { effects: [withIds({ effect, result: outcome.result }, ids)] };
}
