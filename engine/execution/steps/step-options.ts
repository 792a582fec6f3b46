// What a question says about steps, as plain data.
import type { FailureKind } from '../runtime/step.ts';

/** Which steps there are. Each field holds the text of the flag of that name. */
export interface StepOptions {
  readonly messages?: readonly string[];
  readonly operations?: readonly string[];
  /** `Person=3`. */
  readonly creations?: readonly string[];
  /** `Integer=Set{1..3}`. */
  readonly domains?: readonly string[];
  readonly within?: string;
  readonly step?: string;
  readonly ignore?: readonly string[];
}

/** Where runs begin, if not in the question's state alone. */
export interface StartOptions {
  /** `Class::attribute` or an association: the starts are all valid states that differ from the question's only there. */
  readonly vary?: readonly string[];
  /** OCL that holds in each start. */
  readonly start?: string;
}

export type Target =
  | { readonly kind: 'goal'; readonly ocl: string }
  /** `script` builds the wanted state from nothing. With `anyNames`, any objects like its own will do, beside others. */
  | { readonly kind: 'goalState'; readonly script: string; readonly label?: string; readonly anyNames?: boolean }
  | { readonly kind: 'error'; readonly error: FailureKind | 'any' }
  | { readonly kind: 'deadlock' };

type SpaceOptions = StepOptions & StartOptions;

/** A key that is missing here does not compile. */
const stepKeys: Record<keyof SpaceOptions, true> = {
  messages: true,
  operations: true,
  creations: true,
  domains: true,
  within: true,
  step: true,
  ignore: true,
  vary: true,
  start: true,
};

/** Those of a question's options that shape its starts and steps, in a fixed order and without empty lists. */
export const stepOptionsIn = (options: SpaceOptions): SpaceOptions =>
  Object.fromEntries(
    (Object.keys(stepKeys) as (keyof SpaceOptions)[]).flatMap((key) =>
      options[key]?.length ? [[key, options[key]]] : [],
    ),
  );
