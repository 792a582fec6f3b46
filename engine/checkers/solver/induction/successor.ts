// A guess at what a call without a body does, for any state. A guess changes only what the frame allows, so wherever it
// keeps the postconditions and the constraints, the contract can be met.
import type { Frame } from '../../../execution/contracts/frame.ts';
import { conformsTo } from '../../../language/model/conformance.ts';
import type { Expression, ExpressionOf } from '../../../language/model/ir.ts';
import type { AssociationEnd } from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import type { Context } from '../encode/calls.ts';
import { asItems, collectionOperation } from '../encode/collection-operations.ts';
import { addLink, isLinked, removeLinks, writeTo } from '../encode/effects.ts';
import { bound, valueOf } from '../encode/expressions.ts';
import { attempt } from '../encode/faults.ts';
import type { Entered } from '../encode/invocation.ts';
import { sameLink } from '../encode/links.ts';
import { SymState } from '../encode/state.ts';
import { sum } from '../smt/arithmetic.ts';
import { and, type Formula, not, or } from '../smt/terms.ts';
import { contains, equal } from '../symbolic/equality.ts';
import { merge, onlyIf } from '../symbolic/merge.ts';
import { origins } from '../symbolic/order.ts';
import { isFalse, isTrue, items, nothing, number, objectOptions, type Sym, truth } from '../symbolic/value.ts';

/** What to add to the right operand, so that the comparison holds. */
const margins = new Map([
  ['=', 0n],
  ['<=', 0n],
  ['>=', 0n],
  ['<', -1n],
  ['>', 1n],
]);

export class Successor {
  readonly state: SymState;
  result: Sym = nothing;
  private readonly call: Entered;
  private readonly frame: Frame;

  constructor(call: Entered, frame: Frame) {
    this.call = call;
    this.frame = frame;
    this.state = new SymState(call.pre);
  }

  /** Reads the postconditions as assignments, as far as they have that form. */
  followPostconditions(): void {
    const { self, args, pre, operation } = this.call;
    for (const { expression } of operation.post)
      this.mend(expression, true, { state: this.state, pre, frame: [self, ...args] });
  }

  /** For a plain association. */
  setLink(from: AssociationEnd, source: Sym, target: Sym, isWanted: Formula, guard: Formula): void {
    const { association, index } = from;
    const ends = { objects: index === 0 ? [source, target] : [target, source], qualifiers: [[], []] };
    const isAdded = and(guard, isWanted, not(isLinked(this.state, association, ends)));
    removeLinks(this.state, association, (link) => and(guard, not(isWanted), sameLink(link, ends)));
    addLink(this.state, association, ends, isAdded);
  }

  /** Undefined where evaluation faults, as the value would then be no proper one. */
  private value(node: Expression, context: Context): Sym {
    const { result } = this.call.operation;
    const { value, faults } = attempt(() => valueOf(node, result ? bound(context, [result], [this.result]) : context));
    return onlyIf(not(or(faults.ambiguous, faults.broken, faults.cut)), value);
  }

  private mend(node: Expression, outer: Formula, context: Context): void {
    const guard = and(outer, not(isTrue(this.value(node, context))));
    if (guard === false) return;
    if (node.kind === 'library') this.mendOperation(node, guard, context);
    else if (node.kind === 'iterator') this.mendIteration(node, guard, context);
    else if (node.kind === 'let')
      this.mend(node.body, guard, bound(context, [node.variable], [this.value(node.value, context)]));
    else if (node.kind === 'if') {
      const condition = this.value(node.condition, context);
      this.mend(node.then, and(guard, isTrue(condition)), context);
      this.mend(node.else, and(guard, isFalse(condition)), context);
    } else this.assign(node, truth(true), node.type, guard, context);
  }

  private mendIteration(
    { iterator, source, variables, body }: ExpressionOf<'iterator'>,
    guard: Formula,
    context: Context,
  ): void {
    if (variables.length > 1) return;
    const { entries, defined } = asItems(this.value(source, context));
    for (const entry of entries) {
      const isNew = objectOptions(entry.value).some(([object]) => origins().get(object) === 'created');
      if (iterator === 'forAll' || isNew)
        this.mend(body, and(guard, defined, entry.guard), bound(context, variables, [entry.value]));
    }
  }

  private mendOperation(
    { operation: { name }, args }: ExpressionOf<'library'>,
    guard: Formula,
    context: Context,
  ): void {
    const [left, right] = args;
    const margin = margins.get(name);
    if (margin !== undefined) {
      const shifted = (node: Expression, by: bigint): Sym => {
        const value = this.value(node, context);
        return value.kind === 'number' ? number(sum([value.term, by]), value.defined) : value;
      };
      if (!this.assign(left, shifted(right, margin), right.type, guard, context))
        this.assign(right, shifted(left, -margin), left.type, guard, context);
    } else if (name === 'and') for (const arg of args) this.mend(arg, guard, context);
    else if (name === 'or' || name === 'implies') this.mend(right, guard, context);
    else if (name === 'not') this.assign(left, truth(false), left.type, guard, context);
    else if (name === 'oclIsUndefined') this.assign(left, nothing, left.type, guard, context);
    else if (left.type.kind === 'collection' && left.type.collection !== 'Collection') {
      const changed = (operation: string): Sym =>
        collectionOperation(
          operation,
          args.map((arg) => this.value(arg, context)),
        );
      if (name === 'isEmpty') this.assign(left, items(left.type.collection, []), left.type, guard, context);
      if (name === 'excludes') this.assign(left, changed('excluding'), left.type, guard, context);
      if (name === 'includes' && conformsTo(right.type, left.type.element))
        this.assign(left, changed('including'), left.type, guard, context);
    }
  }

  /** Says whether the target is something that the call may set to a value of this type. */
  private assign(target: Expression, value: Sym, type: Type, guard: Formula, context: Context): boolean {
    const { state, frame, call } = this;
    if (!conformsTo(type, target.type) || ('atPre' in target && target.atPre)) return false;
    if (target.kind === 'variable' && target.variable.slot === call.operation.result?.slot) {
      this.result = merge(guard, value, this.result);
    } else if (target.kind === 'attribute' && target.attribute.field && frame.attributes.has(target.attribute)) {
      writeTo(state, this.value(target.source, context), target.attribute.field, value, guard);
    } else if (
      target.kind === 'navigate' &&
      target.to.association.isPlain &&
      frame.associations.has(target.to.association)
    ) {
      const source = this.value(target.source, context);
      for (const other of state.allInstances(target.to.class)) {
        const isWanted = value.kind === 'items' ? contains(value.entries, other.value) : equal(value, other.value);
        this.setLink(target.from, source, other.value, isWanted, and(guard, other.guard));
      }
    } else return false;
    return true;
  }
}
