// Turns a run of the system into steps, and has the runtime say what each subformula is along it.
import { holds } from '../../execution/runtime/conditions.ts';
import type { Step, TraceStep } from '../../execution/runtime/step.ts';
import { textOf } from '../../language/syntax/source.ts';
import { runStartOf } from '../explicit/starts.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import { type Run, type Truth, truthsOn } from './evaluate.ts';
import { fairnessOf } from './fair-loop.ts';
import { type Formula, matchesCall } from './formula.ts';
import type { Lasso } from './lasso.ts';
import type { Ending, SubformulaValues, TemporalResult } from './question.ts';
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
  'start' | 'varied' | 'prefix' | 'cycle' | 'effects' | 'ending' | 'pauses' | 'fairness' | 'bindings' | 'subformulas'
>;

function positionsAlong(
  graph: StateGraph,
  system: System,
  labels: Labels,
  { start, prefix, cycle = [] }: Lasso,
): Position[] {
  const positions: Position[] = [{ state: start }];
  for (const edge of [...prefix, ...cycle]) {
    const [state, label] = [system.targets[edge], system.labels[system.edgeLabels[edge]].plain];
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
  shown: readonly number[],
  bindings: readonly string[] = [],
): SubformulaValues[] {
  const bindingsOf = (index: number): readonly string[] =>
    node.kind === 'forAll' ? [...bindings, `${node.variable} = ${node.instances[index].object.name}`] : bindings;
  const text = (bindings.length > 0 ? `[${bindings.join(', ')}] ` : '') + textOf(node.range).replace(/\s*\n\s*/g, ' ');
  return [
    { text, level, values: shown.map((at) => truths.get(node)?.[at] ?? null) },
    ...partsOf(node).flatMap((part, index) => rowsOf(part, level + 1, truths, shown, bindingsOf(index))),
  ];
}

function truthsAlong(
  graph: StateGraph,
  system: System,
  formula: Formula,
  positions: readonly Position[],
  { prefix, cycle }: Lasso,
): Map<Formula, Truth[]> {
  const snapshots = positions.map(({ state }) => graph.stateAt(state));
  const run: Run = {
    length: positions.length,
    loopsTo: cycle && prefix.length + 1,
    isTrue(atom, at) {
      const { state, step } = positions[at];
      if (atom.kind === 'ocl')
        return holds(atom.condition, { state: snapshots[at], pre: snapshots[Math.max(0, at - 1)], frame: [] });
      return atom.kind === 'called'
        ? step !== undefined && matchesCall(atom.calls, step)
        : system.truths.get(atom)?.[state] === 1;
    },
  };
  return truthsOn(formula, run);
}

/** It is as fair as the run itself. A loop that only stands still stays. */
function withoutPauses({ edgeLabels }: System, { start, prefix, cycle }: Lasso): Lasso {
  const isStep = (edge: number): boolean => edgeLabels[edge] !== standingStill;
  return { start, prefix: prefix.filter(isStep), cycle: cycle?.some(isStep) ? cycle.filter(isStep) : cycle };
}

function endingOf(system: System, { cycle }: Lasso, last: Position, stutters: boolean): Ending {
  if (cycle?.some((edge) => system.edgeLabels[edge] !== standingStill)) return 'cycle';
  if (stutters && !cycle) return 'any';
  const isDeadEnd = system.edgeLabels[system.firstEdge[last.state]] === standingStill;
  return cycle && !isDeadEnd ? 'stutter' : 'stuck';
}

export function counterexampleOf(
  graph: StateGraph,
  system: System,
  labels: Labels,
  { formula, bindings }: Conjunct,
  found: Lasso,
): Counterexample {
  const { stutters, isAsked } = labels.fairness;
  const judge = (lasso: Lasso) => {
    const positions = positionsAlong(graph, system, labels, lasso);
    return { lasso, positions, truths: truthsAlong(graph, system, formula, positions, lasso) };
  };
  const plain = stutters ? judge(withoutPauses(system, found)) : undefined;
  const { lasso, positions, truths } = plain?.truths.get(formula)?.[0] === false ? plain : judge(found);
  if (truths.get(formula)?.[0] === true) throw new Error('The formula holds on its counterexample.');
  const stepsUpTo = (end: number) => positions.slice(0, end + 1).flatMap(({ shown }) => shown ?? []);
  const steps = stepsUpTo(positions.length);
  const repeats = [...positions.keys()].filter((at) => at > 0 && !positions[at].shown);
  const ending =
    lasso.cycle || repeats.length > 0 ? endingOf(system, lasso, positions[positions.length - 1], stutters) : 'any';
  const lastStep = positions.findLastIndex(({ shown }) => shown);
  const pauses = repeats.filter((at) => at < lastStep || ending === 'any' || ending === 'cycle');
  const prefixLength = stepsUpTo(lasso.prefix.length).length;
  return {
    ...runStartOf(graph, lasso.start),
    prefix: steps.slice(0, prefixLength).map(({ text }) => text),
    cycle: steps.slice(prefixLength).map(({ text }) => text),
    ...(steps.some(({ effect }) => effect !== undefined) && { effects: steps.map(({ effect }) => effect ?? null) }),
    ending,
    ...(pauses.length > 0 && { pauses: pauses.map((at) => stepsUpTo(at).length) }),
    ...(isAsked && lasso.cycle && { fairness: fairnessOf(graph, system, lasso) }),
    bindings,
    subformulas: rowsOf(
      formula,
      0,
      truths,
      [...positions.keys()].filter((at) => at === 0 || positions[at].shown),
    ),
  };
}
