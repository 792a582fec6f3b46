// Turns a run of the system into steps, and has the runtime say what each subformula is along it.
import { holds } from '../../execution/runtime/conditions.ts';
import type { Step, TraceStep } from '../../execution/runtime/step.ts';
import { textOf } from '../../language/syntax/source.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import { type Run, type Truth, truthsOn } from './evaluate.ts';
import { type Formula, matchesCall } from './formula.ts';
import type { Lasso } from './lasso.ts';
import type { SubformulaValues, TemporalResult } from './question.ts';
import { type Conjunct, partsOf } from './structure.ts';
import { type Labels, standingStill, type System } from './system.ts';

interface Position {
  readonly state: number;
  /** What led here, unless this is the start or a state's repetition. */
  readonly step?: Step;
  readonly shown?: TraceStep;
}

export type Counterexample = Pick<
  TemporalResult,
  'prefix' | 'cycle' | 'effects' | 'ending' | 'bindings' | 'subformulas'
>;

function positionsAlong(
  graph: StateGraph,
  system: System,
  labels: Labels,
  { start, prefix, cycle = [] }: Lasso,
): Position[] {
  const positions: Position[] = [{ state: start }];
  for (const edge of [...prefix, ...cycle]) {
    const [state, label] = [system.targets[edge], system.edgeLabels[edge]];
    const exit = graph
      .exitsOf(positions[positions.length - 1].state)
      .find(({ step, target }) => target === state && label !== standingStill && labels.of(step) === label);
    positions.push(exit ? { state, step: exit.step, shown: exit.replayed().step } : { state });
  }
  return positions;
}

/** `bindings` are those of the `forAll`s within the formula, as their instances share one text. */
function rowsOf(
  node: Formula,
  level: number,
  truths: ReadonlyMap<Formula, Truth[]>,
  length: number,
  bindings: readonly string[] = [],
): SubformulaValues[] {
  const bindingsOf = (index: number): readonly string[] =>
    node.kind === 'forAll' ? [...bindings, `${node.variable} = ${node.instances[index].object.name}`] : bindings;
  const text = (bindings.length > 0 ? `[${bindings.join(', ')}] ` : '') + textOf(node.range).replace(/\s*\n\s*/g, ' ');
  return [
    { text, level, values: truths.get(node)?.slice(0, length) ?? [] },
    ...partsOf(node).flatMap((part, index) => rowsOf(part, level + 1, truths, length, bindingsOf(index))),
  ];
}

export function counterexampleOf(
  graph: StateGraph,
  system: System,
  labels: Labels,
  { formula, bindings }: Conjunct,
  lasso: Lasso,
): Counterexample {
  const positions = positionsAlong(graph, system, labels, lasso);
  const snapshots = positions.map(({ state }) => graph.stateAt(state));
  const run: Run = {
    length: positions.length,
    loopsTo: lasso.cycle && lasso.prefix.length + 1,
    isTrue(atom, at) {
      const { state, step } = positions[at];
      if (atom.kind === 'ocl') return holds(atom.condition, { state: snapshots[at], frame: [] });
      return atom.kind === 'called'
        ? step !== undefined && matchesCall(atom.calls, step)
        : system.truths.get(atom)?.[state] === 1;
    },
  };
  const truths = truthsOn(formula, run);
  if (truths.get(formula)?.[0] === true) throw new Error('The formula holds on its counterexample.');
  const steps = positions.flatMap(({ shown }) => shown ?? []);
  const isStuck = steps.length < positions.length - 1;
  const prefixLength = isStuck ? steps.length : lasso.prefix.length;
  return {
    prefix: steps.slice(0, prefixLength).map(({ text }) => text),
    cycle: steps.slice(prefixLength).map(({ text }) => text),
    ...(steps.some(({ effect }) => effect !== undefined) && { effects: steps.map(({ effect }) => effect ?? null) }),
    ending: isStuck ? 'stuck' : lasso.cycle ? 'cycle' : 'any',
    bindings,
    subformulas: rowsOf(formula, 0, truths, steps.length + 1),
  };
}
