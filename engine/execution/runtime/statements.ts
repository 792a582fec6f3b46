// The SOIL interpreter.
import { plainText } from '../../language/library/any.ts';
import { holdsType, mayHideType, typeNotStorable } from '../../language/library/type-values.ts';
import type { Expression, LinkEnd, Statement, StatementOf } from '../../language/model/ir.ts';
import { isCollection, isObject, type ObjectRef } from '../../language/model/value.ts';
import { textOf } from '../../language/syntax/source.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { spend, spendLoopRound } from './budget.ts';
import { type Context, valueOf, valuesOf } from './evaluate.ts';
import type { Execution } from './execution.ts';
import type { Link } from './link-store.ts';
import { deleteLink, insertLink } from './links.ts';
import { withoutObjects } from './references.ts';

export function execute(node: Statement, context: Context, execution: Execution): void {
  execution.complete(() => start(node, context, execution));
}

/** Does a statement, or leaves its parts on the agenda. A condition that is undefined counts as false. */
export function start(node: Statement, context: Context, execution: Execution): void {
  execution.place = node.range;
  execution.options.onStatement?.(node, context);
  switch (node.kind) {
    case 'block':
      for (const { slot } of node.declared) context.frame[slot] = null;
      return repeat(execution, node.statements, (statement) => start(statement, context, execution));
    case 'assign':
      context.frame[node.variable.slot] = valueOf(node.value, context);
      return;
    case 'setAttribute':
      return setAttribute(node, context, execution);
    case 'create':
      return create(node, context, execution);
    case 'destroy':
      return destroy(node, context, execution);
    case 'insert':
    case 'delete':
      return changeLink(node, context, execution);
    case 'call':
      return call(node, context, execution);
    case 'if': {
      const branch = valueOf(node.condition, context) === true ? node.then : node.else;
      return branch && start(branch, context, execution);
    }
    case 'for':
      return forEach(node, context, execution);
    case 'while':
      if (valueOf(node.condition, context) !== true) return;
      spendLoopRound();
      execution.agenda.push(() => start(node, context, execution));
      return start(node.body, context, execution);
    case 'print': {
      // It is evaluated also where nobody reads it, as it can fail.
      const text = plainText(valueOf(node.value, context));
      return execution.options.print?.(text + (node.newline ? '\n' : ''));
    }
  }
}

/** `purpose` completes the sentence "Cannot ...". */
export function objectOf(node: Expression, context: Context, purpose: string): ObjectRef {
  const value = valueOf(node, context);
  if (isObject(value)) return value;
  throw new RuntimeFault(
    `Cannot ${purpose}: ${textOf(node.range)} is ${value === null ? 'undefined' : 'not an object'}.`,
  );
}

function setAttribute(node: StatementOf<'setAttribute'>, context: Context, { state }: Execution): void {
  const { name, field, type } = node.attribute;
  const target = objectOf(node.target, context, `set ${name}`);
  // As in USE, setting a derived attribute has no effect. The checker warns of it.
  if (!field) return;
  const value = valueOf(node.value, context);
  if (mayHideType(type) && holdsType(value)) throw new RuntimeFault(typeNotStorable);
  state.write(target, field, value);
}

const endsOf = (ends: readonly LinkEnd[], context: Context, purpose: string): Pick<Link, 'objects' | 'qualifiers'> => ({
  objects: ends.map(({ object }) => objectOf(object, context, purpose)),
  qualifiers: ends.map(({ qualifiers }) => valuesOf(qualifiers, context)),
});

function create(node: StatementOf<'create'>, context: Context, execution: Execution): void {
  const name = node.name && valueOf(node.name, context);
  if (name === null) throw new RuntimeFault(`The name of the new ${node.class.name} is undefined.`);
  const link = node.between && endsOf(node.between, context, `create a ${node.class.name}`);
  const object = execution.create(node.class, name as string | undefined, link);
  if (node.into) context.frame[node.into.slot] = object;
}

function destroy({ target }: StatementOf<'destroy'>, context: Context, execution: Execution): void {
  const value = target.type.kind === 'collection' ? valueOf(target, context) : objectOf(target, context, 'destroy');
  for (const item of isCollection(value) ? value.items : [value]) {
    // A link object may have gone with an earlier item.
    if (isObject(item) && !execution.destroyed.has(item)) execution.destroy(item);
  }
}

function changeLink(node: StatementOf<'insert' | 'delete'>, context: Context, execution: Execution): void {
  const { association } = node;
  const link = { association, ...endsOf(node.ends, context, `${node.kind} a link of ${association.name}`) };
  if (node.kind === 'delete') {
    const { linkObject } = deleteLink(execution.state, link);
    if (linkObject) execution.destroy(linkObject);
  } else if (association.associationClass) execution.create(association.associationClass, undefined, link);
  else insertLink(execution.state, link);
}

function call(node: StatementOf<'call'>, context: Context, execution: Execution): void {
  const self = objectOf(node.target, context, `call ${node.operation.name}`);
  execution.startCall({ self, operation: node.operation, args: valuesOf(node.args, context) }, (result) => {
    if (node.into) context.frame[node.into.slot] = result;
  });
}

function forEach(node: StatementOf<'for'>, context: Context, execution: Execution): void {
  const source = valueOf(node.source, context);
  // As in USE, a loop over an undefined collection does nothing.
  if (!isCollection(source)) return;
  const { destroyed } = execution;
  repeat(execution, source.items, (item) => {
    spend();
    const current = destroyed.size === 0 ? item : withoutObjects(item, (object) => destroyed.has(object));
    if (current === null && item !== null) return;
    context.frame[node.variable.slot] = current;
    start(node.body, context, execution);
  });
}

/** Visits each item once all that the one before left on the agenda is done. */
function repeat<Item>({ agenda }: Execution, items: readonly Item[], visit: (item: Item) => void): void {
  let index = 0;
  const next = (): void => {
    if (index + 1 < items.length) agenda.push(next);
    visit(items[index++]);
  };
  if (items.length > 0) next();
}
