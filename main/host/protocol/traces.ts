// Replaying a trace, and looking into its states.
import { z } from 'zod';
import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
import type { Finding, Inspection, Reading } from '../../../engine/tools/animate/findings.ts';
import type { ShownState, ShownStep } from '../../../engine/tools/view/shown.ts';
import { modelSource, trace, traceStep } from '../../store/schemas.ts';
import { method } from './contract.ts';

/** The state at the end of `trace`; with `event`, the one just after that event of its last step. */
export const place = z.object({ model: modelSource, trace, event: z.int().nonnegative().optional() });

export type Place = z.output<typeof place>;

export interface Replayed {
  readonly start: ShownState;
  /** Those after the first `from`. There are fewer than asked for after a failure, or when the time is up. */
  readonly steps: readonly ShownStep[];
}

const expressions = z.array(z.string()).readonly();

const subject = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('invariant'), name: z.string() }),
  z.object({ kind: z.literal('expression'), text: z.string() }),
  /** A step that fails if it is taken at the place. */
  traceStep.extend({ kind: z.literal('step') }),
]);

export type ExplainedSubject = z.output<typeof subject>;

export const traces = {
  replay: method(z.object({ model: modelSource, trace, from: z.int().nonnegative() })).returns<Replayed>(),
  inspect: method(place.extend({ watches: expressions })).returns<Inspection>(),
  explain: method(place.extend({ subject })).returns<readonly Finding[]>(),
  /** For each expression, its readings after `from` steps, and after each further one. */
  watch: method(z.object({ model: modelSource, trace, from: z.int().nonnegative(), watches: expressions })).returns<
    readonly (readonly Reading[])[]
  >(),
  /** A script that builds the state. */
  snapshot: method(place).returns<string>(),
  /** The steps, with the choices that were made in them where they hold only an effect. */
  withChoices: method(place).returns<readonly TraceStep[]>(),
  /** A script that `clew run` replays. */
  script: method(z.object({ model: modelSource, trace })).returns<string>(),
};
