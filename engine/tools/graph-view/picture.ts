// A part of a state graph as plain data, small enough to draw.
import type { TraceStep } from '../../execution/runtime/step.ts';

/** Beyond this many states, a drawing of the whole can be looked at but no longer read. */
export const mostStatesShownWhole = 24;
/** Beyond this many, its layout takes too long. */
export const mostStatesShownOnRequest = 300;

export type NodeMark = 'start' | 'goal' | 'deadlock' | 'error';

export interface PictureNode {
  readonly id: string;
  readonly title: string;
  readonly lines: readonly string[];
  readonly marks: readonly NodeMark[];
  /** The state that it is; for a group, the nearest of its states; for an error, the state that the steps fail in. */
  readonly state: number;
  /** Set on an error: the first of its steps. */
  readonly failing?: TraceStep;
  /** The number of states that it has steps to, and that are not in the picture. */
  readonly hidden: number;
  /** The search ended before it had taken this state's steps. */
  readonly isUnexplored: boolean;
}

/** All steps from one node to another. */
export interface PictureEdge {
  readonly from: string;
  readonly to: string;
  readonly labels: readonly string[];
}

export interface GraphPicture {
  readonly extent: 'whole' | 'neighbourhood' | 'folded';
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
  /** The number of states that the nodes stand for, and the number in the graph. */
  readonly covered: number;
  readonly states: number;
  /** The nodes along the trace that was asked for, from the start. */
  readonly path: readonly string[];
}

export const stateNodeId = (state: number): string => `s${state}`;
export const errorNodeId = (from: string): string => `${from}!`;
export const edgeId = (from: string, to: string): string => `${from}-${to}`;

/** Gathers steps into one edge for each pair of nodes. */
export class EdgeBundles {
  readonly #labels = new Map<string, Map<string, Set<string>>>();

  add(from: string, to: string, label: string): void {
    let byTarget = this.#labels.get(from);
    if (!byTarget) this.#labels.set(from, (byTarget = new Map()));
    let labels = byTarget.get(to);
    if (!labels) byTarget.set(to, (labels = new Set()));
    labels.add(label);
  }

  edges(): PictureEdge[] {
    return [...this.#labels].flatMap(([from, byTarget]) =>
      [...byTarget].map(([to, labels]) => ({ from, to, labels: [...labels] })),
    );
  }
}
