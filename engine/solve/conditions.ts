// The user's own conditions, and what is said of things that the solver does not cover.
import type { Expression } from '../model/ir.ts';
import { ContractFault, holds } from '../runtime/conditions.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import { conditionIn, optionText } from '../search/option-text.ts';
import { InputError } from '../syntax/source.ts';
import { placeText } from './encode/faults.ts';
import type { Setting } from './setting.ts';
import { Unsupported } from './smt/ledger.ts';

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
