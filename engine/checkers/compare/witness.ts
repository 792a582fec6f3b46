// Finds a trace that one graph allows and the other does not, by walking both with the same steps, breadth first. A call
// without a body may have several outcomes, so the walk holds for each side all the states that the steps can lead to.
import type { Step, TraceStep } from '../../execution/runtime/step.ts';
import { labelOf } from '../../execution/steps/candidates.ts';
import { damagedGraph } from '../explicit/data/encoding.ts';
import { runStartOf } from '../explicit/starts.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import type { Side, SideTrace, Witness } from './comparison.ts';
import { type Agreement, agreementOf, type WalkedGraph } from './lockstep.ts';

/** A state, with the way to it: the edge of that index out of `from`, or else the graph's own trace. */
interface Reached {
  readonly state: number;
  readonly from?: Reached;
  readonly edge: number;
}

/** Where one sequence of steps leads, in A and in B. */
interface Position {
  readonly depth: number;
  readonly reached: readonly (readonly Reached[])[];
}

/** What one step does at a position, in A and in B. */
interface Move {
  readonly reached: Reached[][];
  readonly failing: (Reached | undefined)[];
}

type Found = Omit<Witness, 'shortest'>;

export const sideNames: readonly Side[] = ['A', 'B'];
const notInGraph = -1;

/** Keeps the walk's own memory to some hundreds of megabytes. */
const mostPositions = 2_000_000;

export function sideTrace(side: number, steps: readonly TraceStep[]): SideTrace {
  const hasEffects = steps.some(({ effect }) => effect !== undefined);
  const effects = hasEffects ? { effects: steps.map(({ effect }) => effect ?? null) } : {};
  return { only: sideNames[side], steps: steps.map(({ text }) => text), ...effects };
}

class Walk {
  checkedSteps = Infinity;
  /** The first place where the same steps led to different contents. */
  parting?: Found;
  readonly #sides: readonly WalkedGraph[];
  readonly #labels = new WeakMap<Step, string>();

  constructor(sides: readonly WalkedGraph[]) {
    this.#sides = sides;
  }

  /** A witness that ends one step from here, or else the positions that the steps lead to. */
  expand(position: Position): Found | Position[] {
    const depth = position.depth + 1;
    const next: Position[] = [];
    const moves = this.#movesAt(position);
    this.parting ??= this.#partingAt(position);
    if (this.#isPartial(0) || this.#isPartial(1)) this.stopAt(position.depth);
    for (const { reached, failing } of moves) {
      const allowing = reached.findIndex((states) => states.length > 0);
      if (allowing < 0) continue;
      const other = 1 - allowing;
      if (reached[other].length > 0) {
        if (reached.some((states) => states.some(({ state }) => state === notInGraph))) this.stopAt(depth);
        else next.push({ depth, reached });
      } else if (!this.#isPartial(other)) {
        const error = failing[other] && this.#edgeTo(other, failing[other])?.error;
        return { ...this.#traceTo(allowing, reached[allowing][0]), reason: error ? 'error' : 'refused', error };
      }
    }
    return next;
  }

  /** Notes that some traces of more than `steps` steps go unseen. */
  stopAt(steps: number): void {
    this.checkedSteps = Math.min(this.checkedSteps, steps);
  }

  /** Then some steps could not be followed, and it is no evidence that a step is missing. */
  #isPartial(side: number): boolean {
    return this.#sides[side].graph.hasUnfollowedSteps;
  }

  #movesAt(position: Position): Iterable<Move> {
    const moves = new Map<string, Move>();
    for (const [side, { graph }] of this.#sides.entries()) {
      for (const from of position.reached[side]) {
        for (const [edge, { step, target: state = notInGraph, failure }] of graph.exitsOf(from.state).entries()) {
          const label = this.#labelOf(step);
          let move = moves.get(label);
          if (!move) moves.set(label, (move = { reached: [[], []], failing: [] }));
          const known = move.reached[side];
          if (failure) move.failing[side] ??= { state, from, edge };
          else if (!known.some((each) => each.state === state)) known.push({ state, from, edge });
        }
      }
    }
    return moves.values();
  }

  #labelOf(step: Step): string {
    let label = this.#labels.get(step);
    if (label === undefined) this.#labels.set(step, (label = labelOf(step)));
    return label;
  }

  #edgeTo(side: number, { from, edge }: Reached) {
    return from && this.#sides[side].graph.exitsOf(from.state)[edge].replayed();
  }

  #traceTo(side: number, reached: Reached): SideTrace {
    const path: Reached[] = [];
    for (let at: Reached | undefined = reached; at; at = at.from) path.push(at);
    const steps = path.reverse().flatMap((at) => this.#edgeTo(side, at)?.step ?? []);
    const { graph } = this.#sides[side];
    return { ...sideTrace(side, [...graph.traceTo(path[0].state), ...steps]), ...runStartOf(graph, path[0].state) };
  }

  #partingAt({ reached }: Position): Found | undefined {
    const contentsOf = (side: number) => reached[side].map(({ state }) => this.#sides[side].contents[state]);
    for (const side of [0, 1]) {
      const others = contentsOf(1 - side);
      const alone = contentsOf(side).findIndex((content) => !others.includes(content));
      if (alone >= 0 && !this.#isPartial(1 - side)) {
        return { ...this.#traceTo(side, reached[side][alone]), reason: 'effect' };
      }
    }
    return undefined;
  }
}

const positionOf = (depth: number, ...states: number[]): Position => ({
  depth,
  reached: states.map((state) => [{ state, edge: 0 }]),
});

/** The empty trace leads to all start states of each side. */
const firstPosition = (sides: readonly WalkedGraph[]): Position => ({
  depth: 0,
  reached: sides.map(({ graph }) => Array.from({ length: graph.starts }, (_, state) => ({ state, edge: 0 }))),
});

/** A number for the usual position, which has one state on each side. */
function keyOf({ reached: [a, b] }: Position, statesOfB: number): number | string {
  if (a.length + b.length === 2) return a[0].state * statesOfB + b[0].state;
  return [a, b].map((states) => states.map(({ state }) => state).sort((x, y) => x - y)).join(' ');
}

/** Walks along the shortest trace to one state of one side. */
function follow(walk: Walk, sides: readonly WalkedGraph[], side: number, goal: number): Found | undefined {
  const { graph } = sides[side];
  const path = new Set<number>();
  for (let state = goal; state >= graph.starts; state = graph.parentOf(state)) path.add(state);
  for (let position: Position | undefined = firstPosition(sides); position;) {
    const next = walk.expand(position);
    if (!Array.isArray(next)) return next;
    position = next.find(({ depth, reached }) =>
      reached[side].some(({ state }) => path.has(state) && graph.depthOf(state) === depth),
    );
  }
  return undefined;
}

/** The positions at the depth where the agreement ended, beginning with the one where it did. */
function* lastLevel(graph: StateGraph, { end, twins }: Agreement): Generator<Position> {
  if (end === twins.length) return;
  const depth = graph.depthOf(end);
  const [first, next = twins.length] = graph.frontier.levels.slice(depth);
  for (let offset = 0; offset < next - first; offset++) {
    const state = first + ((end - first + offset) % (next - first));
    if (twins[state] < 0) throw damagedGraph(`no step leads to state ${state}`);
    yield positionOf(depth, state, twins[state]);
  }
}

function* inTurn<Item>(...sources: Iterable<Item>[]): Generator<Item> {
  for (const source of sources) yield* source;
}

export interface WitnessSearch {
  readonly witness?: Witness;
  /** Each trace of at most this many steps was looked at, unless a witness came first. `Infinity` if all were. */
  readonly checkedSteps: number;
  /** Whether time or memory ended the walk. */
  readonly ranOut: boolean;
}

export interface WalkHooks {
  /** Awaited at each position; the walk ends where it gives false. */
  readonly mayGoOn: () => Promise<boolean>;
  /** For A and for B, states that it alone has. If the walk cannot be finished, it tries the ways to these. */
  readonly leads: readonly (readonly number[])[];
}

export async function findWitness(sides: readonly WalkedGraph[], hooks: WalkHooks): Promise<WitnessSearch> {
  const walk = new Walk(sides);
  const conclude = (found: Found | undefined, ranOut: boolean): WitnessSearch => {
    const { checkedSteps } = walk;
    const best = found ?? walk.parting;
    const witness = best && { ...best, shortest: best.steps.length <= checkedSteps + (found ? 1 : 0) };
    return { witness, checkedSteps, ranOut };
  };
  const statesOfB = sides[1].contents.length;
  const { graph } = sides[0];
  const agreement = await agreementOf(sides[0], sides[1], hooks.mayGoOn);
  const agreedStates = graph.frontier.levels[graph.depthOf(agreement.end) + 1] ?? Infinity;
  const isAgreed = ({ reached: [a, b] }: Position): boolean =>
    a.length + b.length === 2 && a[0].state < agreedStates && agreement.twins[a[0].state] === b[0].state;
  const seen = new Set<number | string>();
  const queue: Position[] = [];
  for (const position of inTurn(agreement.end === 0 ? [firstPosition(sides)] : lastLevel(graph, agreement), queue)) {
    if (queue.length > mostPositions || !(await hooks.mayGoOn())) {
      walk.stopAt(position.depth);
      const found = hooks.leads.flatMap((states, side) =>
        states.flatMap((state) => follow(walk, sides, side, state) ?? []),
      );
      return conclude(found.sort((a, b) => a.steps.length - b.steps.length).at(0), true);
    }
    const next = walk.expand(position);
    if (!Array.isArray(next)) return conclude(next, false);
    for (const successor of next) {
      const known = seen.size;
      if (!isAgreed(successor) && seen.add(keyOf(successor, statesOfB)).size > known) queue.push(successor);
    }
  }
  return conclude(undefined, false);
}
