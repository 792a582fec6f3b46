// Edits of attributes and operations.
import type { Operation } from '../../language/model/model.ts';
import type { AttributeSyntax, SignatureSyntax } from '../../language/syntax/model-tree.ts';
import { type Range, textOf } from '../../language/syntax/source.ts';
import { bodyIn, switchedOffBody } from '../../language/syntax/switched-off-body.ts';
import { overrideFamily } from '../assist/symbols.ts';
import type { ActionOf } from './action.ts';
import { type Change, refuse } from './change.ts';
import type { RefOf } from './element.ts';
import { indentStep, insertMember, insertWithin } from './insert.ts';
import {
  checkedClass,
  checkedOperation,
  contextsOf,
  declarationsOf,
  findAttribute,
  findClass,
  findEnumeration,
  findOperation,
  refuseMissing,
} from './locate.ts';
import { featureNames, numberedName } from './names.ts';
import { attributeSignature, operationSignature } from './signature-text.ts';
import type { Subject } from './subject.ts';
import { indentAt, insertAt, removals, replace, type TextEdit, withTrailingComment } from './text-edit.ts';
import { blockText, expressionText, readAttribute, readOperation } from './typed-text.ts';

function freeMember(subject: Subject, owner: string, base: string): string {
  const taken = featureNames(subject.model, checkedClass(subject, owner));
  return numberedName(base, (name) => taken.has(name));
}

export function addAttribute(subject: Subject, { owner, signature }: ActionOf<'addAttribute'>): Change {
  const { name, type = 'String', value } = readAttribute(signature ?? freeMember(subject, owner, 'attribute'));
  const line = attributeSignature({ name, type }) + (value ? ` ${value.clause} = ${value.expression}` : '');
  return {
    edits: [insertMember(subject, findClass(subject, owner), 'attributes', line)],
    created: [{ kind: 'attribute', owner, name }],
  };
}

export function addOperation(subject: Subject, { owner, signature }: ActionOf<'addOperation'>): Change {
  const { name, parameters = [], resultType } = readOperation(signature ?? freeMember(subject, owner, 'operation'));
  const line = operationSignature({ name, parameters, resultType });
  return {
    edits: [insertMember(subject, findClass(subject, owner), 'operations', line)],
    created: [{ kind: 'operation', owner, name }],
  };
}

/** An attribute has a first value or a derived one, so setting one removes the other. */
function valueEdits(text: string, attribute: AttributeSyntax, clause: 'init' | 'derive', typed: string): TextEdit[] {
  const [old, other] = [attribute[clause], attribute[clause === 'init' ? 'derive' : 'init']];
  if (typed.trim() === '') return old ? removals(text, [old.range]) : [];
  const expression = expressionText(typed);
  if (old) return [replace(old.expression.range, expression)];
  if (other) return [replace(other.range, `${clause} = ${expression}`)];
  return [insertAt(attribute.type.range.end, ` ${clause} = ${expression}`)];
}

export const setValue = (subject: Subject, { target, clause, expression }: ActionOf<'setValue'>): Change => ({
  edits: valueEdits(subject.file.text, findAttribute(subject, target), clause, expression),
});

const differs = (range: Range, text: string): boolean => textOf(range).replace(/\s/g, '') !== text.replace(/\s/g, '');

/** All of a signature but its name. */
export function retypeAttribute(subject: Subject, target: RefOf<'attribute'>, signature: string): Change {
  const { type, value } = readAttribute(signature);
  const types = declarationsOf(subject, target).flatMap((declared) => declared.type?.range ?? []);
  return {
    edits: [
      ...types.flatMap((range) => (type && differs(range, type) ? replace(range, type) : [])),
      ...(value ? valueEdits(subject.file.text, findAttribute(subject, target), value.clause, value.expression) : []),
    ],
  };
}

const signaturesOf = (subject: Subject, operation: Operation): SignatureSyntax[] => [
  findOperation(subject, { kind: 'operation', owner: operation.owner.name, name: operation.name }),
  ...contextsOf(subject, operation),
];

/** All of a signature but its name, wherever the text repeats it. */
export function retypeOperation(subject: Subject, target: RefOf<'operation'>, signature: string): Change {
  const { parameters, resultType } = readOperation(signature);
  if (!parameters) return { edits: [] };
  const list = operationSignature({ name: '', parameters });
  const own = findOperation(subject, target);
  const changesList = differs(own.parentheses, list);
  const changesResult = own.resultType ? differs(own.resultType.range, resultType ?? '') : resultType !== undefined;
  const edits = overrideFamily(checkedOperation(subject, target))
    .flatMap((operation) => signaturesOf(subject, operation))
    .flatMap(({ parentheses, signature: whole }) => [
      ...(changesList ? [replace(parentheses, list)] : []),
      ...(changesResult
        ? [replace({ start: parentheses.end, end: whole.end }, resultType ? ` : ${resultType}` : '')]
        : []),
    ]);
  return { edits };
}

export function setBody(subject: Subject, { target, form, text: typed }: ActionOf<'setBody'>): Change {
  const { text } = subject.file;
  const { query, body, switchedOffBody: off, signature, resultType } = findOperation(subject, target);
  const old = (query ?? body ?? off)?.range;
  if (typed.trim() === '') return { edits: old ? removals(text, [old]) : [] };
  if (form === 'query') {
    if (!resultType) refuse(`Give ${target.name} a result type first: a query is an expression with a value.`);
    const expression = expressionText(typed);
    if (query) return { edits: [replace(query.expression.range, expression)] };
    return { edits: [old ? replace(old, `= ${expression}`) : insertAt(signature.end, ` = ${expression}`)] };
  }
  const step = indentStep(subject);
  if (!old) return { edits: [insertWithin(subject, signature, signature.end, blockText(typed, '', step))] };
  const block = blockText(typed, indentAt(text, old.start), step);
  return { edits: [replace(old, off ? switchedOffBody(block) : block)] };
}

export function switchBody(subject: Subject, { target, isOn }: ActionOf<'switchBody'>): Change {
  const { body, switchedOffBody: off } = findOperation(subject, target);
  if (body) return { edits: isOn ? [] : [replace(body.range, switchedOffBody(textOf(body.range)))] };
  if (off) return { edits: isOn ? [replace(off.range, bodyIn(off.range))] : [] };
  return refuse(`${target.name} has no statements to switch on or off.`);
}

export function move(subject: Subject, { target, by }: ActionOf<'move'>): Change {
  const { text } = subject.file;
  const siblings =
    target.kind === 'literal'
      ? findEnumeration(subject, target.owner).literals.map((name) => ({ name, range: name.range }))
      : findClass(subject, target.owner)[target.kind === 'attribute' ? 'attributes' : 'operations'];
  const index = siblings.findIndex(({ name }) => name.text === target.name);
  if (index < 0) refuseMissing(subject, target);
  if (!siblings[index + by]) return { edits: [] };
  return { edits: swap(text, siblings[index].range, siblings[index + by].range) };
}

/** Comments at the ends of the lines go along, where both stand on lines of their own. */
export function swap(text: string, ...pair: [Range, Range]): TextEdit[] {
  const commented = pair.map((range) => withTrailingComment(text, range));
  const endLines = commented.every(({ end }) => end === text.length || text[end] === '\n');
  const [a, b] = endLines ? commented : pair;
  return [replace(a, text.slice(b.start, b.end)), replace(b, text.slice(a.start, a.end))];
}
