import { edgeId } from '../../../engine/tools/graph-view/picture.ts';

export interface TraceMarks {
  /** The ids of the nodes and edges along the trace, and of those in its cycle. */
  readonly trace: ReadonlySet<string>;
  readonly loop: ReadonlySet<string>;
}

const cellsAlong = (path: readonly string[]): Set<string> =>
  new Set([...path, ...path.slice(1).map((to, index) => edgeId(path[index], to))]);

/** `loopStart` is the number of steps before the cycle. */
export const traceMarks = (path: readonly string[], loopStart?: number): TraceMarks => ({
  trace: cellsAlong(path),
  loop: cellsAlong(loopStart === undefined ? [] : path.slice(loopStart)),
});
