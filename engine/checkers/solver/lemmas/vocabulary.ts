// What lemmas can say: simple conditions on an object, or on an object and one more thing.
import { frameOf } from '../../../execution/contracts/frame.ts';
import { checkExpression } from '../../../language/check/check.ts';
import { conformsTo, sameType } from '../../../language/model/conformance.ts';
import type { Expression, Variable } from '../../../language/model/ir.ts';
import type { Class, Model } from '../../../language/model/model.ts';
import { elementOf, type Type } from '../../../language/model/types.ts';
import { subexpressions } from '../../../language/model/walk.ts';
import { operationsOf } from '../induction/table.ts';
import { isUntouched } from '../induction/untouched.ts';
import type { Setting } from '../problem/setting.ts';
import { conditionsOver, numbersIn, type Term } from './conditions.ts';

/** The lemmas `context C inv: ...`, or `context C inv: range->forAll(name | ...)`. */
export interface Topic {
  readonly context: Class;
  readonly other?: { readonly name: string; readonly text: string; readonly range: Expression };
  /** `self` is in slot 0, and the other thing in slot 1. */
  readonly atoms: readonly Expression[];
  /** The atoms from here on speak of the other thing. */
  readonly firstOfOther: number;
}

/** That a collection has two items is seldom more than a fact about the start state, and misleads in a small scope. */
export const isWorthDenying = (atom: Expression): boolean =>
  !(
    atom.kind === 'library' &&
    atom.operation.name === '<=' &&
    atom.args[0].kind === 'library' &&
    atom.args[0].operation.name === 'size'
  );

const mostAtoms = 48;

const isObjectType = (type: Type): type is Class => type.kind === 'class' && type.nature === 'class';

const variableOf = (name: string, type: Type, slot: number, { range }: Class): Variable => ({
  name,
  type,
  slot,
  range,
});

const checked = (model: Model, text: string, variables: readonly Variable[]): Expression | undefined =>
  checkExpression(model, { path: 'lemma', text }, { variables }).expression;

function memberNames(model: Model, type: Type): string[] {
  if (type.kind === 'tuple') return type.parts.map(({ name }) => name);
  if (type.kind !== 'class') return [];
  const roles = [...model.associations.values()].flatMap(({ ends, associationClass }) =>
    ends.filter((to) =>
      ends.some((from) => (from !== to && type.ancestors.has(from.class)) || type === associationClass),
    ),
  );
  return [...type.attributes.keys(), ...roles.map(({ name }) => name)];
}

/** A variable, its members, and those of the single objects among them. */
function termsFrom(model: Model, root: Variable, variables: readonly Variable[], depth: number): Term[] {
  const membersOf = ({ text, type }: Term): Term[] =>
    memberNames(model, type).flatMap((name) => {
      const member = checked(model, `${text}.${name}`, variables);
      return member ? { text: `${text}.${name}`, type: member.type } : [];
    });
  const own = { text: root.name, type: root.type };
  const members = membersOf(own);
  const further = depth > 1 ? members.filter(({ type }) => isObjectType(type)).flatMap(membersOf) : [];
  return [own, ...members, ...further.filter(({ type }) => !isObjectType(type))];
}

function aboutOne({ text, type }: Term): string[] {
  const isRoot = !text.includes('.');
  if (type.kind === 'Boolean') return [text];
  if (type.kind === 'enumeration') return type.literals.map(({ name }) => `${text} = ${type.name}::${name}`);
  if (type.kind === 'collection') return [`${text}->notEmpty()`];
  if (!isObjectType(type)) return [];
  const states = type.stateMachines.flatMap((machine) => machine.states).filter(({ kind }) => kind !== 'initial');
  return [...(isRoot ? [] : [`${text}.isDefined()`]), ...states.map(({ name }) => `${text}.oclInState(${name})`)];
}

function aboutTwo(a: Term, b: Term, isInOrder: boolean): string[] {
  if (a.type.kind === 'collection') return conformsTo(b.type, a.type.element) ? [`${a.text}->includes(${b.text})`] : [];
  const isComparable = isObjectType(a.type) || a.type.kind === 'enumeration' || a.type.kind === 'String';
  return isInOrder && isComparable && (conformsTo(a.type, b.type) || conformsTo(b.type, a.type))
    ? [`${a.text} = ${b.text}`]
    : [];
}

function aboutAmounts(terms: readonly Term[], constants: readonly number[]): string[] {
  const numbers = terms.filter(({ type }) => type.kind === 'Integer' || type.kind === 'Real').map(({ text }) => text);
  const collections = terms.filter(({ type }) => type.kind === 'collection');
  const comparisons = (a: string, b: string | number): string[] => [`${a} = ${b}`, `${a} <= ${b}`, `${a} >= ${b}`];
  return [
    ...numbers.flatMap((a, index) => [constants[0], ...numbers.slice(index + 1)].flatMap((b) => comparisons(a, b))),
    ...collections.flatMap((a) => [
      `${a.text}->size() <= 1`,
      ...collections.filter((b) => a !== b && sameType(a.type, b.type)).map((b) => `${a.text}->includesAll(${b.text})`),
      ...numbers.map((number) => `${number} = ${a.text}->size()`),
    ]),
    ...numbers.flatMap((a) => constants.slice(1).flatMap((b) => comparisons(a, b))),
  ];
}

/**
 * An invariant narrows what a call without a body may do. So a lemma is a fact about the model only if such calls
 * cannot change it.
 */
function isBeyondContracts(setting: Setting, expression: Expression): boolean {
  const { model } = setting;
  return operationsOf(setting)
    .filter(({ body }) => !body)
    .map((operation) => frameOf(model, operation))
    .every(
      ({ attributes, associations, creates }) =>
        creates.size === 0 &&
        [...associations].every(({ associationClass }) => !associationClass) &&
        isUntouched(model, expression, {
          field: ({ holds }) => holds.kind !== 'attribute' || attributes.has(holds.attribute),
          association: (each) => associations.has(each),
        }),
    );
}

function atomsOver(setting: Setting, variables: readonly Variable[], terms: readonly Term[]): Expression[] {
  const { model } = setting;
  const texts = new Set([
    ...terms.flatMap(aboutOne),
    ...conditionsOver(
      model,
      terms.filter(({ text }) => text.split('.').length <= 2),
    ),
    ...terms.flatMap((a, first) => terms.flatMap((b, second) => (a === b ? [] : aboutTwo(a, b, first < second)))),
    ...aboutAmounts(terms, numbersIn(model)),
  ]);
  return [...texts]
    .flatMap((text) => checked(model, text, variables) ?? [])
    .filter((atom) => atom.type.kind === 'Boolean' && isBeyondContracts(setting, atom));
}

function nameFor(type: Type): string {
  const initial = 'name' in type ? type.name[0].toLowerCase() : type.kind === 'tuple' ? 't' : 'n';
  return /[a-z]/.test(initial) ? initial : 'x';
}

function topicWith(setting: Setting, self: Variable, own: Topic, text: string, depth: number): Topic[] {
  const { model } = setting;
  const range = checked(model, text, [self]);
  if (!range || !isBeyondContracts(setting, range)) return [];
  const type = elementOf(range.type);
  const other = variableOf(nameFor(type), type, 1, own.context);
  const variables = [self, other];
  const terms = [...termsFrom(model, self, variables, depth), ...termsFrom(model, other, variables, 1)];
  const speaksOfOther = (atom: Expression): boolean =>
    subexpressions(atom).some((node) => node.kind === 'variable' && node.variable.slot === other.slot);
  const atoms = [...own.atoms, ...atomsOver(setting, variables, terms).filter(speaksOfOther).slice(0, mostAtoms)];
  return [{ context: own.context, other: { name: other.name, text, range }, atoms, firstOfOther: own.atoms.length }];
}

/** `single` speaks of one object, `member` also of an item of one of its collections or of a sibling, and `pair` of any second object. */
export type Reach = 'single' | 'member' | 'pair';

export function topicsOf(setting: Setting): Record<Reach, Topic[]> {
  const { model } = setting;
  const classes = [...new Set(model.classes.values())].filter(isObjectType);
  const topics: Record<Reach, Topic[]> = { single: [], member: [], pair: [] };
  for (const [place, context] of classes.entries()) {
    const self = variableOf('self', context, 0, context);
    const terms = termsFrom(model, self, [self], 2);
    const atoms = atomsOver(setting, [self], terms).slice(0, mostAtoms);
    const own = { context, atoms, firstOfOther: 0 };
    topics.single.push(own);
    const add = (reach: Reach, range: string, depth: number): void =>
      void topics[reach].push(...topicWith(setting, self, own, range, depth));
    for (const { text, type } of terms.filter((term) => term.type.kind === 'collection')) {
      if (text.split('.').length === 2) add('member', text, 2);
      else if (elementOf(type) === context) add('member', `${text}->excluding(self)`, 2);
    }
    for (const other of classes.slice(place))
      add('pair', `${other.name}.allInstances${other === context ? '->excluding(self)' : ''}`, 1);
  }
  return topics;
}
