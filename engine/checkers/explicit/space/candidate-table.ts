// Numbers the steps of a search. The planned candidates come first; the calls that the open ones among them stand for
// follow, in the order in which this thread meets them.
import type { CallStep } from '../../../execution/runtime/step.ts';
import { type Candidate, candidate } from '../../../execution/steps/candidates.ts';
import type { Value } from '../../../language/model/value.ts';
import { compareValues, identicalValues } from '../../../language/values/compare.ts';
import { hashValue, mix } from '../packed/value-hash.ts';

const argumentsOf = ({ step }: Candidate): Value => ({
  kind: 'Sequence',
  items: step.kind === 'call' ? step.args : [],
});

export class CandidateTable {
  readonly all: Candidate[];
  readonly plannedCount: number;
  /** By number: the planned candidate that it is, or that it came from. */
  private readonly origins: number[];
  private readonly numbersByHash = new Map<number, number>();

  constructor(planned: readonly Candidate[]) {
    this.all = [...planned];
    this.plannedCount = planned.length;
    this.origins = [...planned.keys()];
  }

  numberOf(origin: number, call: CallStep): number {
    const args: Value = { kind: 'Sequence', items: call.args };
    for (let hash = mix(hashValue(args), origin) & 0x3fffffff; ; hash++) {
      const number = this.numbersByHash.get(hash);
      if (number === undefined) {
        this.numbersByHash.set(hash, this.all.length);
        this.origins.push(origin);
        return this.all.push(candidate(call)) - 1;
      }
      if (this.origins[number] === origin && identicalValues(argumentsOf(this.all[number]), args)) return number;
    }
  }

  /** An order that does not depend on which calls were met first. */
  compare(a: number, b: number): number {
    return this.origins[a] - this.origins[b] || compareValues(argumentsOf(this.all[a]), argumentsOf(this.all[b]));
  }
}
