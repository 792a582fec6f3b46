import { listOf, printDeclaration, printExpression, printType, printTypeName } from './print-expression.ts';
import type { Participant, StatementSyntax, ValueSyntax } from './tree.ts';

/** Indents each line that is not empty. */
export const indented = (text: string): string => text.replace(/(^|\n)(?=[^\n])/g, '$1  ');

export const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

const printValue = (value: ValueSyntax): string =>
  value.kind === 'new' ? printStatement(value) : printExpression(value);

const printParticipant = ({ object, qualifiers }: Participant): string =>
  printValue(object) + (qualifiers.length > 0 ? ` {${listOf(qualifiers, printValue)}}` : '');

const printBetween = (participants: readonly Participant[] | undefined): string =>
  participants ? ` between (${listOf(participants, printParticipant)})` : '';

const nested = (statement: StatementSyntax): string => indented(printStatement(statement));

export function printStatement(node: StatementSyntax): string {
  switch (node.kind) {
    case 'sequence':
      return node.statements.map(printStatement).join(';\n');
    case 'block':
      return lines('begin', nested(node.body), 'end');
    case 'declare':
      return `declare ${listOf(node.variables, printDeclaration)}`;
    case 'assign':
      return node.type
        ? `let ${printExpression(node.target)} : ${printType(node.type)} = ${printValue(node.value)}`
        : `${printExpression(node.target)} := ${printValue(node.value)}`;
    case 'new':
      return `new ${printTypeName(node.class)}${node.name ? `(${printExpression(node.name)})` : ''}${printBetween(node.between)}`;
    case 'create': {
      const names = listOf(node.variables, ({ text }) => text);
      const head = node.namesObjects ? `create ${names} :` : `assign ${names} := create`;
      return `${head} ${printTypeName(node.class)}${printBetween(node.between)}`;
    }
    case 'destroy':
      return `destroy ${listOf(node.targets, printExpression)}`;
    case 'insert':
      return `insert (${listOf(node.participants, printParticipant)}) into ${node.association.text}`;
    case 'delete':
      return `delete (${listOf(node.participants, printParticipant)}) from ${node.association.text}`;
    case 'call':
      return printExpression(node.call);
    case 'if':
      return lines(
        `if ${printExpression(node.condition)} then`,
        nested(node.then),
        node.else && lines('else', nested(node.else)),
        'end',
      );
    case 'for':
      return lines(
        `for ${printDeclaration(node.variable)} in ${printExpression(node.source)} do`,
        nested(node.body),
        'end',
      );
    case 'while':
      return lines(`while ${printExpression(node.condition)} do`, nested(node.body), 'end');
  }
}
