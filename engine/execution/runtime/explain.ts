// "Why did it fail?": an expression as a tree of its parts with their values. Each part is evaluated anew, so the
// interpreter pays nothing for this.
import type { Expression, ExpressionOf, Variable } from '../../language/model/ir.ts';
import type { Invariant } from '../../language/model/model.ts';
import { type DataValue, isCollection, isObject, type ObjectRef, type Value } from '../../language/model/value.ts';
import { operandsOf } from '../../language/model/walk.ts';
import { textOf } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';
import { metered, stepsSpent } from './budget.ts';
import { type Context, dispatch, valueOf, viewFor } from './evaluate.ts';
import { someBinding } from './iteration.ts';
import type { StateView } from './state.ts';

/** Plain data. */
export interface Explanation {
  /** The expression as written, on one line. */
  readonly text: string;
  /** Printed, and cut if long. Where evaluation failed, `error` says why. */
  readonly value: string;
  readonly error?: string;
  /** Of a part with `@pre`: its value after the call. */
  readonly now?: string;
  /** The variables that were set for this part: `p = ada`. */
  readonly binding?: string;
  /** It settles the value of its parent: a false conjunct, the witness of a `forAll`. Open the tree along these. */
  readonly decides: boolean;
  /** The names of the objects in its value or its binding. */
  readonly objects: readonly string[];
  readonly place: { readonly file: string; readonly start: number; readonly end: number };
  readonly children: readonly Explanation[];
  /** How many further parts are left out. */
  readonly omitted?: number;
}

const bounds = { nodes: 600, depth: 60, rounds: 12, steps: 5_000_000, textLength: 400, objects: 50 };

/** A part that may be explained, with the values of its variables. */
interface Part {
  readonly node: Expression;
  readonly context: Context;
  readonly decides: boolean;
  readonly bound?: readonly Variable[];
}

interface Parts {
  readonly parts: readonly Part[];
  readonly omitted?: number;
}

type Result = { value: Value; error?: string };

const cut = (text: string): string => (text.length > bounds.textLength ? `${text.slice(0, bounds.textLength)}…` : text);

const forked = (context: Context): Context => ({ ...context, frame: [...context.frame] });

/** The value of a body that ends the iterator's search. Undefined counts as false. */
const witnesses = new Map([
  ['forAll', false],
  ['exists', true],
  ['any', true],
  ['one', true],
]);

class Explainer {
  private nodes = 0;
  private steps = 0;
  /** The variables whose values a `binding` shows. */
  private readonly announced = new Set<Variable>();

  explain({ node, context, decides, bound = [] }: Part, depth = 0): Explanation {
    this.nodes++;
    for (const variable of bound) this.announced.add(variable);
    const { value, error } = this.resultOf(node, context);
    const boundValues = bound.map(({ slot }) => context.frame[slot] ?? null);
    const binding = bound.map(
      ({ name }, index) => `${/^[\p{L}_]/u.test(name) ? name : 'element'} = ${show(boundValues[index])}`,
    );
    const readsPast = 'atPre' in node && node.atPre && context.pre;
    const { file, start, end } = node.range;
    return {
      text: cut(textOf(node.range).replace(/\s*\n\s*/g, ' ')),
      value: error ? 'error' : show(value),
      ...(error && { error }),
      ...(readsPast && { now: show(this.resultOf({ ...node, atPre: false }, context).value) }),
      ...(bound.length > 0 && { binding: binding.join(', ') }),
      decides,
      objects: [...boundValues, ...(isCollection(value) ? value.items.slice(0, bounds.objects) : [value])]
        .filter(isObject)
        .map(({ name }) => name),
      place: { file: file.path, start, end },
      ...this.childrenOf(node, context, value, depth),
    };
  }

  private childrenOf(
    node: Expression,
    context: Context,
    value: Value,
    depth: number,
  ): Pick<Explanation, 'children' | 'omitted'> {
    if (depth >= bounds.depth || this.nodes >= bounds.nodes || this.steps >= bounds.steps) {
      return { children: [], omitted: operandsOf(node).length || undefined };
    }
    const { parts, omitted } = this.partsOf(node, context, value);
    const shown = parts.filter((part) => part.bound || !this.isEvident(part.node));
    // The parts that decide go first, so that the bounds never cut the path that matters.
    const explained = new Map<Part, Explanation>();
    for (const part of shown.toSorted((a, b) => Number(b.decides) - Number(a.decides))) {
      explained.set(part, this.explain(part, depth + 1));
    }
    return { children: shown.flatMap((part) => explained.get(part) ?? []), ...(omitted && { omitted }) };
  }

  /** A part that would show nothing new, or that was never written, such as an implicit `self`. */
  private isEvident(node: Expression): boolean {
    if (node.kind !== 'variable') return node.kind === 'literal' || node.kind === 'object';
    return this.announced.has(node.variable) || textOf(node.range) !== node.variable.name;
  }

  private attempt(work: () => Value): Result {
    try {
      return { value: metered(work) };
    } catch (error) {
      return { value: null, error: faultOf(error).message };
    } finally {
      this.steps += stepsSpent();
    }
  }

  private resultOf(node: Expression, context: Context): Result {
    return this.attempt(() => valueOf(node, forked(context)));
  }

  private partsOf(node: Expression, context: Context, value: Value): Parts {
    const part = (operand: Expression, decides = true): Part => ({ node: operand, context, decides });
    switch (node.kind) {
      case 'library':
        return {
          parts: node.operation.shortCircuit
            ? this.connectiveParts(node, context, value)
            : node.args.map((arg) => part(arg)),
        };
      case 'if': {
        const condition = this.resultOf(node.condition, context).value;
        const taken = condition === null ? [] : [part(condition ? node.then : node.else)];
        return { parts: [part(node.condition, condition === null), ...taken] };
      }
      case 'let': {
        const inner = forked(context);
        inner.frame[node.variable.slot] = this.resultOf(node.value, context).value;
        return {
          parts: [part(node.value, false), { node: node.body, context: inner, decides: true, bound: [node.variable] }],
        };
      }
      case 'iterator':
        return this.iteratorParts(node, context);
      case 'iterate':
        return this.iterateParts(node, context);
      case 'query':
      case 'attribute':
        return {
          parts: [...operandsOf(node).map((operand) => part(operand, false)), ...this.definitionOf(node, context)],
        };
      default:
        return { parts: operandsOf(node).map((operand) => part(operand, false)) };
    }
  }

  /** A chain such as `a and b and c` is one list. It ends where evaluation did. */
  private connectiveParts(node: ExpressionOf<'library'>, context: Context, value: Value): Part[] {
    const { name, shortCircuit } = node.operation;
    const operands = [...node.args];
    while (name !== 'implies' && operands[0].kind === 'library' && operands[0].operation === node.operation) {
      operands.splice(0, 1, ...operands[0].args);
    }
    const parts: Part[] = [];
    for (const [index, operand] of operands.entries()) {
      const result = this.resultOf(operand, context);
      const isLast = index === operands.length - 1;
      const stops = result.value === shortCircuit?.on || result.error !== undefined;
      parts.push({ node: operand, context, decides: stops || (name === 'implies' ? isLast : result.value === value) });
      if (stops) break;
    }
    return parts;
  }

  /** The body of a query, or the expression of a derived attribute. */
  private definitionOf(node: ExpressionOf<'query' | 'attribute'>, context: Context): Part[] {
    if (node.kind === 'attribute' && !node.attribute.derive) return [];
    const frame = operandsOf(node).map((operand) => this.resultOf(operand, context).value);
    if (frame[0] === null) return [];
    const operation = node.kind === 'query' ? dispatch(frame[0] as ObjectRef | DataValue, node.operation) : undefined;
    const definition = node.kind === 'query' ? operation?.query : node.attribute.derive;
    const inner = { state: viewFor(node, context), frame };
    const decides = node.type.kind === 'Boolean';
    return definition ? [{ node: definition, context: inner, decides, bound: operation?.parameters }] : [];
  }

  private iteratorParts(node: ExpressionOf<'iterator'>, context: Context): Parts {
    const source = this.resultOf(node.source, context).value;
    const items = isCollection(source) ? source.items : [];
    const rounds = this.roundsOf(
      node.variables,
      items,
      node.body,
      context,
      witnesses.get(node.iterator),
      node.iterator === 'one' ? 2 : 1,
    );
    return { ...rounds, parts: [{ node: node.source, context, decides: items.length === 0 }, ...rounds.parts] };
  }

  /** The first few rounds, and the witnesses wherever they come. */
  roundsOf(
    variables: readonly Variable[],
    items: readonly Value[],
    body: Expression,
    context: Context,
    witness?: boolean,
    wanted = 1,
  ): Parts {
    const parts: Part[] = [];
    const running = forked(context);
    let found = 0;
    const { error } = this.attempt(() =>
      someBinding(variables, items, running.frame, () => {
        const decides = witness !== undefined && found < wanted && (valueOf(body, running) === true) === witness;
        if (decides) found++;
        if (decides || parts.length < bounds.rounds)
          parts.push({ node: body, context: forked(running), decides, bound: variables });
        return parts.length >= bounds.rounds && (witness === undefined || found >= wanted);
      }),
    );
    if (error) parts.push({ node: body, context: running, decides: true, bound: variables });
    return { parts, omitted: items.length ** variables.length - parts.length };
  }

  private iterateParts(node: ExpressionOf<'iterate'>, context: Context): Parts {
    const source = this.resultOf(node.source, context).value;
    const { parts, omitted } = this.roundsOf(
      node.variables,
      isCollection(source) ? source.items : [],
      node.body,
      context,
    );
    let accumulated = this.resultOf(node.initial, context).value;
    const rounds = parts.map((round) => {
      round.context.frame[node.accumulator.slot] = accumulated;
      accumulated = this.resultOf(node.body, round.context).value;
      return { ...round, bound: [...node.variables, node.accumulator] };
    });
    return { parts: [{ node: node.source, context, decides: false }, ...rounds], omitted };
  }
}

function show(value: Value): string {
  try {
    return cut(printValue(value));
  } catch (error) {
    return faultOf(error).message;
  }
}

/** Never throws for a fault in the expression: the tree shows where it arises. */
export function explain(
  expression: Expression,
  { frame = [], ...views }: Pick<Context, 'state' | 'pre'> & { frame?: Value[] },
): Explanation {
  return new Explainer().explain({ node: expression, context: { ...views, frame }, decides: true });
}

/**
 * The invariant on one object, with the other variables, if any, set to what breaks it. An existential invariant takes
 * no object, and is shown on the one that meets it or else the first.
 */
export function explainInvariant(
  invariant: Invariant,
  state: StateView,
  object: ObjectRef | null,
  instances: readonly Value[] = state.instances(invariant.context),
): Explanation {
  const { variables, expression, isExistential } = invariant;
  const explainer = new Explainer();
  const context = { state, frame: [object] };
  const free = object ? variables.slice(1) : variables;
  const { parts } = explainer.roundsOf(free, instances, expression, context, isExistential);
  const chosen = parts.find(({ decides }) => decides) ?? parts.at(0);
  if (chosen) return explainer.explain({ ...chosen, decides: true, bound: variables });
  const { file, start, end } = expression.range;
  const text = `There is no ${invariant.context.name}`;
  return {
    text,
    value: String(!isExistential),
    decides: true,
    objects: [],
    place: { file: file.path, start, end },
    children: [],
  };
}
