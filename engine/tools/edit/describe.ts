import { typeName } from '../../language/model/conformance.ts';
import type * as Checked from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import { textOf, type Range } from '../../language/syntax/source.ts';
import { bodyIn } from '../../language/syntax/switched-off-body.ts';
import type * as Plain from './outline.ts';
import { withCommentAfter } from './text-edit.ts';

const spanOf = ({ file, start, end }: Range): Plain.Span => ({ file: file.path, start, end });

const declared = ({ name, range }: Checked.Element): Plain.Declared => ({ name, span: spanOf(range) });

const codeOf = ({ range }: { range: Range }): Plain.Code => ({ text: textOf(range), span: spanOf(range) });

const typed = ({ name, type }: { name: string; type: Type }): Plain.TypedName => ({ name, type: typeName(type) });

const namesOf = (elements: Iterable<{ name: string }>): string[] => Array.from(elements, ({ name }) => name);

const commentAfter = (range: Range): string =>
  range.file.text.slice(range.end, withCommentAfter(range.file.text, range).end);

const constraintOutline = (constraint: Checked.Invariant | Checked.Condition): Plain.ConstraintOutline => ({
  ...declared(constraint),
  expression: codeOf(constraint.expression),
  comment: commentAfter(constraint.expression.range),
});

function operationOutline(operation: Checked.Operation): Plain.OperationOutline {
  const off = operation.switchedOffBody;
  const own = (conditions: readonly Checked.Condition[]) =>
    conditions.filter((condition) => condition.operation === operation).map(constraintOutline);
  return {
    ...declared(operation),
    parameters: operation.parameters.map(typed),
    resultType: operation.result && typeName(operation.result.type),
    query: operation.query && codeOf(operation.query),
    body: operation.body && codeOf(operation.body),
    switchedOffBody: off && { text: bodyIn(off), span: spanOf(off) },
    pre: own(operation.pre),
    post: own(operation.post),
  };
}

export const machineOutline = (machine: Checked.StateMachine): Plain.MachineOutline => ({
  ...declared(machine),
  states: machine.states.map((state) => ({
    ...declared(state),
    kind: state.kind,
    invariant: state.invariant && textOf(state.invariant.range),
  })),
  transitions: machine.transitions.map(({ range, source, target, operation, guard, post }) => ({
    span: spanOf(range),
    source: source.name,
    target: target.name,
    operation: operation?.name,
    guard: guard && textOf(guard.range),
    post: post && textOf(post.range),
  })),
});

const classOutline = (checked: Checked.Class, model: Checked.Model): Plain.ClassOutline => ({
  ...declared(checked),
  nature: checked.nature,
  isAbstract: checked.isAbstract,
  isAssociationClass: checked.association !== undefined,
  parents: namesOf(checked.parents),
  ancestors: namesOf(checked.ancestors),
  attributes: checked.ownAttributes.map((attribute) => ({
    ...declared(attribute),
    type: typeName(attribute.type),
    init: attribute.init && codeOf(attribute.init),
    derive: attribute.derive && codeOf(attribute.derive),
  })),
  operations: checked.ownOperations.map(operationOutline),
  invariants: model.invariants.filter(({ context }) => context === checked).map(constraintOutline),
  stateMachines: checked.stateMachines.filter(({ owner }) => owner === checked).map(machineOutline),
});

function intervalText({ lower, upper }: Checked.Multiplicity[number]): string {
  if (upper === Infinity) return lower === 0 ? '*' : `${lower}..*`;
  return lower === upper ? `${lower}` : `${lower}..${upper}`;
}

const endOutline = (end: Checked.AssociationEnd): Plain.EndOutline => ({
  ...declared(end),
  class: end.class.name,
  multiplicity: end.multiplicity.map(intervalText).join(','),
  isOrdered: end.isOrdered,
  isUnion: end.isUnion,
  isDerived: end.derive !== undefined,
  qualifiers: end.qualifiers.map(typed),
  subsets: namesOf(end.subsets),
  redefines: namesOf(end.redefines),
});

export const outlineOf = (model: Checked.Model): Plain.Outline => ({
  ...declared(model),
  enumerations: [...model.enumerations.values()].map((each) => ({
    ...declared(each),
    literals: namesOf(each.literals),
  })),
  classes: [...model.classes.values()].map((each) => classOutline(each, model)),
  associations: [...model.associations.values()].map((association) => ({
    ...declared(association),
    kind: association.kind,
    isAssociationClass: association.associationClass !== undefined,
    isDerived: association.isDerived,
    ends: association.ends.map(endOutline),
  })),
});
