import type { Expression } from './ir.ts';
import { subexpressions } from './walk.ts';

const growingOperations = new Set('+ - * abs floor round ceil pow sum product toInteger'.split(' '));

function mayFailItself(node: Expression): boolean {
  switch (node.kind) {
    case 'query':
    case 'construct':
      return true;
    case 'attribute':
      return node.attribute.derive !== undefined;
    case 'navigate':
    case 'linkObjects':
      return node.type.kind !== 'collection' || node.from.association.isDerived;
    case 'library':
      return growingOperations.has(node.operation.name) && node.type.kind !== 'String';
    case 'collection':
      return node.items.some(({ last }) => last);
    case 'iterator':
      return node.iterator === 'closure';
    default:
      return false;
  }
}

const known = new WeakMap<Expression, boolean>();

/** Whether it can end in a fault of its own: a broken contract, an endless recursion, an overflow, an ambiguous link. */
export function mayFail(root: Expression): boolean {
  if (!known.has(root)) known.set(root, subexpressions(root).some(mayFailItself));
  return known.get(root) === true;
}
