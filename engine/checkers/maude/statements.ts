// SOIL as terms that the library runs.
import { redefinitionsOf } from '../../execution/runtime/link-hierarchy.ts';
import type { LinkEnd, Statement, StatementOf } from '../../language/model/ir.ts';
import type { Class } from '../../language/model/model.ts';
import type { Expressions } from './expressions.ts';
import { indented } from './layout.ts';
import { otherEnd } from './terms.ts';

/** The objects come first, then the qualifiers. */
const endsText = (ends: readonly LinkEnd[], code: Expressions): string =>
  code.list([...ends.map(({ object }) => object), ...ends.flatMap(({ qualifiers }) => qualifiers)]);

/** Puts `;` between statements, each of one or more lines. */
export function sequenceOf(statements: readonly (readonly string[])[]): string[] {
  if (statements.length === 0) return ['skip'];
  return statements.flatMap((lines, index) =>
    index < statements.length - 1 ? lines.with(-1, `${lines.at(-1)} ;`) : lines,
  );
}

function creationText({ class: created, name, between, into }: StatementOf<'create'>, code: Expressions): string {
  const head = `${into ? code.variable(into) : 'unused'} := new ${code.terms.classifier(created)}`;
  const ends = ` between(${endsText(between ?? [], code)})`;
  return name ? `${head} named(${code.text(name)})${ends}` : between ? head + ends : head;
}

/** Objects for which a role is redefined can be linked only in the association that redefines it. */
function unlessRedefined({ association, ends }: StatementOf<'insert'>, insertion: string, code: Expressions): string[] {
  const tests = association.ends.flatMap((end) => {
    const { index } = otherEnd(end);
    const isOf = (special: Class): string =>
      `${code.operand(ends[index].object)} -> oclIsKindOf(${code.terms.classifier(special)})`;
    return redefinitionsOf(end).map((special) => isOf(special[index].class));
  });
  return [tests.length > 0 ? `if ${tests.join(' or ')} then fail else ${insertion} end` : insertion];
}

export function statementLines(node: Statement, code: Expressions): string[] {
  const { terms } = code;
  const inner = (statement?: Statement): string[] => indented(statement ? statementLines(statement, code) : ['skip']);
  switch (node.kind) {
    case 'block':
      return sequenceOf([
        ...node.declared.map((variable) => [`${code.variable(variable)} := # null`]),
        ...node.statements.map((statement) => statementLines(statement, code)),
      ]);
    case 'assign':
      return [`${code.variable(node.variable)} := ${code.operand(node.value)}`];
    case 'print':
      return [`unused := ${code.operand(node.value)}`];
    case 'setAttribute': {
      const { field } = node.attribute;
      const feature = field
        ? terms.feature(field)
        : terms.refuse(node.range, 'An assignment to an attribute that is not stored');
      return [`set ${feature} of ${code.operand(node.target)} := ${code.operand(node.value)}`];
    }
    case 'create':
      return [creationText(node, code)];
    case 'destroy':
      return [`${node.target.type.kind === 'collection' ? 'destroyAll' : 'destroy'} ${code.operand(node.target)}`];
    case 'insert':
    case 'delete': {
      const { association } = node;
      const ends = endsText(node.ends, code);
      if (association.isDerived)
        return [terms.refuse(node.range, `A change to the derived association '${association.name}'`)];
      if (node.kind === 'delete') return [`delete(${ends}) from ${terms.association(association)}`];
      if (association.associationClass)
        return [`unused := new ${terms.classifier(association.associationClass)} between(${ends})`];
      return unlessRedefined(node, `insert(${ends}) into ${terms.association(association)}`, code);
    }
    case 'call': {
      const call = `send ${code.operand(node.target)} . ${terms.operation(node.operation)}(${code.list(node.args)})`;
      return [node.into ? `${code.variable(node.into)} := ${call}` : call];
    }
    case 'if':
      return [`if ${code.text(node.condition)} then`, ...inner(node.then), 'else', ...inner(node.else), 'end'];
    case 'for':
      return [`for ${code.variable(node.variable)} in ${code.operand(node.source)} do`, ...inner(node.body), 'end'];
    case 'while':
      return [`while ${code.text(node.condition)} do`, ...inner(node.body), 'end'];
  }
}
