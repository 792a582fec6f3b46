// Runs a body again with the choices that its calls made, so that all else follows from the state as it is now.
import { InputError } from '../../language/syntax/source.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { forcedSuccessor } from '../contracts/substitute.ts';
import type { BodySubstitute } from '../runtime/bodiless.ts';
import { callText } from '../runtime/call-text.ts';
import { applyChanges } from '../runtime/changes.ts';
import type { TraceStep } from '../runtime/step.ts';
import { effectOf } from './parse-step.ts';

const withoutArguments = (call: string): string => call.split('(', 1)[0];

/** For one run. A contract that leaves no choice is met anew, and a call that was not made before goes to `otherwise`. */
export function asChosen(chosen: NonNullable<TraceStep['chosen']>, otherwise: BodySubstitute): BodySubstitute {
  const left = [...chosen];
  return (call, execution) => {
    const { model, state } = execution;
    const index = left.findIndex(({ text }) => withoutArguments(text) === withoutArguments(callText(call)));
    if (index < 0) return otherwise(call, execution);
    const [choice] = left.splice(index, 1);
    try {
      const { effect = [], result = null } =
        forcedSuccessor(call, execution) ?? effectOf(model, state, call, choice.effect);
      applyChanges(state, effect);
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new RuntimeFault(`What ${choice.text} did when the step was taken cannot be done here: ${error.message}`);
    }
  };
}
