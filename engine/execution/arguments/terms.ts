// Expressions evaluated as far as they can be while some arguments are still unknown.
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import type { Class, Operation } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import type { DataValue, ObjectRef, Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { cached } from '../runtime/cached.ts';
import { valueOf } from '../runtime/evaluate.ts';
import type { StateView } from '../runtime/state.ts';

/** An argument, a part of one, or an item of one. */
export interface Unknown {
  readonly kind: 'unknown';
  readonly type: Type;
}

/** A tuple, or a value of a data type, of which some part is not known. */
export interface Composed {
  readonly kind: 'composed';
  readonly dataType?: Class;
  readonly names: readonly string[];
  readonly parts: readonly Term[];
}

/** An expression that depends on something unknown. */
export interface Open {
  readonly kind: 'open';
  readonly node: Expression;
  readonly variables: Variables;
}

export type Term = { readonly kind: 'value'; readonly value: Value } | Unknown | Composed | Open;

/** By slot. */
export type Variables = readonly (Term | undefined)[];

export const known = (value: Value): Term => ({ kind: 'value', value });

export function withVariable(variables: Variables, { slot }: { slot: number }, term: Term): Variables {
  const longer = [...variables];
  longer[slot] = term;
  return longer;
}

const slotsIn = cached((root: Expression): number[] => [
  ...new Set(subexpressions(root).flatMap((node) => (node.kind === 'variable' ? node.variable.slot : []))),
]);

/** A recursion that unknown values steer has no end. */
const mostQueriesEntered = 400;

export class Resolver {
  private readonly state: StateView;
  private queriesEntered = 0;

  constructor(state: StateView) {
    this.state = state;
  }

  /** Looks through variables, `let`, parts, decided conditions and calls of queries. */
  resolve(node: Expression, variables: Variables): Term {
    if (node.kind === 'variable') return variables[node.variable.slot] ?? known(null);
    if (slotsIn(node).every((slot) => (variables[slot]?.kind ?? 'value') === 'value')) {
      const frame = Array.from(variables, (term) => (term?.kind === 'value' ? term.value : null));
      return known(valueOf(node, { state: this.state, frame }));
    }
    return this.lookInto(node, variables) ?? { kind: 'open', node, variables };
  }

  private lookInto(node: Expression, variables: Variables): Term | undefined {
    const resolve = (part: Expression): Term => this.resolve(part, variables);
    switch (node.kind) {
      case 'let':
        return this.resolve(node.body, withVariable(variables, node.variable, resolve(node.value)));
      case 'if': {
        const condition = resolve(node.condition);
        if (condition.kind !== 'value') return undefined;
        return condition.value === null ? condition : resolve(condition.value ? node.then : node.else);
      }
      case 'tuple': {
        const parts = node.parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
        const names = parts.map(({ name }) => name);
        return { kind: 'composed', names, parts: parts.map(({ value }) => resolve(value)) };
      }
      case 'construct': {
        const { dataType, args } = node;
        return { kind: 'composed', dataType, names: [...dataType.attributes.keys()], parts: args.map(resolve) };
      }
      case 'part':
      case 'attribute':
      case 'navigate':
        return this.featureOf(node, resolve(node.source));
      case 'query':
        return this.queryCall(node, resolve(node.source), variables);
      case 'library':
        return node.operation.shortCircuit ? undefined : this.libraryCall(node, node.args.map(resolve));
      default:
        return undefined;
    }
  }

  private featureOf(node: ExpressionOf<'part' | 'attribute' | 'navigate'>, source: Term): Term | undefined {
    if (node.kind === 'navigate' && node.qualifiers.length > 0) return undefined;
    if (source.kind === 'value')
      return this.resolve({ ...node, source: { ...node.source, kind: 'literal', value: source.value } }, []);
    if (source.kind !== 'composed' || node.kind === 'navigate') return undefined;
    if (node.kind === 'attribute' && node.attribute.derive) return this.enter(node.attribute.derive, [source]);
    return source.parts[source.names.indexOf(node.kind === 'part' ? node.name : node.attribute.name)];
  }

  private libraryCall({ operation }: ExpressionOf<'library'>, args: readonly Term[]): Term | undefined {
    const values = args.flatMap((arg) => (arg.kind === 'value' ? [arg.value] : []));
    return values.length === args.length ? known(operation.apply(...values)) : undefined;
  }

  private queryCall(node: ExpressionOf<'query'>, self: Term, variables: Variables): Term | undefined {
    if (self.kind === 'value' && self.value === null) return self;
    const receiver =
      self.kind === 'value'
        ? (self.value as ObjectRef | DataValue).class
        : self.kind === 'composed'
          ? self.dataType
          : undefined;
    const operation: Operation | undefined = receiver?.operations.get(node.operation.name);
    if (!operation?.query) return undefined;
    return this.enter(operation.query, [self, ...node.args.map((arg) => this.resolve(arg, variables))]);
  }

  private enter(body: Expression, variables: Variables): Term | undefined {
    return ++this.queriesEntered > mostQueriesEntered ? undefined : this.resolve(body, variables);
  }

  /** The limit on queries holds for each item of a collection anew, unless it has been met. */
  afresh<Result>(work: () => Result): Result {
    const { queriesEntered } = this;
    const result = work();
    if (this.queriesEntered <= mostQueriesEntered) this.queriesEntered = queriesEntered;
    return result;
  }
}
