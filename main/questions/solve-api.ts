// The public API of `clew-workbench/solve`. It needs Node's threads, which is why it is not a part of the engine's.
export { findSnapshot as find, proveInScope as prove, type SolveHooks } from '../platform/solver.ts';
export type {
  FindOptions,
  FindResult,
  Independence,
  ProofCell,
  ProofTable,
  ProveOptions,
  ProveResult,
} from '../../engine/checkers/solver/data/question.ts';
