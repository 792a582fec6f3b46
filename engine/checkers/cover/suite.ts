// Few tests for many goals: each walks to the farthest goal that is still open, and takes all that lies on its way.
import { applyChanges } from '../../execution/runtime/changes.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { labelOf } from '../../execution/steps/candidates.ts';
import type { Pacer } from '../common/pacer.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import type { GeneratedTest } from './data.ts';
import type { Goal, Goals } from './goals.ts';
import { type Move, Mover } from './moves.ts';
import { TestWriter } from './test-writer.ts';

const refusedShare = 0.2;

const numbered = (stem: string, number: number): string => `${stem}-${String(number).padStart(2, '0')}`;

/** A linear congruential generator; gives numbers from 0 to below 1. */
function randomFrom(seed: number): () => number {
  let value = Math.imul(seed, 0x9e3779b1);
  return () => (value = (Math.imul(value, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export class Suite {
  readonly tests: GeneratedTest[] = [];
  readonly coveredAt = new Map<Goal, { test: string; event: number }>();
  readonly mover: Mover;
  readonly #graph: StateGraph;
  readonly #open: Set<Goal>;

  constructor(graph: StateGraph, goals: Goals) {
    this.#graph = graph;
    this.#open = new Set(goals.all);
    this.mover = new Mover(graph.plan, goals);
  }

  /** Says whether each state of the graph was looked at, or needed not be. */
  async addDirectedTests(pacer: Pacer): Promise<boolean> {
    const sought = new Set(this.#open);
    const found: { state: number; goal: Goal; move: Move }[] = [];
    let state = 0;
    for (; state < this.#graph.frontier.states && sought.size > 0; state++) {
      if (state > 0 && pacer.isDue && !(await pacer.goesOn())) break;
      for (const move of this.mover.usefulMoves(this.#graph.stateAt(state), sought)) {
        for (const goal of move.goals) if (sought.delete(goal)) found.push({ state, goal, move });
      }
    }
    for (const { state: target, goal, move } of found.reverse()) if (this.#open.has(goal)) this.#addTest(target, move);
    return sought.size === 0 || state === this.#graph.frontier.states;
  }

  async addRandomTests(seed: number, runs: number, length: number, pacer: Pacer): Promise<void> {
    const random = randomFrom(seed);
    for (let run = 1; run <= runs; run++) {
      const writer = new TestWriter(numbered('random', run), this.#graph.plan);
      while (writer.events.length < length && (!pacer.isDue || (await pacer.goesOn()))) {
        const { move, isDeadEnd } = this.#randomMove(writer.state, random);
        if (move) this.#make(writer, move);
        if (isDeadEnd) break;
      }
      if (writer.events.length > 0) this.tests.push(writer.finish());
    }
  }

  #randomMove(state: Snapshot, random: () => number): { move?: Move; isDeadEnd?: boolean } {
    const trials = this.mover.trials(state);
    const wantsRefusal = random() < refusedShare;
    let other: Move | undefined;
    while (trials.length > 0) {
      const moves = this.mover.movesFor(state, trials.splice(Math.floor(random() * trials.length), 1)[0]);
      const move = moves.at(Math.floor(random() * moves.length));
      if (move?.isRefused === wantsRefusal) return { move };
      other ??= move;
    }
    return { move: other, isDeadEnd: other?.isRefused ?? true };
  }

  #addTest(target: number, last: Move): void {
    const graph = this.#graph;
    const path = [target];
    while (graph.parentOf(path[0]) >= 0) path.unshift(graph.parentOf(path[0]));
    const writer = new TestWriter(numbered('cover', this.tests.length + 1), graph.plan);
    for (const [index, state] of path.slice(1).entries()) {
      this.#addRefusals(writer);
      this.#make(writer, this.#moveBetween(path[index], state, writer.state));
    }
    if (last.isRefused) this.#make(writer, last);
    for (let move = last.isRefused ? undefined : last; ; move = undefined) {
      const allowed = this.#addRefusals(writer);
      move ??= allowed.at(0);
      if (!move) break;
      this.#make(writer, move);
    }
    this.tests.push(writer.finish());
  }

  #moveBetween(from: number, to: number, state: Snapshot): Move {
    const step = this.#graph.exitsOf(from).find(({ target }) => target === to)?.step as CallStep;
    const moves = this.mover.movesFor(state, { step: { ...step, effect: undefined }, isBeside: false });
    const leadsThere = ({ step: { effect = [] } }: Move): boolean => {
      const next = state.clone();
      applyChanges(next, effect);
      return snapshotScript(next) === snapshotScript(this.#graph.stateAt(to));
    };
    const move = moves.length === 1 ? moves[0] : moves.find(leadsThere);
    if (!move) throw new Error(`No outcome of ${labelOf(step)} leads to the state that the search found.`);
    return move;
  }

  /** They change nothing, so they cost one event each. Gives the other moves that cover something, best first. */
  #addRefusals(writer: TestWriter): Move[] {
    const gain = ({ goals }: Move): number => goals.filter((goal) => this.#open.has(goal)).length;
    const moves = this.mover.usefulMoves(writer.state, this.#open).sort((a, b) => gain(b) - gain(a));
    for (const move of moves) if (move.isRefused && gain(move) > 0) this.#make(writer, move);
    return moves.filter(({ isRefused }) => !isRefused);
  }

  #make(writer: TestWriter, move: Move): void {
    writer.add(move);
    for (const goal of move.goals)
      if (this.#open.delete(goal)) this.coveredAt.set(goal, { test: writer.name, event: writer.events.length });
  }
}
