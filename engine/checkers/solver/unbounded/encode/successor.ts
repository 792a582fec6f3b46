// A guess at what a call without a body does: its postconditions, read as assignments. It changes only what the frame
// allows, so wherever it keeps the postconditions and the constraints, the contract can be met.
import type { Frame } from '../../../../execution/contracts/frame.ts';
import { conformsTo } from '../../../../language/model/conformance.ts';
import type { Expression, ExpressionOf } from '../../../../language/model/ir.ts';
import { attempt } from '../../encode/faults.ts';
import { same, sum } from '../../smt/arithmetic.ts';
import { and, type Formula, type Node, not } from '../../smt/terms.ts';
import { contains, distinct } from '../logic/families.ts';
import {
  atom,
  type Family,
  guarded,
  isFalse,
  isTrue,
  items,
  merge,
  nothing,
  number,
  single,
  truth,
  type Val,
} from '../logic/value.ts';
import { bound, type Context, valueOf } from './expressions.ts';
import type { Entered } from './invocation.ts';
import { addLink, dropLinks, neighbours } from './links.ts';
import { withItem, withoutItem } from './operations.ts';
import { runRounds } from './rounds.ts';
import type { OpenState } from './state.ts';

/** What to add to the right operand, so that the comparison holds. */
const margins: Partial<Record<string, bigint>> = { '=': 0n, '<=': 0n, '>=': 0n, '<': -1n, '>': 1n };

class Guess {
  result: Val = nothing;
  private readonly call: Entered;
  private readonly frame: Frame;

  constructor(call: Entered, frame: Frame) {
    this.call = call;
    this.frame = frame;
  }

  mend(node: Expression, outer: Formula, context: Context): void {
    const guard = and(outer, not(isTrue(this.value(node, context))));
    if (guard === false) return;
    if (node.kind === 'library') this.mendOperation(node, guard, context);
    else if (node.kind === 'let')
      this.mend(node.body, guard, bound(context, node.variable, this.value(node.value, context)));
    else if (node.kind === 'if') {
      const condition = this.value(node.condition, context);
      this.mend(node.then, and(guard, isTrue(condition)), context);
      this.mend(node.else, and(guard, isFalse(condition)), context);
    } else if (node.kind === 'iterator' && node.iterator === 'forAll') {
      const source = this.value(node.source, context);
      if (source.kind !== 'items' || node.variables.length > 1) return;
      runRounds(context.state, guarded(and(outer, source.defined), source.families), (state, item) =>
        this.mend(node.body, true, bound({ ...context, state }, node.variables[0], item)),
      );
    } else this.assign(node, truth(true), guard, context);
  }

  private value(node: Expression, context: Context): Val {
    const { result } = this.call.operation;
    return valueOf(node, result ? bound(context, result, this.result) : context);
  }

  private mendOperation(
    { operation: { name }, args }: ExpressionOf<'library'>,
    guard: Formula,
    context: Context,
  ): void {
    const [left, right] = args;
    const margin = margins[name];
    const set = (value: Val): boolean => this.assign(left, value, guard, context);
    if (margin !== undefined) {
      const follow = (target: Expression, source: Expression, by: bigint): boolean => {
        const value = this.value(source, context);
        const shifted = value.kind === 'number' && by !== 0n ? number(sum([value.term, by]), value.defined) : value;
        const fits = conformsTo(source.type, target.type) && (by === 0n || source.type.kind === 'Integer');
        return fits && this.assign(target, shifted, guard, context);
      };
      if (!follow(left, right, margin)) follow(right, left, -margin);
    } else if (name === 'and') for (const arg of args) this.mend(arg, guard, context);
    else if (name === 'or' || name === 'implies') this.mend(right, guard, context);
    else if (name === 'not') set(truth(false));
    else if (name === 'oclIsUndefined') set(nothing);
    else {
      const held = this.value(left, context);
      if (held.kind !== 'items' || left.type.kind !== 'collection') return;
      if (name === 'isEmpty') set(items(held.collection, []));
      if (name === 'excludes') set(withoutItem(held, this.value(right, context)));
      if (name === 'includes' && conformsTo(right.type, left.type.element))
        set(withItem(held, this.value(right, context)));
    }
  }

  /** Says whether the target is something that the call may set. */
  private assign(target: Expression, value: Val, guard: Formula, context: Context): boolean {
    const { state } = context;
    const { frame, call } = this;
    if (target.kind === 'variable' && target.variable.slot === call.operation.result?.slot && !state.accesses) {
      this.result = merge(guard, value, this.result);
      return true;
    }
    if ((target.kind !== 'attribute' && target.kind !== 'navigate') || target.atPre) return false;
    const source = this.value(target.source, context);
    if (source.kind !== 'atom') return false;
    const isSet = and(guard, source.defined);
    if (target.kind === 'attribute') {
      if (!target.attribute.field || !frame.attributes.has(target.attribute)) return false;
      state.write(source.term, target.attribute.field, value, isSet);
    } else {
      if (!target.to.association.isPlain || !frame.associations.has(target.to.association) || state.accesses)
        return false;
      relink(
        state,
        source.term,
        target,
        guarded(value.defined, value.kind === 'items' ? value.families : [single(value)]),
        isSet,
      );
    }
    return true;
  }
}

function relink(
  state: OpenState,
  source: Node,
  { from, to }: ExpressionOf<'navigate'>,
  wanted: readonly Family[],
  guard: Formula,
): void {
  const { association } = to;
  const had = neighbours(state, source, to);
  dropLinks(state, association, (objects) =>
    and(guard, same(objects[from.index], source), not(contains(wanted, atom(objects[to.index])))),
  );
  runRounds(state, guarded(guard, distinct(wanted)), (inner, item) => {
    if (item.kind !== 'atom') return;
    const objects = [source].toSpliced(to.index, 0, item.term);
    addLink(inner, association, objects, and(item.defined, not(contains(had, item))));
  });
}

/** Changes the state, and gives the result. What a guess is made from may be at fault: only the guess is judged. */
export function guessSuccessor(state: OpenState, call: Entered, frame: Frame): Val {
  const guess = new Guess(call, frame);
  const context = { state, pre: call.pre.copy({ mayLack: false }), frame: [atom(call.self), ...call.args] };
  attempt(() => call.operation.post.forEach(({ expression }) => guess.mend(expression, true, context)));
  return guess.result;
}
