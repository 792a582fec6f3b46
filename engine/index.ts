// The engine's public API. What is named here keeps working in every later release; all else is internal.

export { decodeSource } from './syntax/decode.ts';
export { type Diagnostic, InputError, type SourceFile } from './syntax/source.ts';

export { loadModel } from './model/load.ts';
export type { Model } from './model/model.ts';

export { Snapshot } from './runtime/snapshot.ts';
export type { FailureKind, Trace, TraceStep } from './runtime/step.ts';

export { loadSnapshot } from './script/load-snapshot.ts';
export { replay, traceScript } from './script/replay.ts';
export { snapshotScript } from './script/write-snapshot.ts';

export { callsIn, checkSnapshot, checkTemporal, evaluateIn, type RunOptions, search } from './asking.ts';
export type { ListedCall } from './search/calls.ts';

export {
  type Caveat,
  type Limits,
  type ParameterSource,
  type Progress,
  type Question,
  type SearchResult,
  type Solution,
  type StepError,
  type StepOptions,
  stepsOf,
  type StopReason,
  type Target,
  type Verdict,
} from './search/question.ts';

export type { TemporalQuestion, TemporalResult } from './temporal/question.ts';
