// Code that reads and writes single items of a stored Set, so that its outcome depends on those items alone.
import { withItem } from '../../language/library/collection.ts';
import { checkedPart } from '../../language/library/nested-size.ts';
import type { Expression, ExpressionOf, StatementOf } from '../../language/model/ir.ts';
import { mayFail } from '../../language/model/may-fail.ts';
import type { Field } from '../../language/model/model.ts';
import type { Collection, ObjectRef, Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { excluding } from '../../language/values/collection.ts';
import { faultOf } from '../../language/values/fault.ts';
import { spendOnItems } from '../runtime/budget.ts';
import type { Sieve, State, StateView } from '../runtime/state.ts';
import { type Atom, slotOf, viewOf } from './code.ts';
import type { Emitter } from './expressions.ts';
import { setEditsOf } from './set-edits.ts';

type StoredSet = ExpressionOf<'attribute'> & { attribute: { field: Field } };

const isSplit = ({ linker }: Emitter, node: Expression): node is StoredSet =>
  node.kind === 'attribute' && node.attribute.field !== undefined && linker.splitFields.has(node.attribute.field);

/** `includes` and `excludes`; nothing for any other call. */
export function emitMemberTest(emitter: Emitter, { operation, args }: ExpressionOf<'library'>): Atom | undefined {
  const { code } = emitter;
  const [set, operand] = args;
  if (!['includes', 'excludes'].includes(operation.name) || !isSplit(emitter, set)) return undefined;
  const [view, field] = [viewOf(set), code.constant(set.attribute.field)];
  const [object, item] = [emitter.emit(set.source), emitter.emit(operand)];
  const isIn = code.let(`${object} === null ? undefined : ${view}.includes?.(${object}, ${field}, ${item})`);
  const plain = code.call(operation.apply, `${object} && ${view}.read(${object}, ${field})`, item);
  return code.let(`${isIn} === undefined ? ${plain} : ${isIn} === ${operation.name === 'includes'}`);
}

/** Cheap enough to evaluate for items that the Set may not even have. */
const isLight = (root: Expression): boolean =>
  subexpressions(root).every(
    (node) =>
      !['iterator', 'iterate', 'query', 'allInstances'].includes(node.kind) &&
      !(node.kind === 'attribute' && node.attribute.derive) &&
      !(node.kind === 'construct' && node.dataType.construction?.pre.length) &&
      !((node.kind === 'navigate' || node.kind === 'linkObjects') && node.from.association.isDerived),
  );

/** A light part of a condition that is evaluated first, and a value of it that gives the condition the value `wanted`. */
function guardOf(node: Expression, wanted: boolean): { guard: Expression; value: boolean } | undefined {
  if (isLight(node)) return { guard: node, value: wanted };
  const shortCircuit = node.kind === 'library' ? node.operation.shortCircuit : undefined;
  return node.kind === 'library' && shortCircuit?.result === wanted
    ? guardOf(node.args[0], shortCircuit.on)
    : undefined;
}

function sifted(state: StateView, object: ObjectRef | null, field: Field, sieve: Sieve): Value {
  if (object === null || !state.sifted) return object && state.read(object, field);
  return state.sifted(object, field, (item) => {
    try {
      return sieve(item);
    } catch (error) {
      // The iterator meets the fault again, if the Set has the item.
      faultOf(error);
      return 'keep';
    }
  });
}

/** The source of an iterator, perhaps without the items that could make no difference to it. */
export function emitSource(emitter: Emitter, { iterator, source, variables, body }: ExpressionOf<'iterator'>): Atom {
  const { code, linker } = emitter;
  const isTest = ['forAll', 'exists', 'one', 'any', 'select'].includes(iterator) && variables.length === 1;
  if (!isTest || !isSplit(emitter, source)) return emitter.emit(source);
  const found = guardOf(body, iterator === 'forAll');
  if (!found) return emitter.emit(source);
  const { guard, value } = found;
  const endsAtFirst =
    guard === body && !['one', 'select'].includes(iterator) && !(linker.watchesOrder && mayFail(body));
  const object = emitter.emit(source.source);
  const sieve = code.name();
  const decide = (): void => {
    code.line(`${slotOf(variables[0])} = item;`);
    const result = emitter.emit(guard);
    code.line(`return ${result} === ${value} ? 'drop' : ${endsAtFirst} && ${result} !== null ? 'last' : 'keep';`);
  };
  code.block(`const ${sieve} = (item) =>`, decide, ';');
  return code.let(code.call(sifted, viewOf(source), object, code.constant(source.attribute.field), sieve));
}

function editOne(state: State, object: ObjectRef, field: Field, item: Value, isIn: boolean): void {
  if (state.setMember?.(object, field, isIn ? checkedPart(item) : item, isIn)) return;
  const set = state.read(object, field) as Collection | null;
  if (set === null) return;
  spendOnItems(set.items.length);
  state.write(object, field, isIn ? withItem(set, item) : excluding(set, item));
}

function editMany(state: State, object: ObjectRef, field: Field, items: Collection | null, isIn: boolean): void {
  if (items === null) state.write(object, field, null);
  else for (const item of items.items) editOne(state, object, field, item, isIn);
}

/** An assignment to `target` that adds or removes items. Says whether it is one. */
export function emitSetEdits(emitter: Emitter, node: StatementOf<'setAttribute'>, target: Atom): boolean {
  const { code } = emitter;
  const found = setEditsOf(node);
  if (!found || !isSplit(emitter, found.from)) return false;
  const field = code.constant(found.from.attribute.field);
  const object = emitter.emit(found.from.source);
  const operands = found.edits.map(({ operand }) => emitter.emit(operand));
  code.line(
    `if (${object} !== ${target}) state.write(${target}, ${field}, ${object} && state.read(${object}, ${field}));`,
  );
  found.edits.forEach(({ isIn, isMany }, index) =>
    code.line(`${code.call(isMany ? editMany : editOne, 'state', target, field, operands[index], String(isIn))};`),
  );
  return true;
}
