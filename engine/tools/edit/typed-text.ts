// Reads what a user typed into a field, so that only one well-formed piece ever gets into the model's text.
import type { ClassSyntax, SectionName } from '../../language/syntax/model-tree.ts';
import { parseExpression, parseModel, parseStatement, type Parsed } from '../../language/syntax/parse.ts';
import { textOf, type SourceFile } from '../../language/syntax/source.ts';
import { refuse } from './change.ts';
import { validName } from './names.ts';
import type { OperationOutline } from './outline.ts';
import { indented } from './text-edit.ts';

export function parsed<Syntax>(parse: (file: SourceFile) => Parsed<Syntax>, text: string): Syntax {
  const { syntax, diagnostics } = parse({ path: 'edit', text });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error ? refuse(error.message) : syntax;
}

export function expressionText(typed: string): string {
  if (typed.trim() === '') refuse('Type an expression.');
  parsed(parseExpression, typed);
  return typed.trim().replace(/;+$/, '');
}

/** From `begin` to `end`, for a line that starts with `indent`. */
export function blockText(typed: string, indent: string, step: string): string {
  const { statements } = parsed(parseStatement, typed);
  if (statements.length === 1 && statements[0].kind === 'block') return typed.trim();
  return `begin\n${indented(typed.trimEnd().replace(/^\s*\n/, ''), indent + step)}\n${indent}end`;
}

function soleMember<List extends 'attributes' | 'operations'>(
  list: List & SectionName,
  text: string,
  example: string,
): ClassSyntax[List][number] {
  const { syntax, diagnostics } = parseModel({ path: 'edit', text: `model M class C ${list}\n${text}\nend` });
  const [declaration] = syntax.declarations;
  const member = declaration?.kind === 'class' ? declaration[list].at(0) : undefined;
  const isSound = diagnostics.every(({ severity }) => severity !== 'error');
  return member && isSound && textOf(member.range) === text ? member : refuse(`Write it like this: ${example}`);
}

export interface TypedAttribute {
  readonly name: string;
  readonly type?: string;
  readonly value?: { readonly clause: 'init' | 'derive'; readonly expression: string };
}

/** UML's notation: `name`, `name : Type`, `name : Type = first value`, `/name : Type = derived value`. */
export function readAttribute(typed: string): TypedAttribute {
  const [, slash, declared, keyword, value] = /^\s*(\/?)(.*?)(?:(?:\s(init|derived?)\s*)?=(.*))?$/s.exec(typed) ?? [];
  const name = validName(declared.split(':')[0]);
  const clause = slash || keyword?.startsWith('derive') ? 'derive' : 'init';
  return {
    name,
    type: declared.includes(':')
      ? textOf(soleMember('attributes', declared.trim(), 'age : Integer').type.range)
      : undefined,
    value: value === undefined ? undefined : { clause, expression: expressionText(value) },
  };
}

export type TypedOperation = Pick<OperationOutline, 'name' | 'resultType'> &
  Partial<Pick<OperationOutline, 'parameters'>>;

/** `name`, or `name(parameter : Type) : Type`. */
export function readOperation(typed: string): TypedOperation {
  const name = validName(typed.split(/[(:]/)[0]);
  if (name === typed.trim()) return { name };
  const example = 'deposit(amount : Integer) : Boolean';
  const { parameters, resultType, signature, range } = soleMember('operations', typed.trim(), example);
  if (signature.end !== range.end) refuse('Give the signature alone. Bodies and conditions have fields of their own.');
  return {
    name,
    parameters: parameters.map(({ name, type }) => ({
      name: name.text,
      type: type ? textOf(type.range) : refuse(`Give '${name.text}' a type.`),
    })),
    resultType: resultType && textOf(resultType.range),
  };
}

/** `name : Type, ...`. */
export function qualifiersText(typed: string): string {
  const { syntax, diagnostics } = parseModel({ path: 'edit', text: `model M class C operations q(${typed}) end` });
  const [declaration] = syntax.declarations;
  const parameters = (declaration?.kind === 'class' && declaration.operations.at(0)?.parameters) || [];
  const text = parameters.map(({ range }) => textOf(range)).join(', ');
  const isWhole = text.replace(/\s/g, '') === typed.replace(/\s/g, '');
  const isSound =
    isWhole && parameters.every(({ type }) => type) && diagnostics.every((one) => one.severity !== 'error');
  return isSound ? text : refuse('Write qualifiers like this: row : Integer, seat : String');
}

export function multiplicityText(typed: string): string {
  const text = typed.replace(/[\s[\]]/g, '');
  const isSound = text.split(',').every((interval) => /^(\d+\.\.)?(\d+|\*)$/.test(interval));
  return isSound ? text : refuse('Write a multiplicity like 1, 0..1, 1..* or *.');
}
