// Edits of invariants, preconditions and postconditions.
import type { ActionOf } from './action.ts';
import type { Change } from './change.ts';
import { indentStep, insertAfter, insertDeclaration, insertMember, insertWithin } from './insert.ts';
import {
  checkedClass,
  checkedOperation,
  classesIn,
  contextsIn,
  contextsOf,
  findConstraint,
  findOperation,
} from './locate.ts';
import { numberedName, validName } from './names.ts';
import type { Subject } from './subject.ts';
import { indented, replace, startsLine, type TextEdit, withCommentAfter } from './text-edit.ts';
import { expressionText } from './typed-text.ts';

function constraintText(subject: Subject, keyword: string, name: string, typed: string): string {
  const expression = expressionText(typed);
  return `${keyword} ${name}:${expression.includes('\n') ? `\n${indented(expression, indentStep(subject))}` : ` ${expression}`}`;
}

/** It joins the other invariants of the class, inside the class or outside. */
function insertInvariant(subject: Subject, owner: string, lines: string): TextEdit {
  const declared = classesIn(subject.syntax).find(({ name }) => name.text === owner);
  const context = contextsIn(subject.syntax)
    .filter((each) => each.kind === 'classContext')
    .findLast((each) => each.class.text === owner && each.variables.length === 0);
  const last = context?.invariants.at(-1);
  if (context && last && !declared?.invariants.length) {
    return startsLine(subject.file.text, last.range.start)
      ? insertAfter(subject, last.range, lines)
      : insertAfter(subject, context.range, `context ${owner} ${lines}`);
  }
  if (declared) return insertMember(subject, declared, 'constraints', lines);
  return insertDeclaration(subject, 'constraints', `constraints\ncontext ${owner} ${lines}`);
}

export function addInvariant(subject: Subject, { owner, expression, ...action }: ActionOf<'addInvariant'>): Change {
  checkedClass(subject, owner);
  const isTaken = (name: string) => subject.model.invariants.some((invariant) => invariant.name === name);
  const name = validName(action.name ?? numberedName('inv', isTaken));
  return {
    edits: [insertInvariant(subject, owner, constraintText(subject, 'inv', name, expression))],
    created: [{ kind: 'invariant', owner, name }],
  };
}

export function addCondition(
  subject: Subject,
  { target, when, expression, ...action }: ActionOf<'addCondition'>,
): Change {
  const operation = checkedOperation(subject, target);
  const isTaken = (name: string) => operation[when].some((condition) => condition.name === name);
  const name = validName(action.name ?? numberedName(when, isTaken));
  const lines = constraintText(subject, when, name, expression);

  const declared = findOperation(subject, target);
  const outside = contextsOf(subject, operation).findLast((context) => context.class.text === target.owner);
  const { conditions, signature } = declared.conditions.length === 0 && outside ? outside : declared;
  const before = conditions.findLast(({ kind }) => kind === 'pre' || when === 'post');
  const head =
    signature === declared.signature ? (declared.body ?? declared.query ?? declared.switchedOffBody)?.range : undefined;
  const edit = before
    ? insertAfter(subject, before.range, lines)
    : insertWithin(subject, signature, (head ?? signature).end, lines);
  return { edits: [edit], created: [{ kind: when, owner: target.owner, operation: target.name, name }] };
}

/** A comment after the expression goes with it. */
export function setExpression(subject: Subject, { target, expression }: ActionOf<'setExpression'>): Change {
  const { text } = subject.file;
  const old = withCommentAfter(text, findConstraint(subject, target).expression.range);
  const code = expressionText(expression);
  // A new comment must not swallow what follows on the line.
  const needsBreak = /--|\/\//.test(code.slice(code.lastIndexOf('\n') + 1)) && /^.*\S/.test(text.slice(old.end));
  return { edits: [replace(old, needsBreak ? `${code}\n` : code)] };
}
