// Two objects are twins in a state if swapping them leaves it as it is. Calls that differ only in which twins they
// name lead to the same class of states, so only the first of them needs a canonical form worked out.
import { objectsIn } from '../../../execution/runtime/references.ts';
import { type Candidate, labelOf } from '../../../execution/steps/candidates.ts';
import { isObject, type ObjectRef, type Value } from '../../../language/model/value.ts';

interface Call {
  readonly pattern: number;
  readonly vertices: readonly number[];
}

const mostPatterns = 2 ** 12;

export class Twins {
  /** For each vertex, its first twin. */
  private readonly leaders: Int32Array;
  private readonly candidates: readonly Candidate[];
  private readonly vertexOf: ReadonlyMap<ObjectRef, number>;
  /** By candidate, once it has been met: the movable objects that it names, and a number for all the rest of it. */
  private readonly calls: Call[] = [];
  private readonly patterns = new Map<string, number>();
  private readonly firstBySignature = new Map<number, number>();

  /** `candidates` may grow. */
  constructor(candidates: readonly Candidate[], vertexOf: ReadonlyMap<ObjectRef, number>) {
    this.candidates = candidates;
    this.vertexOf = vertexOf;
    this.leaders = new Int32Array(vertexOf.size);
  }

  private callOf(candidate: number): Call {
    const { vertexOf, patterns } = this;
    const { step, objects } = this.candidates[candidate];
    const movable = objects.filter((object) => vertexOf.has(object));
    const blank = (value: Value): Value =>
      isObject(value) && movable.includes(value) ? { ...value, name: `?${movable.indexOf(value)}` } : value;
    let text = String(candidate);
    if (step.kind === 'call') {
      const [self, ...args] = [step.self, ...step.args].map(blank);
      const isFlat = step.args.every((arg) => isObject(arg) || objectsIn(arg).length === 0);
      if (isFlat && isObject(self)) text = `${self.class.name} ${labelOf({ ...step, self, args })}`;
    }
    if (!patterns.has(text)) patterns.set(text, patterns.size);
    return { pattern: patterns.get(text) ?? 0, vertices: movable.map((object) => vertexOf.get(object) ?? 0) };
  }

  /** Begins a new state. */
  regroup(
    groups: readonly { readonly members: readonly number[] }[],
    areTwins: (a: number, b: number) => boolean,
  ): void {
    this.firstBySignature.clear();
    for (const { members } of groups) {
      const leaders: number[] = [];
      for (const vertex of members) {
        this.leaders[vertex] = leaders.find((leader) => areTwins(leader, vertex)) ?? vertex;
        if (this.leaders[vertex] === vertex) leaders.push(vertex);
      }
    }
  }

  /** The `index` given with the first candidate like this one. */
  firstLike(candidate: number, index: number): number {
    const { pattern, vertices } = (this.calls[candidate] ??= this.callOf(candidate));
    let signature = 0;
    for (const vertex of vertices) signature = signature * this.leaders.length + this.leaders[vertex];
    signature = signature * mostPatterns + pattern;
    if (pattern >= mostPatterns || !Number.isSafeInteger(signature)) return index;
    const first = this.firstBySignature.get(signature);
    if (first === undefined) this.firstBySignature.set(signature, index);
    return first ?? index;
  }
}
