import type { Exit, StateGraph } from '../../checkers/explicit/state-graph.ts';
import { expressionIn, optionText } from '../../execution/domains/option-text.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import { booleanType, type Type } from '../../language/model/types.ts';
import type { Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { errorNodeId, type NodeMark } from './picture.ts';

/** What every picture needs to know of a graph's states. */
export class GraphReading {
  readonly graph: StateGraph;
  readonly goal?: string;
  /** The start state in which traces begin. */
  readonly start: number;
  readonly #isGoal: (state: number) => boolean;

  /** With `goal`, the states that meet it are marked, and not those that the search looked for. */
  constructor(graph: StateGraph, goal?: string, start = 0) {
    this.start = start;
    this.graph = graph;
    this.goal = goal;
    const valueIn = goal === undefined ? undefined : this.valuesOf('Goal', goal, booleanType);
    this.#isGoal = (state) => (valueIn ? valueIn(state) === true : graph.isGoal(state));
  }

  /** Mistakes in the expression are reported under `label`. */
  valuesOf(label: string, ocl: string, expected?: Type): (state: number) => Value {
    const { plan } = this.graph;
    const expression = expressionIn(plan.model, optionText(label, ocl), { ...plan.scope, expected });
    if (this.graph.tellsApart(expression)) {
      throw InputError.at(expression.range, 'This tells interchangeable objects apart. Search again without symmetry.');
    }
    return (state) => {
      try {
        return evaluate(expression, { state: this.graph.viewOf(state) });
      } catch (error) {
        throw InputError.at(expression.range, `In state ${state}: ${faultOf(error).message}`);
      }
    };
  }

  marksOf(state: number, exits: readonly Exit[]): NodeMark[] {
    const marks: NodeMark[] = [];
    if (state < this.graph.starts) marks.push('start');
    if (this.#isGoal(state)) marks.push('goal');
    if (exits.length === 0 && this.graph.isDeadlock(state)) marks.push('deadlock');
    return marks;
  }

  /** The nodes that a trace passes, ending with that of its error if it has one. */
  nodesAlong(steps: readonly TraceStep[], nodeOf: (state: number) => string, start = this.start): string[] {
    const path = this.graph.pathOf(steps, start);
    const last = path.at(-1) ?? 0;
    const next = steps.at(path.length - 1);
    const fails = next && this.graph.edgesOf(last).some(({ step, error }) => error && step.text === next.text);
    return [...path.map(nodeOf), ...(fails ? [errorNodeId(nodeOf(last))] : [])];
  }
}
