// Drops steps from a walk for as long as it still finds what is sought: first in large blocks, in the end one by one.
import { renameObjects } from '../../execution/runtime/rename-objects.ts';
import type { Step } from '../../execution/runtime/step.ts';
import { labelOf } from '../../execution/steps/candidates.ts';
import type { Model } from '../../language/model/model.ts';
import { type ObjectRef, objectRef } from '../../language/model/value.ts';
import type { Place, Way } from '../explicit/walker.ts';
import type { Simulator, Walk } from './simulator.ts';

/** Objects of the walk that is being shortened, as they are named in the shorter one. */
type Names = Map<ObjectRef, ObjectRef>;

function renamed(step: Step, names: Names): Step {
  const rename = (object: ObjectRef): ObjectRef => names.get(object) ?? object;
  if (names.size === 0) return step;
  if (step.kind === 'call')
    return { ...step, self: rename(step.self), args: step.args.map((arg) => renameObjects(arg, rename)) };
  return {
    ...step,
    values: step.values.map((each) => ({ ...each, value: renameObjects(each.value, rename) })),
    links: step.links.map((link) => ({ ...link, object: rename(link.object) })),
  };
}

/** The ways that make this step; or else the calls of its operation on its object with other arguments. */
function waysLike(step: Step, ways: readonly Way[]): Way[] {
  const label = labelOf(step);
  const isAkin = (other: Step): boolean =>
    step.kind === 'create' || (other.kind === 'call' && other.self === step.self && other.operation === step.operation);
  const akin = ways.filter((way) => way.words && isAkin(way.step));
  const same = akin.filter((way) => labelOf(way.step) === label);
  return same.length > 0 || step.kind === 'create' ? same : akin;
}

const mostForPairs = 40;

interface Stride {
  readonly from: Place;
  readonly way: Way;
  /** Which of the call's successors it takes, where a contract allows several. */
  readonly variant: number;
  readonly created: readonly ObjectRef[];
}

export class Shrinker {
  /** False while some step might still be dropped. */
  isDone = false;

  private readonly simulator: Simulator;
  private readonly model: Model;
  private strides: Stride[] = [];

  constructor(simulator: Simulator, { start, ways }: Walk) {
    const { walker } = simulator;
    this.simulator = simulator;
    this.model = start.model;
    let from = walker.placeOf(start);
    for (const way of ways) {
      const key = walker.keyOf(way.words as Place);
      const variant = waysLike(way.step, walker.waysFrom(from)).findIndex(
        ({ words }) => words && walker.keyOf(words) === key,
      );
      this.strides.push(this.strideOf(from, way, variant));
      from = way.words as Place;
    }
  }

  /** The shortest walk so far. */
  get ways(): Way[] {
    return this.strides.map(({ way }) => way);
  }

  /** It yields after each attempt, so that the caller can stop. */
  *work(): Generator<void> {
    for (let length = Infinity; this.strides.length < length;) {
      length = this.strides.length;
      for (let size = Math.ceil(length / 2); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
        for (let first = 0; first < this.strides.length;) {
          // Dropping a creation renames the later objects, and the later steps may be meant for either.
          const hasCreations = this.strides.slice(first, first + size).some(({ created }) => created.length > 0);
          const shorter =
            this.without(first, size, hasCreations) ?? (hasCreations ? this.without(first, size, false) : undefined);
          if (shorter) this.strides = shorter;
          else first += size;
          yield;
        }
      }
      yield* this.dropPairs();
    }
    this.isDone = true;
  }

  /** A step and a later one that undoes it can only go together. That is tried where the walk is short. */
  private *dropPairs(): Generator<void> {
    for (let first = 0; first < this.strides.length && this.strides.length <= mostForPairs; first++) {
      for (let second = first + 1; second < this.strides.length; second++) {
        this.strides = this.without(first, 1, true, second) ?? this.strides;
        yield;
      }
    }
  }

  private strideOf(from: Place, way: Way, variant: number): Stride {
    const objectsAt = (place: Place): ObjectRef[] => {
      const state = this.simulator.walker.viewOf(place);
      return [...this.model.classes.values()].flatMap((each) => (each.parents.length > 0 ? [] : state.instances(each)));
    };
    const old = new Set(objectsAt(from));
    return { from, way, variant, created: objectsAt(way.words as Place).filter((object) => !old.has(object)) };
  }

  /** Leaves out some steps, and those that cannot be taken without them. Nothing if the rest finds nothing. */
  private without(first: number, size: number, followsNames: boolean, another = -1): Stride[] | undefined {
    const { simulator, strides } = this;
    const kept = strides.slice(0, first);
    const names: Names = new Map();
    let place = strides[first].from;
    let ways = simulator.walker.waysFrom(place);
    for (let index = first; index < strides.length; index++) {
      const { way, variant, created } = strides[index];
      const like = index < first + size || index === another ? [] : waysLike(renamed(way.step, names), ways);
      const taken = like.at(Math.min(variant, like.length - 1));
      const stride = taken && this.strideOf(place, taken, like.indexOf(taken));
      if (followsNames)
        created.forEach((object, at) => names.set(object, stride?.created.at(at) ?? objectRef(object.class, '')));
      if (!stride) continue;
      kept.push(stride);
      place = stride.way.words as Place;
      ways = simulator.walker.waysFrom(place);
      if (simulator.findingAt(place, ways)) return kept;
    }
    return undefined;
  }
}
