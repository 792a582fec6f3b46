// A state graph with one node for each value of an OCL expression.
import type { Step, TraceStep } from '../../execution/runtime/step.ts';
import type { Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { counted } from '../../language/values/counts.ts';
import { printValue } from '../../language/values/print.ts';
import { Failures } from './failures.ts';
import { EdgeBundles, type GraphPicture, type NodeMark, type PictureNode } from './picture.ts';
import type { GraphReading } from './reading.ts';

const label = 'Fold by';
const mostGroups = 80;

interface Group {
  readonly id: string;
  readonly value: string;
  readonly marks: Set<NodeMark>;
  readonly failures: Failures;
  nearest: number;
  size: number;
  hasUnexplored: boolean;
}

/** Between groups the objects of a call say little, so only the operation, or the class that is made, is named. */
const operationOf = (step: Step): string => (step.kind === 'call' ? step.operation.name : `new ${step.class.name}`);

/** It takes the states one at a time, nearest first, so that a large graph can be folded as far as there is time. */
export class Folding {
  readonly #reading: GraphReading;
  readonly #valueIn: (state: number) => Value;
  readonly #groups: Group[] = [];
  /** For each state, its group's place counted from 1; 0 until it is known. */
  readonly #places: Uint8Array;
  readonly #bundles = new EdgeBundles();
  #folded = 0;

  constructor(reading: GraphReading, ocl: string) {
    this.#reading = reading;
    this.#places = new Uint8Array(reading.graph.frontier.states);
    this.#valueIn = reading.valuesOf(label, ocl);
  }

  get isDone(): boolean {
    return this.#folded === this.#reading.graph.frontier.states;
  }

  foldNext(): void {
    const { graph } = this.#reading;
    const state = this.#folded;
    const group = this.#groupOf(state);
    const exits = graph.exitsOf(state, 'stored');
    for (const { step, target, failure } of exits) {
      if (failure) group.failures.add(state, operationOf(step));
      else if (target !== undefined) this.#bundles.add(group.id, this.#groupOf(target).id, operationOf(step));
    }
    for (const mark of this.#reading.marksOf(state, exits)) group.marks.add(mark);
    group.hasUnexplored ||= state >= graph.frontier.expanded;
    this.#folded++;
  }

  picture(marked: readonly TraceStep[], start?: number): GraphPicture {
    const path = this.#reading.nodesAlong(marked, (state) => this.#groupOf(state).id, start);
    const nodes = this.#groups.flatMap((group) => [this.#nodeOf(group), ...group.failures.draw(this.#bundles)]);
    const { states } = this.#reading.graph.frontier;
    return { extent: 'folded', nodes, edges: this.#bundles.edges(), covered: this.#folded, states, path };
  }

  #nodeOf({ id, value, marks, nearest, size, hasUnexplored }: Group): PictureNode {
    const extent = this.isDone ? counted(size, 'state') : `at least ${counted(size, 'state')}`;
    return {
      id,
      title: value,
      lines: [extent],
      marks: [...marks],
      state: nearest,
      hidden: 0,
      isUnexplored: hasUnexplored,
    };
  }

  #groupOf(state: number): Group {
    if (this.#places[state] > 0) return this.#groups[this.#places[state] - 1];
    const value = printValue(this.#valueIn(state));
    const group = this.#groups.find((one) => one.value === value) ?? this.#newGroup(value, state);
    this.#places[state] = this.#groups.indexOf(group) + 1;
    group.nearest = Math.min(group.nearest, state);
    group.size++;
    return group;
  }

  #newGroup(value: string, nearest: number): Group {
    if (this.#groups.length === mostGroups) {
      throw InputError.about(label, `It has more than ${mostGroups} values, too many to draw. Choose a coarser one.`);
    }
    const id = `g${this.#groups.length}`;
    const failures = new Failures(this.#reading.graph, id);
    const group = { id, value, marks: new Set<NodeMark>(), failures, nearest, size: 0, hasUnexplored: false };
    this.#groups.push(group);
    return group;
  }
}
