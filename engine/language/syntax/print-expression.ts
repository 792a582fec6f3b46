// Trees back to text. A tree keeps its parentheses, so printing one that was parsed adds none.
import type {
  Binding,
  Declaration,
  ExpressionSyntax,
  ExpressionSyntaxOf,
  MessageArgument,
  Receiver,
  TypeName,
  TypeSyntax,
} from './tree.ts';

export const listOf = <Item>(items: readonly Item[], print: (item: Item) => string): string =>
  items.map((item) => print(item)).join(', ');

export const printTypeName = ({ model, text }: TypeName): string => (model ? `${model.text}#${text}` : text);

export function printType(type: TypeSyntax): string {
  switch (type.kind) {
    case 'named':
      return printTypeName(type.name);
    case 'collection':
      return `${type.collection.text}(${printType(type.element)})`;
    case 'tuple':
      return `Tuple(${listOf(type.parts, printDeclaration)})`;
    case 'error':
      return '';
  }
}

export const printDeclaration = ({ name, type }: Declaration): string =>
  type ? `${name.text} : ${printType(type)}` : name.text;

const printBinding = (binding: Binding): string => `${printDeclaration(binding)} = ${printExpression(binding.value)}`;

const escapes = new Map([
  ['\n', 'n'],
  ['\r', 'r'],
  ['\t', 't'],
]);

const printString = (value: string): string =>
  `'${value.replace(/['\\\n\r\t]/g, (character) => `\\${escapes.get(character) ?? character}`)}'`;

const printReceiver = (receiver: Receiver | undefined): string =>
  receiver ? printExpression(receiver.source) + (receiver.arrow ? '->' : '.') : '';

function printFeature({ receiver, name, brackets, atPre, args }: ExpressionSyntaxOf<'feature'>): string {
  const qualifiers = brackets.map((values) => `[${listOf(values, printExpression)}]`).join('');
  const call = args ? `(${listOf(args, printExpression)})` : '';
  return printReceiver(receiver) + printTypeName(name) + qualifiers + (atPre ? '@pre' : '') + call;
}

function printLoop({ receiver, name, variables, accumulator, body }: ExpressionSyntaxOf<'loop'>): string {
  const head = [listOf(variables, printDeclaration), accumulator && printBinding(accumulator)]
    .filter(Boolean)
    .join('; ');
  return `${printReceiver(receiver)}${name.text}(${head && `${head} | `}${printExpression(body)})`;
}

function printCollection({ collection, element, items }: ExpressionSyntaxOf<'collection'>): string {
  const list = listOf(items, ({ first, last }) => printExpression(first) + (last ? `..${printExpression(last)}` : ''));
  return `${collection.text}${element ? `(${printType(element)})` : ''}{${list}}`;
}

function printMessageArgument(argument: MessageArgument): string {
  if (argument.kind !== 'unspecified') return printExpression(argument);
  return argument.type ? `? : ${printType(argument.type)}` : '?';
}

export function printExpression(node: ExpressionSyntax): string {
  switch (node.kind) {
    case 'boolean':
      return String(node.value);
    case 'integer':
    case 'real':
      return node.text;
    case 'string':
      return printString(node.value);
    case 'unlimited':
      return '*';
    case 'undefined':
      return node.type ? `oclUndefined(${printType(node.type)})` : 'null';
    case 'enumLiteral':
      return (node.enumeration ? `${printTypeName(node.enumeration)}::` : '#') + node.literal.text;
    case 'objectName':
      return `@${node.name.text}`;
    case 'collection':
      return printCollection(node);
    case 'empty':
      return `oclEmpty(${printType(node.type)})`;
    case 'tuple':
      return `Tuple{${listOf(node.parts, printBinding)}}`;
    case 'feature':
      return printFeature(node);
    case 'loop':
      return printLoop(node);
    case 'typeOperation':
      return `${printReceiver(node.receiver)}${node.name.text}(${printType(node.type)})`;
    case 'inState':
      return `${printReceiver(node.receiver)}${node.name.text}${node.atPre ? '@pre' : ''}(${node.state.text})`;
    case 'message':
      return `${printExpression(node.target)}${node.operator.text}${node.name.text}(${listOf(node.args, printMessageArgument)})`;
    case 'unary': {
      // Two minus signs with no space between them would start a comment.
      const isSpaced = node.operator.text === 'not' || node.operand.kind === 'unary';
      return node.operator.text + (isSpaced ? ' ' : '') + printExpression(node.operand);
    }
    case 'binary':
      return `${printExpression(node.left)} ${node.operator.text} ${printExpression(node.right)}`;
    case 'parenthesized':
      return `(${printExpression(node.inner)})`;
    case 'if':
      return `if ${printExpression(node.condition)} then ${printExpression(node.then)} else ${printExpression(node.else)} endif`;
    case 'let':
      return `let ${listOf(node.bindings, printBinding)} in ${printExpression(node.body)}`;
    case 'error':
      return '';
  }
}
