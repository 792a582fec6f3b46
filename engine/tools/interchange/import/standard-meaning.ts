// Where the OCL of the standard and that of USE read alike and mean different things, words that keep the meaning.
import type { Expression, ExpressionOf } from '../../../language/model/ir.ts';
import type { Model } from '../../../language/model/model.ts';
import { elementOf, type Type } from '../../../language/model/types.ts';
import { declaredOperations, ownMachines, subexpressions } from '../../../language/model/walk.ts';
import { parseExpression } from '../../../language/syntax/parse.ts';
import { textOf } from '../../../language/syntax/source.ts';
import type { ExpressionSyntax } from '../../../language/syntax/tree.ts';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** `offset` is where the text starts among the offsets of the edits. An edit within a replaced part goes with it. */
export function edited(text: string, edits: readonly Edit[], offset = 0): string {
  let [result, position] = ['', 0];
  for (const edit of edits.toSorted(
    (a, b) => a.start - b.start || Math.sign(a.end - a.start) - Math.sign(b.end - b.start) || b.end - a.end,
  )) {
    if (edit.start - offset < position) continue;
    result += text.slice(position, edit.start - offset) + edit.text;
    position = edit.end - offset;
  }
  return result + text.slice(position);
}

function nodesWithin(root: ExpressionSyntax): ExpressionSyntax[] {
  const found: object[] = [root];
  for (const node of found) {
    for (const [key, part] of Object.entries(node) as [string, unknown][])
      if (key !== 'range' && typeof part === 'object' && part !== null) found.push(part);
  }
  return found.filter((node): node is ExpressionSyntax => 'kind' in node);
}

/** In the standard `or` binds more tightly than `xor`, and in USE less. */
export function withStandardGrouping(text: string): string {
  if (!text.includes('xor')) return text;
  const isLink = (node: ExpressionSyntax) => node.kind === 'binary' && /^x?or$/.test(node.operator.text);
  const seen = new Set<ExpressionSyntax>();
  /** The operands of a chain, in the groups that `xor` separates. */
  function groupsOf(node: ExpressionSyntax): ExpressionSyntax[][] {
    if (node.kind !== 'binary' || !isLink(node)) return [[node]];
    seen.add(node);
    const [left, right] = [groupsOf(node.left), groupsOf(node.right)];
    return node.operator.text === 'xor'
      ? [...left, ...right]
      : [...left.slice(0, -1), [...left[left.length - 1], ...right[0]], ...right.slice(1)];
  }
  const { syntax, diagnostics } = parseExpression({ path: '', text });
  if (diagnostics.length > 0) return text;
  const edits = nodesWithin(syntax).flatMap((node) => {
    const groups = seen.has(node) ? [] : groupsOf(node);
    return groups
      .filter(({ length }) => length > 1 && groups.length > 1)
      .flatMap((group) => [insertion(group[0].range.start, '('), insertion(group[group.length - 1].range.end, ')')]);
  });
  return edited(text, edits);
}

/** How many levels of collections lie within the elements of one. */
const nestingOf = (type: Type): number => (elementOf(type).kind === 'collection' ? 1 + nestingOf(elementOf(type)) : 0);

const isCall = (node: Expression, name: string): node is ExpressionOf<'library'> =>
  node.kind === 'library' && node.operation.name === name;

/** From the `->` or the `.` before an operation's name to the end of that name. */
function callHead({ range, args }: ExpressionOf<'library'>, name: string): { start: number; end: number } | undefined {
  const from = Math.max(args[0].range.end, range.start);
  const found = new RegExp(String.raw`(->|\.)\s*${name}\b`).exec(range.file.text.slice(from, range.end));
  return found ? { start: from + found.index, end: from + found.index + found[0].length } : undefined;
}

/** `flatten` has been written several times over, so that what follows it could be checked. */
function flattening(node: ExpressionOf<'library'>): Edit[] {
  const [source] = node.args;
  const isNeedless = isCall(source, 'flatten') && !['collection', 'OclAny'].includes(elementOf(source.type).kind);
  const head = callHead(node, 'flatten');
  return isNeedless && head ? [{ start: head.start, end: node.range.end, text: '' }] : [];
}

/** In the standard, an element that an OrderedSet has already moves to the end at which it is added. */
function adding(node: ExpressionOf<'library'>): Edit[] {
  const { operation, args, range, type } = node;
  const head = callHead(node, operation.name);
  if (!head || type.kind !== 'collection' || type.collection !== 'OrderedSet') return [];
  const item = textOf(args[1].range);
  if (/^[^()]+$/.test(item)) return [insertion(head.start, `->excluding(${item})`)];
  const reversal = operation.name === 'append' ? '->reverse()' : '';
  return [{ ...head, text: `${reversal}->asSequence()->prepend` }, insertion(range.end, `->asOrderedSet()${reversal}`)];
}

/** A property is invalid, rather than null, only where the object that should have it is undefined. */
function invalidity(node: ExpressionOf<'library'>, onGuess: () => void): Edit[] {
  const head = callHead(node, 'oclIsInvalid');
  if (!head) return [];
  const [value] = node.args;
  const whole = (text: string): Edit[] => [{ ...node.range, text }];
  if (value.kind === 'literal') return whole(String(textOf(value.range).includes('invalid')));
  if (value.kind === 'variable' && value.variable.name === 'self') return whole('false');
  if (value.kind === 'attribute' || value.kind === 'navigate') {
    const source = textOf(value.source.range);
    if (source === '' || source === 'self') return whole('false');
    if (value.range.start === node.range.start && textOf(value.range).startsWith(`${source}.`))
      return [{ start: value.source.range.end, end: node.range.end, text: '.oclIsUndefined()' }];
  }
  const isNeverNull = value.kind === 'library' && ['number', 'string'].includes(value.operation.family);
  if (!isNeverNull) onGuess();
  return [{ ...head, text: '.oclIsUndefined' }];
}

/** `onGuess` hears of a place where the meaning can only be come close to. */
function editsOf(node: Expression, onGuess: () => void): Edit[] {
  if (node.kind === 'iterator' && node.iterator === 'closure') return [insertion(node.range.end, '->excluding(null)')];
  if (node.kind !== 'library') return [];
  const { name } = node.operation;
  if (name === 'flatten') return flattening(node);
  if (name === 'append' || name === 'prepend') return adding(node);
  return name === 'oclIsUndefined' ? invalidity(node, onGuess) : [];
}

function expressionsIn({ classes, associations, invariants }: Model): Expression[] {
  const found = [
    ...invariants.map(({ expression }) => expression),
    ...[...associations.values()].flatMap(({ ends }) => ends.map(({ derive }) => derive)),
    ...[...classes.values()].flatMap((each) => [
      ...each.ownAttributes.flatMap(({ init, derive }) => [init, derive]),
      ...declaredOperations(each).flatMap(({ query, pre, post }) => [
        query,
        ...[...pre, ...post].map(({ expression }) => expression),
      ]),
      ...ownMachines(each).flatMap(({ states, transitions }) => [
        ...states.map(({ invariant }) => invariant),
        ...transitions.flatMap(({ guard, post }) => [guard, post]),
      ]),
    ]),
  ];
  return found.filter((each) => each !== undefined);
}

/** The edits to the model's own text that need types. `onGuess` gets the offset of an `oclIsInvalid` that was guessed. */
export function standardEdits(model: Model, onGuess: (offset: number) => void): Edit[] {
  const nodes = expressionsIn(model)
    .filter(({ range }) => range.file === model.sources[0])
    .flatMap(subexpressions);
  const flattened = new Set(nodes.filter((node) => isCall(node, 'flatten')).map(({ args }) => args[0]));
  return nodes.flatMap((node) => {
    const edits = editsOf(node, () => onGuess(node.range.start));
    const isCollect = node.kind === 'iterator' && node.iterator === 'collect' && textOf(node.range).endsWith(')');
    const levels = (isCollect || isCall(node, 'flatten')) && !flattened.has(node) ? nestingOf(node.type) : 0;
    return levels > 0 ? [...edits, insertion(node.range.end, '->flatten()'.repeat(levels))] : edits;
  });
}
