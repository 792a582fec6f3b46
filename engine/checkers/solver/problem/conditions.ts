// The user's own conditions, and what is said of things that the solver does not cover.
import { conditionIn, optionText } from '../../../execution/domains/option-text.ts';
import { ContractFault, holds } from '../../../execution/runtime/conditions.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Expression } from '../../../language/model/ir.ts';
import { InputError } from '../../../language/syntax/source.ts';
import { placeText } from '../encode/faults.ts';
import { Unsupported } from '../smt/ledger.ts';
import type { Setting } from './setting.ts';

/** It may name the objects that every state has. */
export const conditionOf = ({ model, plan }: Setting, flag: string, text: string): Expression =>
  conditionIn(model, optionText(flag, text), plan.scope);

/** By the runtime. A fault that is only a limit of the runtime is thrown on. */
export function isMet(condition: Expression, state: Snapshot): boolean {
  try {
    return holds(condition, { state, frame: [] });
  } catch (error) {
    if (error instanceof ContractFault) return false;
    throw error;
  }
}

/** Makes what cannot be encoded an error in the input, at its place. */
export function refusing<Result>({ model }: Setting, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    throw error.range
      ? InputError.at(error.range, error.message)
      : InputError.about(model.sources[0].path, error.message);
  }
}

export const refusalText = ({ message, range }: Unsupported): string =>
  range ? `${placeText(range)}: ${message}` : message;
