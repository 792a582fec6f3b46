// Goes through a graph's starts and steps, nearest first, for one that the abstract model does not allow.
import { violations } from '../../execution/runtime/constraints.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { faultOf } from '../../language/values/fault.ts';
import { runStartOf } from '../explicit/starts.ts';
import type { Exit, Pace, StateGraph } from '../explicit/state-graph.ts';
import type { Place } from '../explicit/walker.ts';
import type { AbstractModel, Judgement } from './abstract-model.ts';
import { changesBetween } from './change.ts';
import type { Images } from './images.ts';
import type { Image, Mismatch, RefinementResult } from './question.ts';

export type Counterexample = Pick<
  RefinementResult,
  'start' | 'varied' | 'mismatch' | 'steps' | 'effects' | 'images' | 'reasons'
>;

export interface Findings {
  readonly counterexample?: Counterexample;
  /** Set where the counterexample is none if these abstract operations can make its last step. */
  readonly doubted?: readonly string[];
  readonly isMoved: boolean;
}

interface Flaw {
  readonly mismatch: Mismatch;
  readonly reasons: readonly string[];
  readonly doubted?: readonly string[];
}

/** Each takes the runtime a while, and one is enough to keep the verdict from holding. */
const mostDoubts = 200;
const mostSuccessorSets = 50_000;
const mostViolations = 6;

export class Examination {
  private readonly graph: StateGraph;
  private readonly images: Images;
  private readonly abstract: AbstractModel;
  /** By the number of an image, once it is known to be valid. */
  private readonly known: ({ place: Place; key: string } | undefined)[] = [];
  private readonly successors = new Map<number, Set<string>>();

  constructor(graph: StateGraph, images: Images, abstract: AbstractModel) {
    this.graph = graph;
    this.images = images;
    this.abstract = abstract;
  }

  async run(pace: Pace): Promise<Findings> {
    const { graph } = this;
    const { numbers } = this.images;
    for (let start = 0; start < graph.starts; start++) {
      await pace();
      const flaw = this.flawOfState(start);
      if (flaw) return { counterexample: this.counterexampleOf(flaw, start), isMoved: false };
    }
    const steps = graph.stepReader(() => 0);
    // No step may return to a start that is not among the allowed states.
    const lowest = graph.hasAllowedStarts ? 0 : graph.starts;
    let inDoubt: Findings | undefined;
    let [doubts, isMoved] = [0, false];
    for (let state = 0; state < graph.frontier.expanded && graph.frontier.transitions > 0; state++) {
      const pause = (state & 15) === 0 && pace();
      if (pause) await pause;
      steps.load(state);
      for (let index = 0; index < steps.count; index++) {
        const target = steps.targets[index];
        if (numbers[target] === numbers[state] || target < lowest) continue;
        isMoved = true;
        const flaw = this.flawOfState(target) ?? this.flawOfStep(state, target);
        if (!flaw) continue;
        if (!flaw.doubted?.length) return { counterexample: this.counterexampleOf(flaw, state, target), isMoved };
        inDoubt ??= { counterexample: this.counterexampleOf(flaw, state, target), doubted: flaw.doubted, isMoved };
        if (++doubts === mostDoubts) return inDoubt;
      }
    }
    return inDoubt ?? { isMoved };
  }

  private flawOfState(state: number): Flaw | undefined {
    const { abstract, images, known } = this;
    if (known[images.numbers[state]]) return undefined;
    let image: Snapshot;
    try {
      image = images.imageOf(state);
    } catch (error) {
      return { mismatch: 'unmapped', reasons: [faultOf(error).message] };
    }
    const place = abstract.placeOf(image);
    if (place) return void (known[images.numbers[state]] = { place, key: abstract.keyOf(place) });
    const reasons = violations(image.model, image).map(({ message }) => message);
    return { mismatch: 'invalid', reasons: reasons.slice(0, mostViolations) };
  }

  private flawOfStep(from: number, to: number): Flaw | undefined {
    const { numbers } = this.images;
    const [source, target] = [this.known[numbers[from]], this.known[numbers[to]]];
    if (!source || !target) throw new Error('A step was looked at before its states.');
    let allowed = this.successors.get(numbers[from]);
    if (!allowed) {
      if (this.successors.size === mostSuccessorSets) this.successors.clear();
      this.successors.set(numbers[from], (allowed = this.abstract.successorsOf(source.place)));
    }
    if (allowed.has(target.key)) return undefined;
    const judgement = this.judge(from, to);
    if (judgement.call === undefined) return { mismatch: 'step', ...judgement };
    allowed.add(target.key);
    return undefined;
  }

  private exitTo(from: number, to: number): Exit {
    return this.graph.exitsOf(from).find(({ target }) => target === to) as Exit;
  }

  private judge(from: number, to: number): Judgement {
    const { step } = this.exitTo(from, to);
    const change = { before: this.images.imageOf(from), after: this.images.imageOf(to) };
    return this.abstract.judge(change, step.kind === 'call' ? step.args : []);
  }

  /** The trace to `state`, and on to `target` if the flaw is there. */
  private counterexampleOf({ mismatch, reasons }: Flaw, state: number, target?: number): Counterexample {
    const { graph, images } = this;
    const path = target === undefined ? [] : [target];
    for (let at = state; at >= 0; at = graph.parentOf(at)) path.unshift(at);
    const trace = [
      ...graph.traceTo(state),
      ...(target === undefined ? [] : [this.exitTo(state, target).replayed().step]),
    ];
    const imageAt = (at: number, place: number): Image => {
      const isLast = place === path.length - 1;
      if (isLast && mismatch === 'unmapped') return { changes: [] };
      const after = images.imageOf(at);
      const snapshot = snapshotScript(after);
      const previous = path[Math.max(0, place - 1)];
      if (images.numbers[previous] === images.numbers[at]) return { snapshot, changes: [] };
      const changes = changesBetween({ before: images.imageOf(previous), after });
      return { snapshot, changes, call: isLast ? undefined : this.judge(previous, at).call };
    };
    return {
      ...runStartOf(graph, state),
      mismatch,
      steps: trace.map(({ text }) => text),
      ...(trace.some(({ effect }) => effect !== undefined) && { effects: trace.map(({ effect }) => effect ?? null) }),
      images: path.map(imageAt),
      reasons,
    };
  }
}
