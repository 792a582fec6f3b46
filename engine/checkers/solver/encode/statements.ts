// SOIL as terms. All branches are run, each under the condition that the runtime takes it. What would be an error is
// raised as a fault.
import { frameEntries, frameOf } from '../../../execution/contracts/frame.ts';
import type { Expression, LinkEnd, Statement, StatementOf } from '../../../language/model/ir.ts';
import type { Class, Field, Model, Operation } from '../../../language/model/model.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { approximate, placed, spend, Unsupported } from '../smt/ledger.ts';
import { all, and, type Formula, not, or, unknown } from '../smt/terms.ts';
import { firstOf, guarded, merge } from '../symbolic/merge.ts';
import { inOrder } from '../symbolic/order.ts';
import { atom, choice, isTrue, nothing, objectOptions, type Sym } from '../symbolic/value.ts';
import { asItems, collectionOperation } from './collection-operations.ts';
import {
  addLink,
  addObject,
  cannotLink,
  type Gone,
  isLinked,
  type LinkEnds,
  removeLinks,
  removeObjects,
  withoutGone,
  writeTo,
} from './effects.ts';
import { valueOf } from './expressions.ts';
import { cutOff, placeText, raise, when } from './faults.ts';
import { enter, type Entered, leave, stateInvariantsOf } from './invocation.ts';
import { sameLink } from './links.ts';
import type { SymState } from './state.ts';

/** Rounds whose condition is open, rounds in all, and calls of one operation within each other. */
const followed = { openRounds: 12, rounds: 500, calls: 6 };

const itemOperations = new Set(['append', 'prepend', 'including', 'excluding']);

const demand = (condition: Formula, guard: Formula): void => raise({ broken: not(condition) }, guard);

/** Of an operation without a body: its contract leaves it nothing to choose. */
export const doesNothing = (model: Model, operation: Operation): boolean =>
  !operation.result && frameEntries(frameOf(model, operation)).length === 0;

export class Execution {
  private readonly model: Model;
  private readonly state: SymState;
  private readonly ignore: readonly string[];
  private readonly stack: Entered[] = [];
  private readonly frames: Sym[][] = [];
  private readonly gone: Gone = new Map();

  constructor(model: Model, state: SymState, ignore: readonly string[]) {
    this.model = model;
    this.state = state;
    this.ignore = ignore;
  }

  /** Gives the result. */
  runBody(call: Entered, guard: Formula): Sym {
    const { body, query, result, owner, name } = call.operation;
    if (!body && !query && !doesNothing(this.model, call.operation))
      throw new Unsupported(`a call of ${owner.name}::${name}, which has no body, from within a body`);
    const frame = [call.self, ...call.args];
    this.stack.push(call);
    this.frames.push(frame);
    if (body) this.run(body, guard);
    const value = query ? this.evaluate(query, guard) : result && frame[result.slot];
    this.frames.pop();
    this.stack.pop();
    return value ?? nothing;
  }

  private get frame(): Sym[] {
    return this.frames[this.frames.length - 1];
  }

  private evaluate(node: Expression, guard: Formula): Sym {
    return when(guard, () => valueOf(node, { state: this.state, frame: this.frame }));
  }

  /**
   * In `log := log->append(x)` the old items only go back where they came from. So no verdict depends on how many were
   * tried, unless something else reads them.
   */
  private valueFor(field: Field, node: Expression, guard: Formula): Sym {
    if (node.kind !== 'library' || !itemOperations.has(node.operation.name)) return this.evaluate(node, guard);
    const [old, item] = node.args;
    if (old.kind !== 'attribute' || old.attribute.field !== field) return this.evaluate(node, guard);
    const holders = objectOptions(this.evaluate(old.source, guard));
    const held = firstOf(holders.map(([object, chosen]) => ({ guard: chosen, value: this.state.peek(object, field) })));
    return collectionOperation(node.operation.name, [held, this.evaluate(item, guard)]);
  }

  private required(node: Expression, guard: Formula): Sym {
    const value = this.evaluate(node, guard);
    demand(value.defined, guard);
    return value;
  }

  private assign({ slot }: { slot: number }, value: Sym, guard: Formula): void {
    this.frame[slot] = merge(guard, value, this.frame[slot] ?? nothing);
  }

  private run(node: Statement, guard: Formula): void {
    spend();
    if (guard !== false) placed(node.range, () => this.encode(node, guard));
  }

  private encode(node: Statement, guard: Formula): void {
    switch (node.kind) {
      case 'block':
        for (const { slot } of node.declared) this.frame[slot] = nothing;
        for (const statement of node.statements) this.run(statement, guard);
        return;
      case 'assign':
        return this.assign(node.variable, this.evaluate(node.value, guard), guard);
      case 'setAttribute': {
        const target = this.required(node.target, guard);
        const { field } = node.attribute;
        return field && writeTo(this.state, target, field, this.valueFor(field, node.value, guard), guard);
      }
      case 'create':
        return this.createNamed(node, guard);
      case 'destroy':
        return this.destroyValue(node.target, guard);
      case 'insert':
      case 'delete':
        return this.changeLink(node, guard);
      case 'call':
        return this.call(node, guard);
      case 'if': {
        const holds = isTrue(this.evaluate(node.condition, guard));
        this.run(node.then, and(guard, holds));
        return node.else && this.run(node.else, and(guard, not(holds)));
      }
      case 'for':
        return this.forEach(node, guard);
      case 'while':
        return this.repeat(node, guard);
      case 'print':
        return void this.evaluate(node.value, guard);
    }
  }

  private endsOf(ends: readonly LinkEnd[], guard: Formula): LinkEnds {
    return {
      objects: ends.map(({ object }) => this.required(object, guard)),
      qualifiers: ends.map(({ qualifiers }) => qualifiers.map((each) => this.evaluate(each, guard))),
    };
  }

  private create(ofClass: Class, guard: Formula, ends?: LinkEnds): ObjectRef {
    const { state } = this;
    const { association, isAbstract } = ofClass;
    demand(!isAbstract && (!association || (ends !== undefined && not(cannotLink(state, association, ends)))), guard);
    const object = addObject(state, ofClass, guard, ends);
    const invariants = ofClass.stateMachines.flatMap((each) =>
      stateInvariantsOf(state, atom(object), each, this.ignore),
    );
    demand(all(invariants.map(([, holds]) => holds)), guard);
    return object;
  }

  private createNamed(node: StatementOf<'create'>, guard: Formula): void {
    if (node.name) {
      this.required(node.name, guard);
      const isTaken = unknown('Bool');
      approximate(`The name of a new object may be taken (${placeText(node.name.range)}).`, not(isTaken));
      raise({ broken: isTaken }, guard);
    }
    const object = this.create(node.class, guard, node.between && this.endsOf(node.between, guard));
    if (node.into) this.assign(node.into, atom(object), guard);
  }

  private destroy(targets: Gone): void {
    const gone = removeObjects(this.state, targets);
    for (const [object, isGone] of gone) this.gone.set(object, or(this.gone.get(object) ?? false, isGone));
    for (const frame of this.frames) frame.forEach((value, slot) => (frame[slot] = withoutGone(value, gone)));
  }

  private destroyValue(target: Expression, guard: Formula): void {
    const value = target.type.kind === 'collection' ? this.evaluate(target, guard) : this.required(target, guard);
    const targets: Gone = new Map();
    for (const entry of value.kind === 'items' ? value.entries : [{ guard: true, value }]) {
      for (const [object, chosen] of objectOptions(entry.value))
        targets.set(object, or(targets.get(object) ?? false, and(guard, value.defined, entry.guard, chosen)));
    }
    this.destroy(targets);
  }

  private changeLink({ kind, association, ends: nodes }: StatementOf<'insert' | 'delete'>, guard: Formula): void {
    const { state } = this;
    const ends = this.endsOf(nodes, guard);
    if (kind === 'delete') {
      demand(isLinked(state, association, ends), guard);
      const goes = (link: LinkEnds): Formula => and(guard, sameLink(link, ends));
      if (!association.associationClass) removeLinks(state, association, goes);
      else
        this.destroy(
          new Map(
            state.linksOf(association).flatMap((link) => (link.linkObject ? [[link.linkObject, goes(link)]] : [])),
          ),
        );
    } else if (association.associationClass) this.create(association.associationClass, guard, ends);
    else {
      demand(not(cannotLink(state, association, ends)), guard);
      addLink(state, association, ends, guard);
    }
  }

  private call(node: StatementOf<'call'>, guard: Formula): void {
    const options = objectOptions(this.required(node.target, guard));
    const args = node.args.map((arg) => this.evaluate(arg, guard));
    const dispatch = (object: ObjectRef): Operation =>
      object.class.operations.get(node.operation.name) ?? node.operation;
    const results = [...new Set(options.map(([object]) => dispatch(object)))].map((operation) => {
      const receivers = options.filter(([object]) => dispatch(object) === operation);
      const runs = and(guard, choice(receivers).defined);
      return {
        guard: runs,
        value: when(runs !== false, () => this.invoke(choice(receivers, true), operation, args, runs)),
      };
    });
    if (node.into) this.assign(node.into, firstOf(results), guard);
  }

  private invoke(self: Sym, operation: Operation, args: readonly Sym[], guard: Formula): Sym {
    if (this.stack.filter((each) => each.operation === operation).length >= followed.calls) {
      cutOff(`the recursion of ${operation.name}`, operation.nameRange, guard);
      return nothing;
    }
    const call = enter(this.state, { self, operation, args }, this.stack);
    demand(call.admitted, guard);
    const result = this.runBody(call, guard);
    const { keepsContract, stateInvariants } = leave(this.state, call, result, guard, this.ignore);
    demand(and(keepsContract, ...stateInvariants.values()), guard);
    return result;
  }

  private forEach({ source, variable, body }: StatementOf<'for'>, guard: Formula): void {
    const collection = asItems(this.evaluate(source, guard));
    for (const entry of guarded(collection.defined, inOrder(collection))) {
      const item = withoutGone(entry.value, this.gone);
      this.frame[variable.slot] = item;
      this.run(body, and(guard, entry.guard, item === entry.value || or(item.defined, not(entry.value.defined))));
    }
  }

  private repeat({ condition, body, range }: StatementOf<'while'>, guard: Formula): void {
    for (let rounds = 0, open = 0; guard !== false; rounds++) {
      const holds = isTrue(this.evaluate(condition, guard));
      guard = and(guard, holds);
      if (holds !== true) open++;
      if (open > followed.openRounds || rounds >= followed.rounds) return cutOff('a while loop', range, guard);
      this.run(body, guard);
    }
  }
}
