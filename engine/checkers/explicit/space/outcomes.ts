// Runs one candidate on a packed state, and keeps what came of it as a few words.
import type { AdmissionListener, Test } from '../../../execution/compile/program.ts';
import type { Extent } from '../../../execution/contracts/solve.ts';
import type { CallStep, FailureKind } from '../../../execution/runtime/step.ts';
import { callsFor } from '../../../execution/steps/candidates.ts';
import { markingInto } from '../../../execution/steps/coverage.ts';
import { guessedByContractMark } from '../../../execution/steps/sources.ts';
import { seeksRefusals } from '../../../execution/steps/target.ts';
import { hasVariants, variantsOf } from '../../../execution/steps/variants.ts';
import { faultOf } from '../../../language/values/fault.ts';
import { withRoomFor } from '../../common/growth.ts';
import type { Evaluator } from '../packed/memo-table.ts';
import type { PackedState } from '../packed/packed-state.ts';
import { possibleCalls } from './possible-calls.ts';
import type { Space } from './space.ts';

/**
 * A record starts with its form. `plain` is followed by the bits that the step flips. The others are followed by a
 * count, and for each successor by whether the step to it is allowed, then the bits.
 */
export const Form = {
  plain: 0,
  /** A successor that breaks a constraint is an error. */
  listed: 1,
  /** A successor that breaks a constraint is refused. */
  creation: 2,
  /** The successors of a contract, if all of them keep the constraints. Otherwise it must be solved in full. */
  tentative: 3,
  /** Of an open candidate: followed by a count, and the numbers of the calls that it stands for. */
  calls: 4,
  /** Stands in the records at the number of each failure. */
  failure: 5,
} as const;

/** A result is 0 for a candidate that is absent or refused, a failure counted from 1, or the offset of a record. */
export const failureKinds: readonly FailureKind[] = ['pre', 'post', 'inv', 'runtime'];
/** It is that of all calls that change nothing. */
export const firstRecord = failureKinds.length + 1;

export class Outcomes implements Evaluator {
  records: Int32Array;
  readonly hasMore: boolean;

  private readonly space: Space;
  private readonly width: number;
  private readonly allowsStep?: Test;
  private readonly reportsRefusals: boolean;
  private readonly listener: AdmissionListener;
  /** The open candidates for which `possibleCalls` has once been of no use. */
  private readonly derivedExactly = new Set<number>();
  /** A run leaves its record from `end` to `draftEnd`. */
  private end: number;
  private draftEnd: number;
  /** For each candidate, the room that holds its record while no tree does. */
  private scratchAt: Int32Array;
  private scratchLength: Int32Array;

  constructor(space: Space) {
    const { plan, program, target, candidates } = space;
    this.space = space;
    this.width = space.width;
    this.end = this.draftEnd = firstRecord + 1 + this.width;
    this.records = new Int32Array(this.end + 1024).fill(Form.failure, 0, firstRecord);
    this.hasMore = candidates.some(({ open }) => open);
    this.allowsStep = plan.step && program.condition(plan.step);
    this.reportsRefusals = seeksRefusals(target);
    this.listener = markingInto(space.covered);
    this.scratchAt = new Int32Array(candidates.length);
    this.scratchLength = new Int32Array(candidates.length);
  }

  run(candidate: number, state: PackedState, extent: Extent = 'touched'): number {
    const { program, candidates } = this.space;
    const { step } = candidates[candidate];
    if (!state.claim(candidates[candidate])) return 0;
    if (candidates[candidate].open) return this.listCalls(candidate, state);
    const refusal = step.kind === 'call' ? program.admit(state, step, this.listener) : undefined;
    if (refusal) return this.failure(refusal);
    if (hasVariants(step)) return this.solve(state, step, extent);
    const failure = program.perform(state, step);
    // A creation that is refused is no failing call.
    if (failure) return step.kind === 'create' && failure === 'pre' ? 0 : this.failure(failure);
    if (step.kind === 'call' && this.isAllowed(state)) {
      this.begin(Form.plain);
      this.addDifference(state);
      if (this.changesNothing()) return firstRecord;
    } else {
      this.begin(step.kind === 'call' ? Form.listed : Form.creation, 0);
      this.addSuccessor(state);
    }
    return this.end;
  }

  keep(candidate: number, result: number, forGood: boolean): number {
    if (result <= firstRecord) return result;
    const length = this.draftEnd - this.end;
    this.scratchAt = withRoomFor(this.scratchAt, candidate + 1);
    this.scratchLength = withRoomFor(this.scratchLength, candidate + 1);
    if (!forGood && length <= this.scratchLength[candidate]) {
      const { records } = this;
      const at = this.scratchAt[candidate];
      for (let word = 0; word < length; word++) records[at + word] = records[result + word];
      return at;
    }
    if (!forGood) {
      this.scratchAt[candidate] = result;
      this.scratchLength[candidate] = length;
    }
    this.end = this.draftEnd;
    return result;
  }

  private changesNothing(): boolean {
    for (let at = this.end + 1; at < this.draftEnd; at++) if (this.records[at] !== 0) return false;
    return true;
  }

  private listCalls(origin: number, state: PackedState): number {
    const { plan, table, covered: marks } = this.space;
    const isExact = this.reportsRefusals || this.derivedExactly.has(origin);
    const possible = isExact ? undefined : possibleCalls(plan, state, table.all[origin], marks);
    if (!possible && !isExact) {
      // The probe reads other cells from now on, so it starts afresh.
      this.derivedExactly.add(origin);
      this.space.successors.memo.forget(origin);
      state.begin();
      state.claim(table.all[origin]);
    }
    const calls = possible ?? callsFor(plan, state, table.all[origin], { alsoRefused: this.reportsRefusals, marks });
    if (calls.length === 0) return 0;
    this.begin(Form.calls, calls.length);
    for (const call of calls) this.add(table.numberOf(origin, call));
    return this.end;
  }

  private failure(kind: FailureKind): number {
    return kind === 'pre' && !this.reportsRefusals ? 0 : failureKinds.indexOf(kind) + 1;
  }

  private solve(state: PackedState, step: CallStep, extent: Extent): number {
    const { plan, program, unexplored, covered } = this.space;
    const { steps, cutShort, failure, isGuessed } = variantsOf(plan, state, step, extent);
    if (isGuessed) covered.add(guessedByContractMark);
    if (cutShort !== undefined) unexplored.add(cutShort);
    if (failure) return this.failure(failure.kind);
    this.begin(extent === 'all' || step.operation.body ? Form.listed : Form.tentative, 0);
    const mark = state.mark();
    for (const variant of steps) {
      const kind = program.perform(state, variant);
      if (kind) return this.failure(kind);
      this.addSuccessor(state);
      state.rollback(mark);
    }
    return this.end;
  }

  private isAllowed(state: PackedState): boolean {
    try {
      return this.allowsStep?.(state, state.past(0)) ?? true;
    } catch (error) {
      this.space.unexplored.add(`The condition on allowed steps could not be evaluated. ${faultOf(error).message}`);
      return false;
    }
  }

  private begin(form: number, count?: number): void {
    this.draftEnd = this.end;
    this.add(form);
    if (count !== undefined) this.add(count);
  }

  private add(word: number): void {
    this.records = withRoomFor(this.records, this.draftEnd + 1 + this.width);
    this.records[this.draftEnd++] = word;
  }

  private addSuccessor(state: PackedState): void {
    this.add(Number(this.isAllowed(state)));
    this.addDifference(state);
    this.records[this.end + 1]++;
  }

  private addDifference(state: PackedState): void {
    state.storeDifference(this.records, this.draftEnd);
    this.draftEnd += this.width;
  }
}
