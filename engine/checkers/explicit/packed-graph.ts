// A state graph of packed states. It keeps only each state's parent: steps and edges are worked out when asked for,
// and each is replayed by the runtime before it is handed out.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { Step, TraceStep } from '../../execution/runtime/step.ts';
import type { Candidate } from '../../execution/steps/candidates.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { planTarget } from '../../execution/steps/target.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import { damagedGraph } from './data/encoding.ts';
import type { Question } from './data/question.ts';
import { type Frontier, type GraphRecord, packingOf, type StateBlock } from './data/record.ts';
import { edgeTableOf, PackedStepReader, probeReaderOf, truthTableOf } from './graph-tables.ts';
import { type Move, movesFrom } from './moves.ts';
import { hashWords, Visited } from './packed/visited.ts';
import { Space } from './space/space.ts';
import { isValid, Status } from './space/state-checker.ts';
import type {
  Edge,
  EdgeLabelling,
  EdgeTable,
  Exit,
  Pace,
  StateGraph,
  StateProbe,
  StateTest,
  StepReader,
  TruthTable,
} from './state-graph.ts';
import { interchangeableObjects } from './symmetry/groups.ts';
import { areIsomorphic } from './symmetry/isomorphism.ts';
import { tellsApart } from './symmetry/objections.ts';
import { failureOf, plainTextOf, startError, witnessOf } from './witness.ts';

/** A state as its shortest trace reaches it. Under symmetry that is a renaming of the stored one. */
interface Arrival {
  readonly words: Int32Array;
  readonly step?: TraceStep;
  readonly previous?: Arrival;
}

/** Only a stored graph has `entries`; a searched one has them in its dictionary. */
type States = Pick<GraphRecord, 'frontier' | 'blockOf'> & Partial<GraphRecord>;

const blocksKept = 16;

const sameWords = (a: Int32Array, b: Int32Array): boolean =>
  a.length < b.length ? sameWords(b, a) : a.every((word, index) => word === (b[index] ?? 0));

export class PackedGraph implements StateGraph {
  readonly space: Space;
  readonly question: Question;

  private readonly record: States;
  private visited?: Visited;
  private readonly isStored: boolean;
  private readonly recentBlocks: StateBlock[] = [];
  private readonly arrivals = new Map<number, Arrival>();

  static open(model: Model, start: Snapshot, question: Question, record: GraphRecord): PackedGraph {
    const plan = planSteps(model, start, question, !record.frontier.derivesArguments);
    const target = planTarget(plan, question.target);
    const packing = packingOf(record);
    const groups = record.frontier.symmetry ? interchangeableObjects(plan, target, packing) : undefined;
    return new PackedGraph(
      new Space(plan, target, {
        groups,
        packing,
        entries: record.entries,
        hasOtherStarts: record.frontier.starts !== undefined,
      }),
      question,
      record,
    );
  }

  constructor(space: Space, question: Question, record: States, visited?: Visited) {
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

  get plan(): Plan {
    return this.space.plan;
  }

  get starts(): number {
    return this.frontier.starts ?? 1;
  }

  get hasAllowedStarts(): boolean {
    return this.space.startStatus < Status.outside;
  }

  get hasUnfollowedSteps(): boolean {
    return this.frontier.unexplored.length + this.space.unexplored.size > 0;
  }

  viewOf(state: number): StateView {
    return this.space.view(this.wordsOf(state));
  }

  startOf(state: number): number {
    let at = state;
    while (at >= this.starts) at = this.parentOf(at);
    return at;
  }

  mayBeEnabledIn(state: number): string[] {
    return this.space.mayBeEnabledIn(this.wordsOf(state));
  }

  wasTried(isMeant: (candidate: Candidate) => boolean): boolean {
    return this.space.candidates.some(isMeant);
  }

  tellsApart(expression: Expression): boolean {
    const { plan, groups, dictionary } = this.space;
    return groups !== undefined && tellsApart(plan, expression, groups([...dictionary.objects.keys()]));
  }

  startNotes(): string[] {
    const { space } = this;
    const notes = new Set(space.plan.scope.warnings);
    if (!isValid(space.startStatus))
      notes.add(`The start state is not valid, so nothing follows it. ${startError(space).message}`);
    if (space.startStatus === Status.outside)
      notes.add('The start state is not among the allowed states, so no step may return to it.');
    if ([...space.plan.start.objects()].length === 0 && space.plan.creations.length === 0)
      notes.add('The start state has no objects, and no step may create one, so nothing can happen.');
    return [...notes];
  }

  edgeTable(labelling: EdgeLabelling, pace: Pace): Promise<EdgeTable> {
    return edgeTableOf(this, labelling, pace);
  }

  truthTable(tests: readonly StateTest[], pace: Pace): Promise<TruthTable> {
    return truthTableOf(this, tests, pace);
  }

  stepReader(labelOf: (step: Step) => number): StepReader {
    return new PackedStepReader(this, labelOf);
  }

  probeReader(probes: readonly StateProbe[]): (state: number) => Int32Array {
    return probeReaderOf(this, probes);
  }

  toRecord(): GraphRecord {
    const entries = this.record.entries ?? this.space.dictionary.entriesFrom(0);
    return { entries, frontier: this.frontier, blockOf: (state) => this.record.blockOf(state) };
  }

  stateAt(state: number): Snapshot {
    return this.space.unpack(this.realWordsOf(state));
  }

  parentOf(state: number): number {
    const { first, parents } = this.blockOf(state);
    return parents[state - first];
  }

  depthOf(state: number): number {
    return this.frontier.levels.findLastIndex((first) => first <= state);
  }

  traceTo(state: number): TraceStep[] {
    const steps: TraceStep[] = [];
    for (let at: Arrival | undefined = this.arrivalAt(state); at?.step; at = at.previous) steps.push(at.step);
    return steps.reverse();
  }

  idOf(snapshot: Snapshot): number | undefined {
    const words = this.space.pack(snapshot);
    // Under symmetry a start may be stored as it is, and not as its class's representative.
    for (let start = 0; words && this.space.groups && start < this.starts; start++)
      if (sameWords(words, this.wordsOf(start))) return start;
    return words && this.idOfWords(words);
  }

  exitsOf(state: number, from: 'reached' | 'stored' = 'reached'): Exit[] {
    const { space } = this;
    const source = from === 'stored' ? this.wordsOf(state) : this.realWordsOf(state);
    return movesFrom(space, source)
      .filter(({ failure }) => failure !== 'pre')
      .map(({ step, words, failure }) => {
        const target = words && this.idOfWords(words);
        const replayed = (): Edge =>
          words ? { step: witnessOf(space, source, step, words), target } : failureOf(space, source, step);
        return { step, target, failure, replayed, text: () => plainTextOf(space, source, step) };
      });
  }

  edgesOf(state: number): Edge[] {
    return this.exitsOf(state).map((exit) => exit.replayed());
  }

  pathOf(steps: readonly TraceStep[], start = 0): number[] {
    const { space } = this;
    const path = [start];
    let from = this.wordsOf(start);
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
      isValid(space.startStatus) &&
      !space.withRoom(() => {
        space.batch.clear();
        return space.successors.expand(space.padded(words), 0, state);
      }) &&
      space.mayBeEnabledIn(words).length === 0
    );
  }

  isGoal(state: number): boolean {
    return this.space.checker.statusOf(this.space.padded(this.wordsOf(state)), 0) === Status.goal;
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
    const find = (words: Int32Array): number | undefined => {
      if (words.some((word, index) => word !== 0 && index >= visited.width)) return undefined;
      const state = visited.find(words, 0, hashWords(words, 0, visited.width), visited.count);
      return state < 0 ? undefined : state;
    };
    // A start is stored as it was given.
    return find(this.space.representativeOf(real)) ?? (this.space.groups && find(this.space.padded(real)));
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
    for (; known >= this.starts && !arrivals.has(known); known = this.parentOf(known)) path.push(known);
    let arrival = arrivals.get(known) ?? { words: this.wordsOf(known).slice() };
    for (const next of path.reverse()) {
      const move = this.moveTo(next, arrival.words);
      if (!move?.words) throw damagedGraph(`no step leads to state ${next}`);
      arrival = { words: move.words, step: witnessOf(space, arrival.words, move.step, move.words), previous: arrival };
      arrivals.set(next, arrival);
    }
    return arrival;
  }
}

export function loadStates(space: Space, record: States): Visited {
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
