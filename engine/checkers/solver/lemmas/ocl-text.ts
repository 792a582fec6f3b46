// Checked expressions as text that stands on its own: every source is spelt out, and variables get new names.
import type { Expression, ExpressionOf } from '../../../language/model/ir.ts';
import { printValue } from '../../../language/values/print.ts';
import { Unsupported } from '../smt/ledger.ts';

/** For each slot, the text that takes the place of its variable. */
export type Names = ReadonlyMap<number, string>;

const levels = [
  ['implies'],
  ['or'],
  ['xor'],
  ['and'],
  ['=', '<>'],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', 'div'],
];

function levelOf(node: Expression): number {
  if (node.kind === 'literal') return typeof node.value === 'number' && node.value < 0 ? levels.length : Infinity;
  if (node.kind !== 'library' || node.operation.notation === 'dot' || node.operation.notation === 'arrow')
    return Infinity;
  return node.args.length === 1 ? levels.length : levels.findIndex((each) => each.includes(node.operation.name));
}

const above = (level: number, node: Expression, names: Names): string =>
  levelOf(node) > level ? oclText(node, names) : `(${oclText(node, names)})`;

/** As it can stand before a dot, or after `not`. */
export const operandText = (node: Expression, names: Names): string => above(levels.length, node, names);

/** `name` may be that of another operation of the same notation. */
export function libraryText(node: ExpressionOf<'library'>, names: Names, name = node.operation.name): string {
  const { notation } = node.operation;
  const [source, ...rest] = node.args;
  if (notation === 'infix') return node.args.map((arg) => above(levelOf(node), arg, names)).join(` ${name} `);
  if (notation === 'prefix') return `${name}${name === 'not' ? ' ' : ''}${operandText(source, names)}`;
  return `${operandText(source, names)}${notation === 'arrow' ? '->' : '.'}${name}(${listText(rest, names)})`;
}

const listText = (nodes: readonly Expression[], names: Names): string =>
  nodes.map((each) => oclText(each, names)).join(', ');

function iteratorText({ source, iterator, variables, body }: ExpressionOf<'iterator'>, names: Names): string {
  const inner = new Map(names);
  for (const { slot } of variables) {
    const taken = [...inner.values()].map((text) => text.split('.')[0]);
    inner.set(slot, ['e', 'f', 'g', 'h'].find((each) => !taken.includes(each)) ?? `e${slot}`);
  }
  const head = variables.map(({ slot }) => inner.get(slot)).join(', ');
  return `${operandText(source, names)}->${iterator}(${head} | ${oclText(body, inner)})`;
}

/** Throws `Unsupported` for the rarer forms, which make no lemma. */
export function oclText(node: Expression, names: Names): string {
  const member = (source: Expression, name: string): string => `${operandText(source, names)}.${name}`;
  if (('atPre' in node && node.atPre) || ('qualifiers' in node && node.qualifiers.length > 0))
    throw new Unsupported('this in a lemma');
  switch (node.kind) {
    case 'literal':
      return printValue(node.value);
    case 'variable':
      return names.get(node.variable.slot) ?? node.variable.name;
    case 'attribute':
      return member(node.source, node.attribute.name);
    case 'navigate':
    case 'participant':
      return member(node.source, node.to.name);
    case 'part':
      return member(node.source, node.name);
    case 'query':
      return member(node.source, `${node.operation.name}(${listText(node.args, names)})`);
    case 'inState':
      return member(node.source, `oclInState(${node.state.name})`);
    case 'allInstances':
      return `${node.class.name}.allInstances`;
    case 'tuple':
      return `Tuple{${node.parts.map(({ name, value }) => `${name} = ${oclText(value, names)}`).join(', ')}}`;
    case 'construct':
      return `${node.dataType.name}(${listText(node.args, names)})`;
    case 'library':
      return libraryText(node, names);
    case 'iterator':
      return iteratorText(node, names);
    default:
      throw new Unsupported('this in a lemma');
  }
}
