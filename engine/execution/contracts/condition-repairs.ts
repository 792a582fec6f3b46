// For a condition that does not hold: some edits, of which every state that meets it must have at least one. Any change
// to anything that the condition read is always such a list. The usual shapes give far shorter ones, often of one edit.
import type { Expression, ExpressionOf, Variable } from '../../language/model/ir.ts';
import { isCollection, type Value } from '../../language/model/value.ts';
import { includes } from '../../language/values/collection.ts';
import { bestOf, isForced } from './choices.ts';
import type { Edit } from './edits.ts';
import type { Site } from './site.ts';
import { toEmpty, toEqual, toGain, toGrow, toLose, toResize } from './value-repairs.ts';

/** To make a Boolean expression `wanted`, which it is not. */
export const toMake = (site: Site, node: Expression, wanted: boolean): Edit[] =>
  site.orAnyChange(node, () => byShape(site, node, wanted));

function byShape(site: Site, node: Expression, wanted: boolean): Edit[] | undefined {
  if (node.kind === 'library') {
    if (node.operation.family === 'boolean') return forConnective(site, node, wanted);
    return node.operation.family === 'string' ? undefined : forTest(site, node, wanted);
  }
  if (node.kind === 'iterator') return wanted && node.variables.length === 1 ? forQuantifier(site, node) : undefined;
  return site.through(node, (inner, part) => toMake(inner, part, wanted)) ?? toEqual(site, node, wanted);
}

type Wish = [node: Expression, wanted: boolean];

function forConnective(site: Site, node: ExpressionOf<'library'>, wanted: boolean): Edit[] | undefined {
  const [a, b] = node.args;
  const either = (...wishes: Wish[]): Edit[] => wishes.flatMap((wish) => toMake(site, ...wish));
  switch (node.operation.name) {
    case 'not':
      return toMake(site, a, !wanted);
    case 'and':
      return wanted ? toMakeBoth(site, [a, true], [b, true]) : either([a, false], [b, false]);
    case 'or':
      return wanted ? either([a, true], [b, true]) : toMakeBoth(site, [a, false], [b, false]);
    case 'implies':
      return wanted ? either([b, true], [a, false]) : toMakeBoth(site, [a, true], [b, false]);
    case 'xor':
      // One side must become what it is not, and an undefined one may go either way.
      return node.args.flatMap((side) =>
        [true, false].flatMap((value) => (site.valueOf(side) === value ? [] : toMake(site, side, value))),
      );
    default:
      return undefined;
  }
}

/** Either list will do, so it takes the better. It reads no further than the first that leaves no choice. */
function toMakeBoth(site: Site, ...wishes: Wish[]): Edit[] {
  const lists: Edit[][] = [];
  for (const [node, wanted] of wishes) {
    if (site.valueOf(node) === wanted) continue;
    const edits = site.narrow(toMake(site, node, wanted));
    if (isForced(edits)) return edits;
    lists.push(edits);
  }
  return bestOf(lists);
}

function forTest(
  site: Site,
  { operation, args: [a, b] }: ExpressionOf<'library'>,
  wanted: boolean,
): Edit[] | undefined {
  const { name } = operation;
  switch (name) {
    case '=':
    case '<>':
      return wanted === (name === '=') ? toEquate(site, a, b) : undefined;
    case 'oclIsUndefined':
    case 'isDefined':
      return wanted === (name === 'oclIsUndefined') ? toEqual(site, a, null) : undefined;
    case 'includes':
    case 'excludes':
      return wanted === (name === 'includes')
        ? toInclude(site, a, b)
        : [...toLose(site, a, site.valueOf(b)), ...site.toChange(b)];
    case 'includesAll':
    case 'excludesAll':
      return wanted ? forEachOf(site, a, b, name === 'includesAll') : undefined;
    case 'isEmpty':
    case 'notEmpty':
      return wanted === (name === 'notEmpty') ? toGrow(site, a) : toEmpty(site, a);
    case '<':
    case '<=':
    case '>':
    case '>=': {
      const edits = site.valueOf(b) === null ? undefined : toResize(site, a, wanted === name.startsWith('>'));
      return edits && [...edits, ...site.toChange(b)];
    }
    default:
      return undefined;
  }
}

/** Unless one side changes, the other must come to it. */
function toEquate(site: Site, a: Expression, b: Expression): Edit[] | undefined {
  const [left, right] = [site.valueOf(a), site.valueOf(b)];
  const [first, second] = [toEqual(site, a, right), toEqual(site, b, left)];
  if (first) return [...first, ...(second ?? []), ...site.toChange(b)];
  return second && [...second, ...site.toChange(a)];
}

function toInclude(site: Site, collection: Expression, item: Expression): Edit[] {
  const toOneOfThem = site.itemsOf(collection).flatMap((each) => toEqual(site, item, each) ?? []);
  return [...toGain(site, collection, site.valueOf(item)), ...toOneOfThem, ...site.toChange(item)];
}

function forEachOf(site: Site, collection: Expression, others: Expression, isWanted: boolean): Edit[] | undefined {
  const now = site.valueOf(collection);
  const item = site.itemsOf(others).find((each) => (isCollection(now) && includes(now, each)) !== isWanted);
  if (item === undefined) return undefined;
  return [...(isWanted ? toGain : toLose)(site, collection, item), ...toLose(site, others, item)];
}

/** The body of an iterator, as a condition on an item. */
export interface Filter {
  holdsFor(item: Value): boolean;
  toHoldFor(item: Value): Edit[];
  couldHoldFor(item: Value): boolean;
}

export function filterOf(site: Site, variable: Variable, body: Expression): Filter {
  const holdsFor = (item: Value): boolean => site.bind(variable, item).valueOf(body) === true;
  const toHoldFor = (item: Value): Edit[] => toMake(site.bind(variable, item), body, true);
  return { holdsFor, toHoldFor, couldHoldFor: (item) => holdsFor(item) || toHoldFor(item).length > 0 };
}

function forQuantifier(site: Site, node: ExpressionOf<'iterator'>): Edit[] | undefined {
  const { iterator, source, variables, body } = node;
  const all = site.valueOf(source);
  if (!isCollection(all)) return undefined;
  const { holdsFor, toHoldFor, couldHoldFor } = filterOf(site, variables[0], body);
  if (iterator === 'forAll') {
    const witness = all.items.find((item) => !holdsFor(item)) ?? null;
    return [...toHoldFor(witness), ...toLose(site, source, witness)];
  }
  if ((iterator !== 'exists' && iterator !== 'one') || all.items.some(holdsFor)) return undefined;
  return [...toGrow(site, source, couldHoldFor), ...all.items.flatMap(toHoldFor)];
}
