// The engine's public API. What is named here keeps working in every later release; all else is internal.

export { decodeSource } from './language/syntax/decode.ts';
export { type Diagnostic, InputError, type SourceFile } from './language/syntax/source.ts';

export { loadModel } from './language/check/load.ts';
export type { Model } from './language/model/model.ts';

export { Snapshot } from './execution/runtime/snapshot.ts';
export type { FailureKind, StepError, Trace, TraceStep } from './execution/runtime/step.ts';

export { loadSnapshot } from './execution/script/load-snapshot.ts';
export { replay, traceScript } from './execution/script/replay.ts';
export { snapshotScript } from './execution/script/write-snapshot.ts';

export {
  callsIn,
  checkRefinement,
  checkSnapshot,
  checkTemporal,
  evaluateIn,
  type RunOptions,
  search,
  simulate,
} from './asking.ts';
export type { ListedCall } from './execution/steps/calls.ts';

export type { Caveat, Limits, Progress, StopReason, Verdict } from './checkers/common/verdict.ts';
export type { ParameterSource } from './execution/steps/sources.ts';
export { type Question, type SearchResult, type Solution, stepsOf } from './checkers/explicit/data/question.ts';
export type { StartOptions, StepOptions, Target } from './execution/steps/step-options.ts';

export type { RefinementQuestion, RefinementResult } from './checkers/refinement/question.ts';
export type { SimulationQuestion, SimulationResult } from './checkers/simulation/question.ts';
export type { TemporalQuestion, TemporalResult } from './checkers/temporal/question.ts';
