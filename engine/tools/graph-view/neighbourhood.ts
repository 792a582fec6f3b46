// Chooses the states to draw: all of a small graph, else those along a trace and around the ones that were opened.
import type { Exit } from '../../checkers/explicit/state-graph.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import { showState } from '../animate/show-state.ts';
import { Failures } from './failures.ts';
import {
  EdgeBundles,
  type GraphPicture,
  mostStatesShownOnRequest,
  mostStatesShownWhole,
  type PictureNode,
  stateNodeId,
} from './picture.ts';
import type { GraphReading } from './reading.ts';
import { summariseState } from './state-summary.ts';

/** How many more successors each opening of a state shows. */
const successorsPerOpening = 6;
const mostStatesOfTrace = 10;

export interface Focus {
  /** A trace from the start; its last states, and some that follow them, are shown. */
  readonly around: readonly TraceStep[];
  /** States whose successors are shown; one that is named twice shows twice as many. */
  readonly opened: readonly number[];
  /** Shows a graph whole up to `mostStatesShownOnRequest`. */
  readonly prefersWhole?: boolean;
}

const targetsOf = (exits: readonly Exit[]): number[] => [...new Set(exits.flatMap(({ target }) => target ?? []))];

function chooseStates(reading: GraphReading, path: readonly number[], opened: readonly number[]): Set<number> {
  const shown = new Set(path.slice(-mostStatesOfTrace));
  const showSuccessors = (state: number, most: number): number[] => {
    const fresh = targetsOf(reading.graph.exitsOf(state))
      .filter((target) => !shown.has(target))
      .slice(0, most);
    for (const target of fresh) shown.add(target);
    return fresh;
  };
  // Where a state has few successors, theirs fill the picture.
  const near = path.slice(-1);
  for (let next = 0; next < near.length && near.length <= successorsPerOpening; next++) {
    near.push(...showSuccessors(near[next], successorsPerOpening + 1 - near.length));
  }
  for (const state of opened) {
    shown.add(state);
    showSuccessors(state, successorsPerOpening);
  }
  return shown;
}

export function pictureAround(reading: GraphReading, focus: Focus, marked: readonly TraceStep[]): GraphPicture {
  const { graph } = reading;
  const { states, expanded } = graph.frontier;
  const isWhole = states <= (focus.prefersWhole ? mostStatesShownOnRequest : mostStatesShownWhole);
  const shown = isWhole
    ? new Set(Array(states).keys())
    : chooseStates(reading, graph.pathOf(focus.around, reading.start), focus.opened);
  const start = showState(graph.stateAt(0));
  const nodes: PictureNode[] = [];
  const bundles = new EdgeBundles();

  for (const state of [...shown].sort((a, b) => a - b)) {
    const id = stateNodeId(state);
    const exits = graph.exitsOf(state);
    nodes.push({
      id,
      title: `State ${state}`,
      lines: summariseState(showState(graph.stateAt(state)), start),
      marks: reading.marksOf(state, exits),
      state,
      hidden: targetsOf(exits).filter((target) => !shown.has(target)).length,
      isUnexplored: state >= expanded,
    });
    const failures = new Failures(graph, id);
    for (const exit of exits) {
      const { target, failure } = exit;
      const text = exit.text();
      if (failure) failures.add(state, text);
      else if (target !== undefined && shown.has(target)) bundles.add(id, stateNodeId(target), text);
    }
    nodes.push(...failures.draw(bundles));
  }

  return {
    extent: isWhole ? 'whole' : 'neighbourhood',
    nodes,
    edges: bundles.edges(),
    covered: shown.size,
    states,
    path: reading.nodesAlong(marked, stateNodeId),
  };
}
