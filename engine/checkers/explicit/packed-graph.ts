// A searched or stored state graph. It keeps only each state's parent: steps and edges are worked out when asked for,
// and each is replayed by the runtime before it is handed out.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import { planSteps } from '../../execution/steps/plan.ts';
import { planTarget } from '../../execution/steps/target.ts';
import type { Model } from '../../language/model/model.ts';
import { damagedGraph } from './data/encoding.ts';
import type { Question, StepError } from './data/question.ts';
import type { Frontier, GraphRecord, StateBlock } from './data/record.ts';
import { type Move, movesFrom } from './moves.ts';
import { hashWords, Visited } from './packed/visited.ts';
import { Space } from './space/space.ts';
import { isValid, Standing } from './space/state-checker.ts';
import { interchangeableObjects } from './symmetry/groups.ts';
import { areIsomorphic } from './symmetry/isomorphism.ts';
import { failureOf, plainTextOf, witnessOf } from './witness.ts';

/** With neither `target` nor `error`, it leads to a state that the search did not come to. */
export interface Edge {
  readonly step: TraceStep;
  readonly target?: number;
  readonly error?: StepError;
}

/** A state as its shortest trace reaches it. Under symmetry that is a renaming of the stored one. */
interface Arrival {
  readonly words: Int32Array;
  readonly step?: TraceStep;
  readonly previous?: Arrival;
}

const blocksKept = 16;

const sameWords = (a: Int32Array, b: Int32Array): boolean =>
  a.length < b.length ? sameWords(b, a) : a.every((word, index) => word === (b[index] ?? 0));

export class StateGraph {
  readonly space: Space;
  readonly question: Question;

  private readonly record: Pick<GraphRecord, 'frontier' | 'blockOf'>;
  private visited?: Visited;
  private readonly isStored: boolean;
  private readonly recentBlocks: StateBlock[] = [];
  private readonly arrivals = new Map<number, Arrival>([[0, { words: new Int32Array(1) }]]);

  /** Reads no state until one is asked for. */
  static open(model: Model, start: Snapshot, question: Question, record: GraphRecord): StateGraph {
    const plan = planSteps(model, start, question, !record.frontier.derivesArguments);
    const target = planTarget(plan, question.target);
    const groups = record.frontier.symmetry ? interchangeableObjects(plan, target) : undefined;
    return new StateGraph(new Space(plan, target, { groups, entries: record.entries }), question, record);
  }

  constructor(space: Space, question: Question, record: Pick<GraphRecord, 'frontier' | 'blockOf'>, visited?: Visited) {
    this.space = space;
    this.question = question;
    this.record = record;
    this.visited = visited;
    this.isStored = visited === undefined;
  }

  get model(): Model {
    return this.space.plan.model;
  }

  get start(): Snapshot {
    return this.space.plan.start;
  }

  get frontier(): Frontier {
    return this.record.frontier;
  }

  /** The state that `traceTo` leads to. */
  stateAt(state: number): Snapshot {
    return this.space.unpack(this.realWordsOf(state));
  }

  /** -1 for the start. */
  parentOf(state: number): number {
    const { first, parents } = this.blockOf(state);
    return parents[state - first];
  }

  depthOf(state: number): number {
    return this.frontier.levels.findLastIndex((first) => first <= state);
  }

  /** A shortest trace. */
  traceTo(state: number): TraceStep[] {
    const steps: TraceStep[] = [];
    for (let at: Arrival | undefined = this.arrivalAt(state); at?.step; at = at.previous) steps.push(at.step);
    return steps.reverse();
  }

  /** Among the states in which no message has been sent and no creation made. */
  idOf(snapshot: Snapshot): number | undefined {
    const words = this.space.pack(snapshot);
    return words && this.idOfWords(words);
  }

  /** The steps that can follow `traceTo(state)`, refusals left out. */
  edgesOf(state: number): Edge[] {
    const from = this.realWordsOf(state);
    return movesFrom(this.space, from).flatMap((move): Edge[] => {
      if (move.words)
        return [{ step: witnessOf(this.space, from, move.step, move.words), target: this.idOfWords(move.words) }];
      return move.failure === 'pre' ? [] : [failureOf(this.space, from, move.step)];
    });
  }

  /** The states along a trace from the start. It ends early at a step that fails or leaves the graph. */
  pathOf(steps: readonly TraceStep[]): number[] {
    const { space } = this;
    const path = [0];
    let from: Int32Array = new Int32Array(1);
    for (const { text, effect } of steps) {
      const isMeant = ({ step, words }: Move): boolean =>
        words !== undefined &&
        plainTextOf(space, from, step) === text &&
        (effect === undefined || witnessOf(space, from, step, words).effect === effect);
      const words = movesFrom(this.space, from).find(isMeant)?.words;
      const state = words && this.idOfWords(words);
      if (!words || state === undefined) break;
      path.push(state);
      from = words;
    }
    return path;
  }

  isDeadlock(state: number): boolean {
    const { space } = this;
    const words = this.wordsOf(state);
    return (
      isValid(space.startStanding) &&
      !space.withRoom(() => {
        space.batch.clear();
        return space.stepper.expand(space.padded(words), 0, state);
      }) &&
      space.mayBeEnabledIn(words).length === 0
    );
  }

  isGoal(state: number): boolean {
    return this.space.judge.standingOf(this.space.padded(this.wordsOf(state)), 0) === Standing.goal;
  }

  /** As stored. */
  wordsOf(state: number): Int32Array {
    const { first, width, words } = this.blockOf(state);
    const own = words.subarray((state - first) * width, (state - first + 1) * width);
    if (this.isStored) this.space.checkStored({ words: own, width });
    return own;
  }

  realWordsOf(state: number): Int32Array {
    return this.space.groups ? this.arrivalAt(state).words : this.wordsOf(state);
  }

  /** The first call on a stored graph reads all of it. */
  idOfWords(real: Int32Array): number | undefined {
    const visited = this.allStates();
    const words = this.space.representativeOf(real);
    if (words.some((word, index) => word !== 0 && index >= visited.width)) return undefined;
    const state = visited.find(words, 0, hashWords(words, 0, visited.width), visited.count);
    return state < 0 ? undefined : state;
  }

  allStates(): Visited {
    return (this.visited ??= loadStates(this.space, this.record));
  }

  private blockOf(state: number): StateBlock {
    if (!(state >= 0 && state < (this.visited?.count ?? this.frontier.states)))
      throw damagedGraph(`there is no state ${state}`);
    if (this.visited) return this.visited.blockFrom(state);
    let block = this.recentBlocks.find(({ first, parents }) => state >= first && state < first + parents.length);
    if (!block) {
      block = this.record.blockOf(state);
      if (this.recentBlocks.unshift(block) > blocksKept) this.recentBlocks.pop();
    }
    return block;
  }

  /** A step from a real state to a stored one, or under symmetry to a renaming of it. */
  private moveTo(state: number, from: Int32Array): Move | undefined {
    const { space } = this;
    const wanted = this.wordsOf(state);
    const moves = movesFrom(space, from);
    const move = moves.find(({ words }) => words && sameWords(space.representativeOf(words), wanted));
    if (move || !space.groups) return move;
    // A class can have several canonical forms, and a renamed step may then lead to another of them.
    const groups = space.groups([...space.dictionary.objects.keys()]);
    const stored = space.unpack(wanted);
    return moves.find(({ words }) => words && areIsomorphic(space.unpack(words), stored, groups));
  }

  private arrivalAt(state: number): Arrival {
    const { space, arrivals } = this;
    const path: number[] = [];
    let known = state;
    for (; !arrivals.has(known); known = this.parentOf(known)) path.push(known);
    let arrival = arrivals.get(known) as Arrival;
    for (const next of path.reverse()) {
      const move = this.moveTo(next, arrival.words);
      if (!move?.words) throw damagedGraph(`no step leads to state ${next}`);
      arrival = { words: move.words, step: witnessOf(space, arrival.words, move.step, move.words), previous: arrival };
      arrivals.set(next, arrival);
    }
    return arrival;
  }
}

export function loadStates(space: Space, record: Pick<GraphRecord, 'frontier' | 'blockOf'>): Visited {
  const visited = new Visited(space.width);
  visited.reserve(record.frontier.states);
  while (visited.count < record.frontier.states) {
    const block = record.blockOf(visited.count);
    if (block.first !== visited.count || block.parents.length === 0)
      throw damagedGraph('its blocks do not follow each other');
    space.checkStored(block);
    visited.widen(space.width);
    visited.append(block);
  }
  return visited;
}
