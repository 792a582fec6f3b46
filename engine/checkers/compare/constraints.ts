// Which constraints differ between two versions of a model.
import type { Condition, Invariant, Model, Multiplicity } from '../../language/model/model.ts';
import { textOf } from '../../language/syntax/source.ts';
import type { ConstraintChange, ConstraintChanges, ConstraintKind } from './comparison.ts';
import { meaningOf } from './text.ts';

interface Constraint {
  readonly kind: ConstraintKind;
  readonly owner: string;
  readonly name: string;
  /** If not, it has a name by its place, which another's coming or going changes. */
  readonly isNamed: boolean;
  readonly text: string;
  /** Equal where only layout and comments differ. */
  readonly meaning: string;
}

function declared(kind: ConstraintKind, owner: string, element: Invariant | Condition, header = ''): Constraint {
  const { name, nameRange, expression } = element;
  const meaning = header + meaningOf(expression.range);
  return { kind, owner, name, isNamed: textOf(nameRange) === name, text: textOf(expression.range), meaning };
}

const multiplicityText = (multiplicity: Multiplicity): string =>
  multiplicity
    .map(({ lower, upper }) => (lower === upper ? `${lower}` : `${lower}..${upper === Infinity ? '*' : upper}`))
    .join(', ');

function constraintsOf(model: Model): Constraint[] {
  const invariants = model.invariants.map((invariant) => {
    const { context, isExistential, variables } = invariant;
    const header = `${isExistential} ${variables.map(({ name }) => name).join()}`;
    return declared('invariant', context.name, invariant, header);
  });
  const conditions = [...model.classes.values()]
    .flatMap(({ ownOperations }) => ownOperations)
    .flatMap((operation) => {
      const owner = `${operation.owner.name}::${operation.name}`;
      return (['pre', 'post'] as const).flatMap((when) =>
        operation[when]
          .filter((condition) => condition.operation === operation)
          .map((condition) => declared(`${when}condition`, owner, condition)),
      );
    });
  const multiplicities = [...model.associations.values()]
    .flatMap(({ ends }) => ends)
    .map(({ association, name, multiplicity }): Constraint => {
      const text = multiplicityText(multiplicity);
      return { kind: 'multiplicity', owner: association.name, name, isNamed: true, text, meaning: text };
    });
  return [...invariants, ...conditions, ...multiplicities];
}

/** Pairs constraints with equal keys, each at most once, and takes the pairs out of both sets. */
function takePairs(before: Set<Constraint>, after: Set<Constraint>, keyOf: (constraint: Constraint) => string) {
  const waiting = new Map<string, Constraint[]>();
  const fullKey = (constraint: Constraint) => `${constraint.kind} ${constraint.owner} ${keyOf(constraint)}`;
  for (const constraint of after)
    waiting.set(fullKey(constraint), [...(waiting.get(fullKey(constraint)) ?? []), constraint]);
  return [...before].flatMap((old) => {
    const now = waiting.get(fullKey(old))?.shift();
    if (!now) return [];
    before.delete(old);
    after.delete(now);
    return [{ old, now }];
  });
}

export function compareConstraints(a: Model, b: Model): ConstraintChanges {
  const [before, after] = [new Set(constraintsOf(a)), new Set(constraintsOf(b))];
  takePairs(before, after, ({ isNamed, name, meaning }) => `${isNamed ? name : ''}: ${meaning}`);
  const pairs = takePairs(before, after, ({ name }) => name);

  const about = ({ owner, name, kind }: Constraint) => ({ name: `${owner}::${name}`, kind });
  const added = [...after].map((now): ConstraintChange => ({ ...about(now), after: now.text }));
  const removed = [...before].map((old): ConstraintChange => ({ ...about(old), before: old.text }));
  const changed = pairs.map(({ old, now }): ConstraintChange => ({ ...about(now), before: old.text, after: now.text }));
  const names = (changes: ConstraintChange[]) => changes.map(({ name }) => name);
  return {
    added: names(added),
    removed: names(removed),
    changed: names(changed),
    details: [...added, ...removed, ...changed],
  };
}
