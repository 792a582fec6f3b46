// Atoms with `@pre`, which are true or false of an edge. One is evaluated once for all edges whose ends agree in the
// facts that it reads. Which facts those are is learnt on the way.
import { holds } from '../../execution/runtime/conditions.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import { ValueSet } from '../../language/library/value-set.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import type { EdgeTable, Pace, StateGraph } from '../explicit/state-graph.ts';

type Facts = Map<string, (state: StateView) => Value>;

function watching(state: StateView, facts: Facts): StateView {
  const look = <T extends Value>(key: string, fact: (view: StateView) => T): T => {
    facts.set(key, fact);
    return fact(state);
  };
  return {
    exists: (object) => look(`exists ${object.serial}`, (view) => view.exists(object)),
    read: (object, field) => look(`read ${object.serial} ${field.id}`, (view) => view.read(object, field)),
    find: (name) => look(`find ${name}`, (view) => view.find(name) ?? null) ?? undefined,
    instances: (ofClass) =>
      look(`all ${ofClass.name}`, (view) => ({ kind: 'Set' as const, items: view.instances(ofClass) })).items,
  };
}

/** States that agree in the facts get one number. Texts are compared, as `1 = 1.0` but they print apart. */
async function classesBy(graph: StateGraph, facts: Facts, pace: Pace): Promise<Int32Array> {
  const known = new ValueSet();
  const reads = [...facts.values()];
  const classOf = graph.probeReader([(state) => known.numberOf(reads.map((read) => valueAsOcl(read(state))).join())]);
  const classes = new Int32Array(graph.frontier.states);
  for (let state = 0; state < classes.length; state++) {
    if ((state & 255) === 0) await pace();
    classes[state] = classOf(state)[0];
  }
  return classes;
}

export interface EdgeTruths {
  /** 1 for the edges across which it holds. */
  readonly truths: Uint8Array;
  readonly faults: ReadonlySet<string>;
  readonly isUndefined: boolean;
}

export async function edgeTruthsOf(
  graph: StateGraph,
  { firstEdge, targets }: EdgeTable,
  condition: Expression,
  pace: Pace,
): Promise<EdgeTruths> {
  const { states } = graph.frontier;
  const [before, after]: Facts[] = [new Map(), new Map()];
  const truths = new Uint8Array(firstEdge[states]);
  const faults = new Set<string>();
  let isUndefined = false;
  const across = (from: number, to: number): number => {
    const context = { pre: watching(graph.stateAt(from), before), state: watching(graph.viewOf(to), after) };
    try {
      if (holds(condition, { ...context, frame: [] })) return 1;
      isUndefined ||= evaluate(condition, context) === null;
    } catch (error) {
      faults.add(faultOf(error).message);
    }
    return 0;
  };
  for (let watched = -1; watched < before.size + after.size;) {
    watched = before.size + after.size;
    const [sources, ends] = [await classesBy(graph, before, pace), await classesBy(graph, after, pace)];
    const known = new Map<number, number>();
    for (let state = 0; state < states; state++) {
      if ((state & 255) === 0) await pace();
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        const pair = sources[state] * states + ends[targets[edge]];
        let truth = known.get(pair);
        if (truth === undefined) known.set(pair, (truth = across(state, targets[edge])));
        truths[edge] = truth;
      }
    }
  }
  return { truths, faults, isUndefined };
}
