// Which runs count. Fairness is owed to tasks: a task is one operation on one object, whatever the arguments.
import { optionText } from '../../execution/domains/option-text.ts';
import type { Step } from '../../execution/runtime/step.ts';
import { operationsOf } from '../../execution/steps/reach.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { InputError } from '../../language/syntax/source.ts';
import { type CallPattern, matchesCall } from './formula.ts';
import { parseCalls } from './parse.ts';
import type { RunOptions, Strength } from './question.ts';

export class Fairness {
  readonly stutters: boolean;
  /** Sentences on conditions that can have no effect. */
  readonly warnings: string[] = [];

  private readonly isAllFair: boolean;
  private readonly weak: readonly CallPattern[];
  private readonly strong: readonly CallPattern[];

  /** A mistake in the options is thrown as an `InputError`. */
  constructor(plan: Plan, { fair = false, weak = [], strong = [], stutter = false }: RunOptions) {
    const stepped = new Set(operationsOf(plan).map(({ name }) => name));
    const read = (flag: string, text: string): CallPattern => {
      const range = optionText(flag, text);
      const calls = parseCalls(plan, range);
      if (calls.kind === 'call')
        throw InputError.at(range, 'Fairness is owed to an operation, whatever its arguments. Leave them out.');
      if (!stepped.has(calls.operation.name))
        this.warnings.push(`${text} is not among the operations that are called, so its fairness changes nothing.`);
      return calls;
    };
    this.stutters = stutter;
    this.isAllFair = fair;
    this.weak = weak.map((text) => read('--weak', text));
    this.strong = strong.map((text) => read('--strong', text));
  }

  get isAsked(): boolean {
    return this.isAllFair || this.weak.length + this.strong.length > 0;
  }

  strengthOf(step: Step): Strength | undefined {
    const isNamed = (calls: CallPattern): boolean => matchesCall(calls, step);
    if (this.strong.some(isNamed)) return 'strong';
    return step.kind === 'call' && (this.isAllFair || this.weak.some(isNamed)) ? 'weak' : undefined;
  }

  /** Whether `Class::operation` may be owed fairness on some object. */
  concerns(name: string): boolean {
    const isNamed = (calls: CallPattern): boolean =>
      calls.kind !== 'call' && name.endsWith(`::${calls.operation.name}`);
    return (this.isAllFair && name.includes('::')) || [...this.weak, ...this.strong].some(isNamed);
  }
}
