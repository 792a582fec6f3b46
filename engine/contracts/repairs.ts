// For a condition that does not hold: some edits, of which every state that meets it must have at least one. Any change
// to anything that the condition read is always such a list. The usual shapes give far shorter ones, often of one edit.
import { RuntimeFault } from '../library/fault.ts';
import type { Expression, ExpressionOf, Variable } from '../model/ir.ts';
import { subexpressions } from '../model/walk.ts';
import { cached } from '../runtime/cached.ts';
import { evaluate } from '../runtime/evaluate.ts';
import type { StateView } from '../runtime/state.ts';
import { collectionOf, includes } from '../values/collection.ts';
import { equalValues } from '../values/compare.ts';
import { type Collection, isCollection, isObject, type Value } from '../values/value.ts';
import { type Edit, type Editor, plainLink } from './edits.ts';
import { Reads } from './reads.ts';

/** A property as it is after the call, on whichever object its source is. */
type Place = ExpressionOf<'attribute'> | ExpressionOf<'navigate'>;

const isPlace = (node: Expression): node is Place =>
  (node.kind === 'attribute' && !node.atPre && node.attribute.field !== undefined) ||
  (node.kind === 'navigate' && !node.atPre && node.from.association.isPlain);

const isCall = (node: Expression, name: string): node is ExpressionOf<'library'> =>
  node.kind === 'library' && node.operation.name === name;

const slotsIn = cached(
  (root: Expression) =>
    new Set(subexpressions(root).flatMap((node) => (node.kind === 'variable' ? node.variable.slot : []))),
);

const itemsOf = (value: Value): readonly Value[] => (isCollection(value) ? value.items : []);

/** Any edit to something that `compute` reads. */
export function editsAffecting(editor: Editor, compute: (state: StateView) => unknown): Edit[] {
  const reads = new Reads(editor.state);
  try {
    compute(reads);
  } catch (error) {
    if (!(error instanceof RuntimeFault)) throw error;
  }
  const edits = [...reads.extents].flatMap((ofClass) => editor.anyCreationOf(ofClass));
  for (const [object, fields] of reads.fields) {
    for (const { holds } of fields) {
      if (holds.kind === 'attribute') edits.push(...editor.anyChangeOf(object, holds.attribute));
      if (holds.kind === 'links')
        edits.push(...editor.anyUnlinking(object, holds.end), ...editor.anyLinking(object, holds.end));
    }
  }
  return edits;
}

export class Repairs {
  private readonly editor: Editor;
  private readonly frame: Value[];
  private readonly result?: Variable;
  private readonly narrow: (edits: Edit[]) => Edit[];

  /** `narrow` drops the edits that are no longer open. */
  constructor(editor: Editor, frame: Value[], narrow: (edits: Edit[]) => Edit[], result?: Variable) {
    this.editor = editor;
    this.frame = frame;
    this.narrow = narrow;
    this.result = result;
  }

  /** To make a Boolean expression `wanted`, which it is not. */
  toMake(node: Expression, wanted: boolean): Edit[] {
    try {
      return this.byShape(node, wanted) ?? this.toChange(node);
    } catch (error) {
      if (!(error instanceof RuntimeFault)) throw error;
      return this.toChange(node);
    }
  }

  private valueOf(node: Expression, state: StateView = this.editor.state): Value {
    return evaluate(node, { state, pre: this.editor.pre, frame: this.frame });
  }

  private toChange(node: Expression): Edit[] {
    const { editor, result } = this;
    const edits = editsAffecting(editor, (state) => this.valueOf(node, state));
    return result && slotsIn(node).has(result.slot) ? [...edits, ...editor.anyResult(result.type)] : edits;
  }

  private byShape(node: Expression, wanted: boolean): Edit[] | undefined {
    switch (node.kind) {
      case 'library':
        return this.forOperation(node, wanted);
      case 'if': {
        const condition = this.valueOf(node.condition);
        if (typeof condition !== 'boolean') return undefined;
        return [...this.toMake(condition ? node.then : node.else, wanted), ...this.toChange(node.condition)];
      }
      case 'let': {
        const edits = this.toChange(node.value);
        this.frame[node.variable.slot] = this.valueOf(node.value);
        return [...this.toMake(node.body, wanted), ...edits];
      }
      case 'iterator':
        return node.variables.length === 1 ? this.forIterator(node, wanted) : undefined;
      default:
        return this.toEqual(node, wanted);
    }
  }

  private forOperation({ operation, args: [a, b] }: ExpressionOf<'library'>, wanted: boolean): Edit[] | undefined {
    const name = operation.family === 'string' ? '' : operation.name;
    switch (name) {
      case 'not':
        return this.toMake(a, !wanted);
      case 'and':
        return wanted ? this.toMakeBoth([a, true], [b, true]) : [...this.toMake(a, false), ...this.toMake(b, false)];
      case 'or':
        return wanted ? [...this.toMake(a, true), ...this.toMake(b, true)] : this.toMakeBoth([a, false], [b, false]);
      case 'implies':
        return wanted ? [...this.toMake(b, true), ...this.toMake(a, false)] : this.toMakeBoth([a, true], [b, false]);
      case '=':
      case '<>':
        return wanted === (name === '=') ? this.toEquate(a, b) : undefined;
      case 'oclIsUndefined':
      case 'isDefined':
        return wanted === (name === 'oclIsUndefined') ? this.toEqual(a, null) : undefined;
      case 'includes':
      case 'excludes':
        return [
          ...(wanted === (name === 'includes') ? this.toGain(a, this.valueOf(b)) : this.toLose(a, this.valueOf(b))),
          ...this.toChange(b),
        ];
      case 'includesAll':
      case 'excludesAll':
        return wanted ? this.forEachOf(a, b, name === 'includesAll') : undefined;
      case 'isEmpty':
      case 'notEmpty':
        if (wanted === (name === 'notEmpty')) return this.toGrow(a);
        return isPlace(a)
          ? this.toEqual(
              a,
              collectionOf(
                a.type.kind === 'collection' && a.type.collection !== 'Collection' ? a.type.collection : 'Set',
                [],
              ),
            )
          : this.toLose(a, itemsOf(this.valueOf(a))[0] ?? null);
      case '<':
      case '<=':
      case '>':
      case '>=':
        return this.toResize(a, b, wanted === name.startsWith('>'));
      default:
        return undefined;
    }
  }

  /** Either list will do, so it takes the better. It reads no further than the first that leaves no choice. */
  private toMakeBoth(...parts: [node: Expression, wanted: boolean][]): Edit[] {
    const lists: Edit[][] = [];
    for (const [node, wanted] of parts) {
      if (this.valueOf(node) === wanted) continue;
      const edits = this.narrow(this.toMake(node, wanted));
      if (isForced(edits)) return edits;
      lists.push(edits);
    }
    return bestOf(lists);
  }

  private toEquate(a: Expression, b: Expression): Edit[] | undefined {
    const [left, right] = [this.valueOf(a), this.valueOf(b)];
    const [first, second] = [this.toEqual(a, right), this.toEqual(b, left)];
    // Unless one side changes, the other must come to it.
    if (first) return [...first, ...(second ?? []), ...this.toChange(b)];
    if (second) return [...second, ...this.toChange(a)];
    return typeof left === 'number' && typeof right === 'number' ? this.toResize(a, b, left < right) : undefined;
  }

  /** For an expression that is a place or the result to take a value. Nothing for any other. */
  private toEqual(node: Expression, value: Value): Edit[] | undefined {
    const { editor } = this;
    if (node.kind === 'variable' && node.variable.slot === this.result?.slot) return editor.returning(value);
    if (!isPlace(node)) return undefined;
    const object = this.valueOf(node.source);
    if (!isObject(object)) return this.toChange(node.source);
    const linked: Collection = isCollection(value) ? value : { kind: 'Set', items: value === null ? [] : [value] };
    const edits =
      node.kind === 'attribute'
        ? editor.toward(object, node.attribute, value)
        : editor.linksToward(object, node.from, linked);
    return [...edits, ...this.toChange(node.source)];
  }

  /** For a comparison of `c->size()` with something else. */
  private toResize(size: Expression, bound: Expression, grows: boolean): Edit[] | undefined {
    if (!isCall(size, 'size') || !isPlace(size.args[0]) || size.operation.family !== 'collection') return undefined;
    const [place] = size.args;
    const now = this.valueOf(place);
    if (!isCollection(now) || this.valueOf(bound) === null) return undefined;
    return [
      ...(grows ? this.toGrow(place) : now.items.flatMap((item) => this.toLose(place, item))),
      ...this.toChange(place.source),
      ...this.toChange(bound),
    ];
  }

  private forEachOf(collection: Expression, others: Expression, isWanted: boolean): Edit[] | undefined {
    const now = this.valueOf(collection);
    const item = itemsOf(this.valueOf(others)).find((each) => (isCollection(now) && includes(now, each)) !== isWanted);
    if (item === undefined) return undefined;
    return [
      ...(isWanted ? this.toGain(collection, item) : this.toLose(collection, item)),
      ...this.toLose(others, item),
    ];
  }

  private forIterator(
    { iterator, source, variables: [{ slot }], body }: ExpressionOf<'iterator'>,
    wanted: boolean,
  ): Edit[] | undefined {
    const items = this.valueOf(source);
    if (!isCollection(items)) return undefined;
    const holdsFor = (item: Value): boolean => {
      this.frame[slot] = item;
      return this.valueOf(body) === true;
    };
    const toHoldFor = (item: Value): Edit[] => {
      this.frame[slot] = item;
      return this.toMake(body, true);
    };
    if (iterator === 'forAll' && wanted) {
      const witness = items.items.find((item) => !holdsFor(item)) ?? null;
      return [...toHoldFor(witness), ...this.toLose(source, witness)];
    }
    if ((iterator !== 'exists' && iterator !== 'one') || !wanted || items.items.some(holdsFor)) return undefined;
    const couldHoldFor = (item: Value): boolean => holdsFor(item) || toHoldFor(item).length > 0;
    return [...this.toGrow(source, couldHoldFor), ...items.items.flatMap(toHoldFor)];
  }

  /** For a collection to have an item, or not to have it. */
  private forMembership(node: Place, item: Value, isWanted: boolean): Edit[] {
    const { editor } = this;
    const object = this.valueOf(node.source);
    if (!isObject(object)) return this.toChange(node.source);
    if (node.kind === 'navigate')
      return [
        ...(isObject(item) ? editor.link(plainLink(object, node.from, item), isWanted) : []),
        ...this.toChange(node.source),
      ];
    const isSet = node.type.kind === 'collection' && node.type.collection === 'Set';
    return [...editor.element(object, node.attribute, item, isWanted), ...this.toChange(isSet ? node.source : node)];
  }

  private toGain(node: Expression, item: Value): Edit[] {
    if (isPlace(node)) return this.forMembership(node, item, true);
    if (isCall(node, 'oclAsSet')) return this.toEqual(node.args[0], item) ?? this.toChange(node);
    if (node.kind !== 'iterator' || node.iterator !== 'collect') return this.toChange(node);
    const { source, body, variables } = node;
    const inParts = itemsOf(this.valueOf(source)).flatMap((each) => {
      this.frame[variables[0].slot] = each;
      return body.type.kind === 'collection'
        ? this.toGain(body, item)
        : (this.toEqual(body, item) ?? this.toChange(body));
    });
    return [...inParts, ...this.toGrow(source)];
  }

  private toLose(node: Expression, item: Value): Edit[] {
    if (isPlace(node)) return this.forMembership(node, item, false);
    if (node.kind !== 'iterator' || node.iterator !== 'collect') return this.toChange(node);
    const { source, body, variables } = node;
    for (const each of itemsOf(this.valueOf(source))) {
      this.frame[variables[0].slot] = each;
      const part = this.valueOf(body);
      if (!(isCollection(part) ? includes(part, item) : equalValues(part, item))) continue;
      return [...(isCollection(part) ? this.toLose(body, item) : this.toChange(body)), ...this.toLose(source, each)];
    }
    return this.toChange(node);
  }

  /** For a collection to get an item that it lacks, and that `suits`. */
  private toGrow(node: Expression, suits?: (item: Value) => boolean): Edit[] {
    const { editor } = this;
    const place = isCall(node, 'oclAsSet') && node.args[0].kind === 'navigate' ? node.args[0] : node;
    if (!isPlace(place)) return this.toChange(node);
    const object = this.valueOf(place.source);
    if (!isObject(object)) return this.toChange(place.source);
    const edits =
      place.kind === 'navigate'
        ? editor.anyLinking(object, place.from, suits)
        : editor.anyAdditionTo(object, place.attribute, suits);
    return [...edits, ...this.toChange(place.source)];
  }
}

export const isForced = (edits: readonly Edit[]): boolean =>
  edits.length === 0 || (edits.length === 1 && !edits[0].isGuess);

/**
 * The shortest list that guesses at no value. Failing that, the shortest, with any value that another list computed
 * for the same things: such a value need not be in a domain.
 */
export function bestOf(lists: readonly Edit[][]): Edit[] {
  const rank = (edits: readonly Edit[]): number => edits.length + (edits.some(({ isGuess }) => isGuess) ? 1e9 : 0);
  const best = lists.reduce((a, b) => (rank(b) < rank(a) ? b : a), lists[0] ?? []);
  const guessed = new Set(best.filter(({ isGuess }) => isGuess).map(({ subject }) => subject));
  return [...lists.flat().filter(({ subject, isGuess }) => !isGuess && guessed.has(subject)), ...best];
}
