// For an expression to take a value, or for a collection to gain or lose an item: edits of which one is needed.
import { add, type Numeric, subtract } from '../../language/library/number.ts';
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import type { Association } from '../../language/model/model.ts';
import { type Collection, isCollection, isObject, type ObjectRef, type Value } from '../../language/model/value.ts';
import { emptyOf, includes } from '../../language/values/collection.ts';
import { equalValues } from '../../language/values/compare.ts';
import { isReal, magnitudeOf, realOf } from '../../language/values/number.ts';
import { specialsOf } from '../runtime/link-hierarchy.ts';
import { filterOf } from './condition-repairs.ts';
import { binaryLink, type Edit, resultSubject } from './edits.ts';
import type { Site } from './site.ts';

/** A property as it is after the call, on whichever object its source is. */
type Place = ExpressionOf<'attribute'> | ExpressionOf<'navigate'>;

/** Whether navigation depends on nothing but the links of this association that the source is in. */
const isDirect = (association: Association): boolean =>
  association.ends.length === 2 && !association.isDerived && specialsOf(association).length === 0;

const isQualified = ({ ends }: Association): boolean => ends.some(({ qualifiers }) => qualifiers.length > 0);

const isPlace = (node: Expression): node is Place =>
  (node.kind === 'attribute' && !node.atPre && node.attribute.field !== undefined) ||
  (node.kind === 'navigate' && !node.atPre && isDirect(node.from.association) && !isQualified(node.from.association));

const isCall = (node: Expression, name: string): node is ExpressionOf<'library'> =>
  node.kind === 'library' && node.operation.name === name;

const isIterator = (node: Expression, name: string): node is ExpressionOf<'iterator'> =>
  node.kind === 'iterator' && node.iterator === name;

const isNumber = (value: Value): value is Numeric => typeof value === 'number' || isReal(value);

/** The edits at a place, or any that make it another object's. */
function atPlace(site: Site, { source }: Place, editsAt: (object: ObjectRef) => Edit[]): Edit[] {
  const object = site.valueOf(source);
  return [...(isObject(object) ? editsAt(object) : []), ...site.toChange(source)];
}

/** Nothing where the expression has no shape that helps. */
export function toEqual(site: Site, node: Expression, value: Value): Edit[] | undefined {
  const { editor } = site;
  if (site.isResult(node)) return editor.returning(value, node.type);
  if (node.kind === 'library') return forResultOf(site, node, value);
  if (node.kind === 'navigate' && node.qualifiers.length > 0 && !isCollection(value))
    return forQualified(site, node, value);
  if (!isPlace(node)) return site.through(node, (inner, part) => toEqual(inner, part, value));
  const linked: Collection = isCollection(value) ? value : { kind: 'Set', items: value === null ? [] : [value] };
  return atPlace(site, node, (object) =>
    node.kind === 'attribute'
      ? editor.toward(object, node.attribute, value)
      : editor.linksToward(object, node.from, linked),
  );
}

function forResultOf(site: Site, node: ExpressionOf<'library'>, value: Value): Edit[] | undefined {
  const { family, name } = node.operation;
  if (name === 'last') return [...toGain(site, node.args[0], value), ...site.toChange(node)];
  if (!isNumber(value)) return undefined;
  if (family === 'number' && node.args.length === 2 && (name === '+' || name === '-')) return forSum(site, node, value);
  if (family === 'number' && (name === '*' || name === '/')) return forProduct(site, node, value);
  const size = name === 'size' ? site.valueOf(node) : null;
  return typeof size === 'number' && typeof value === 'number' ? toResize(site, node, size < value) : undefined;
}

/** Solves `a + b` or `a - b` for each side. The other side may change instead. */
function forSum(site: Site, { operation, args: [a, b] }: ExpressionOf<'library'>, sum: Numeric): Edit[] | undefined {
  const [left, right] = [site.valueOf(a), site.valueOf(b)];
  const adds = operation.name === '+';
  const first = isNumber(right) ? toEqual(site, a, (adds ? subtract : add)(sum, right)) : undefined;
  const second = isNumber(left) ? toEqual(site, b, adds ? subtract(sum, left) : subtract(left, sum)) : undefined;
  if (!first && !second) return undefined;
  return [...(first ? [...first, ...site.toChange(b)] : []), ...(second ? [...second, ...site.toChange(a)] : [])];
}

/** Solves `a * b` or `a / b` for each side. Rounding can make that miss, so any other change stays open. */
function forProduct(site: Site, node: ExpressionOf<'library'>, outcome: Numeric): Edit[] {
  const [a, b] = node.args;
  const [left, right, wanted] = [site.valueOf(a), site.valueOf(b), outcome].map((value) =>
    isNumber(value) ? magnitudeOf(value) : NaN,
  );
  const solved = (side: Expression, value: number): Edit[] =>
    (Number.isFinite(value) && toEqual(site, side, realOf(value))) || [];
  const multiplies = node.operation.name === '*';
  return [
    ...solved(a, multiplies ? wanted / right : wanted * right),
    ...solved(b, multiplies ? wanted / left : left / wanted),
    ...site.toChange(node),
  ];
}

/** For `role[qualifiers]` to lead to an object, or to none: the link to it is made, or another goes. */
function forQualified(site: Site, node: ExpressionOf<'navigate'>, target: Value): Edit[] | undefined {
  const { editor } = site;
  const { source, from, to, qualifiers } = node;
  const object = site.valueOf(source);
  if (node.atPre || !isDirect(from.association) || to.qualifiers.length > 0 || !isObject(object)) return undefined;
  const values = from.association.ends.map((end) => (end === from ? qualifiers.map((each) => site.valueOf(each)) : []));
  const linking = isObject(target)
    ? editor.link({ ...binaryLink(object, from, target), qualifiers: values }, true)
    : [];
  return [
    ...(linking.length > 0 ? linking : editor.anyUnlinking(object, from)),
    ...[source, ...qualifiers].flatMap((input) => site.toChange(input)),
  ];
}

/** For `c->size()` to grow or to shrink. Nothing for any other expression. */
export function toResize(site: Site, size: Expression, grows: boolean): Edit[] | undefined {
  if (!isCall(size, 'size') || size.operation.family !== 'collection') return undefined;
  const [collection] = size.args;
  const now = site.valueOf(collection);
  if (!isCollection(now)) return undefined;
  if (grows && (isPlace(collection) || isIterator(collection, 'select'))) return toGrow(site, collection);
  if (!isPlace(collection)) return undefined;
  return [...now.items.flatMap((item) => toLose(site, collection, item)), ...site.toChange(collection.source)];
}

export function toEmpty(site: Site, node: Expression): Edit[] | undefined {
  if (isPlace(node) && node.type.kind === 'collection') return toEqual(site, node, emptyOf(node.type));
  const [item] = site.itemsOf(node);
  return item === undefined ? undefined : toLose(site, node, item);
}

/** For a collection to have an item, or not to have it. */
function forMembership(site: Site, node: Place, item: Value, isWanted: boolean): Edit[] {
  const { editor } = site;
  if (node.kind === 'navigate') {
    return atPlace(site, node, (object) =>
      isObject(item) ? editor.link(binaryLink(object, node.from, item), isWanted) : [],
    );
  }
  const edits = atPlace(site, node, (object) => editor.element(object, node.attribute, item, isWanted));
  const isSet = node.type.kind === 'collection' && node.type.collection === 'Set';
  return isSet ? edits : [...edits, ...site.toChange(node)];
}

export function toGain(site: Site, node: Expression, item: Value): Edit[] {
  if (node.kind === 'navigate' && node.qualifiers.length > 0)
    return forQualified(site, node, item) ?? site.toChange(node);
  if (isPlace(node)) return forMembership(site, node, item, true);
  if (isCall(node, 'oclAsSet')) return toEqual(site, node.args[0], item) ?? site.toChange(node);
  if (!isIterator(node, 'collect'))
    return site.through(node, (inner, part) => toGain(inner, part, item)) ?? site.toChange(node);
  const { source, body, variables } = node;
  const inParts = site.itemsOf(source).flatMap((each) => {
    site.bind(variables[0], each);
    return body.type.kind === 'collection'
      ? toGain(site, body, item)
      : (toEqual(site, body, item) ?? site.toChange(body));
  });
  return [...inParts, ...toGrow(site, source)];
}

export function toLose(site: Site, node: Expression, item: Value): Edit[] {
  if (isPlace(node)) return forMembership(site, node, item, false);
  if (!isIterator(node, 'collect'))
    return site.through(node, (inner, part) => toLose(inner, part, item)) ?? site.toChange(node);
  const { source, body, variables } = node;
  for (const each of site.itemsOf(source)) {
    const part = site.bind(variables[0], each).valueOf(body);
    if (!(isCollection(part) ? includes(part, item) : equalValues(part, item))) continue;
    return [...(isCollection(part) ? toLose(site, body, item) : site.toChange(body)), ...toLose(site, source, each)];
  }
  return site.toChange(node);
}

/** For a collection to get one more item, and one that `suits`. */
export function toGrow(site: Site, node: Expression, suits: (item: Value) => boolean = () => true): Edit[] {
  const { editor } = site;
  if (isIterator(node, 'select')) {
    const { holdsFor, toHoldFor, couldHoldFor } = filterOf(site, node.variables[0], node.body);
    const rejected = site.itemsOf(node.source).filter((item) => !holdsFor(item));
    return [...toGrow(site, node.source, couldHoldFor), ...rejected.flatMap(toHoldFor)];
  }
  const place = isCall(node, 'oclAsSet') && node.args[0].kind === 'navigate' ? node.args[0] : node;
  if (!isPlace(place)) return site.toChange(node).filter((edit) => mayAdd(site, node, edit, suits));
  return atPlace(site, place, (object) =>
    place.kind === 'navigate'
      ? editor.anyLinking(object, place.from, suits)
      : editor.anyAdditionTo(object, place.attribute, suits),
  );
}

/** A link object is there only once its link is made, so that is tried out to see whether it suits. */
function mayAdd(site: Site, node: Expression, edit: Edit, suits: (item: Value) => boolean): boolean {
  const isOwn = node.kind === 'linkObjects' && node.source.kind === 'variable' && node.qualifiers.length === 0;
  if (!(isOwn || node.kind === 'allInstances') || edit.creates || edit.subject === resultSubject) return true;
  const { state } = site.editor;
  const mark = state.mark();
  const before = site.itemsOf(node);
  try {
    edit.apply();
    return site.itemsOf(node).some((item) => !before.includes(item) && suits(item));
  } finally {
    state.rollback(mark);
  }
}
