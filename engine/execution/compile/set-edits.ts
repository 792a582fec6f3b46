// Finds the Sets that a model changes item by item, as in `self.sent := self.sent->including(m)`.
import type { Expression, ExpressionOf, StatementOf } from '../../language/model/ir.ts';
import type { Field, Model } from '../../language/model/model.ts';
import { holdsReals } from '../../language/model/type-parts.ts';
import { substatements } from '../../language/model/walk.ts';
import { cached } from '../runtime/cached.ts';

export interface SetEdit {
  readonly operand: Expression;
  readonly isIn: boolean;
  /** The operand is a collection of items, not one. */
  readonly isMany: boolean;
}

const editsByName = new Map([
  ['including', { isIn: true, isMany: false }],
  ['excluding', { isIn: false, isMany: false }],
  ['union', { isIn: true, isMany: true }],
  ['-', { isIn: false, isMany: true }],
]);

/** An assignment as the attribute that it starts from, which is the one assigned, and what it then does to that. */
export function setEditsOf({
  attribute,
  value,
}: StatementOf<'setAttribute'>): { from: ExpressionOf<'attribute'>; edits: SetEdit[] } | undefined {
  const { type } = attribute;
  if (type.kind !== 'collection' || type.collection !== 'Set') return undefined;
  const edits: SetEdit[] = [];
  let from = value;
  while (from.kind === 'library') {
    const edit = editsByName.get(from.operation.name);
    if (!edit || from.args.length !== 2) return undefined;
    edits.unshift({ ...edit, operand: from.args[1] });
    from = from.args[0];
  }
  if (from.kind === 'iterator' && from.iterator === 'reject') {
    edits.unshift({ operand: { ...from, iterator: 'select' }, isIn: false, isMany: true });
    from = from.source;
  }
  return from.kind === 'attribute' && from.attribute === attribute && edits.length > 0 ? { from, edits } : undefined;
}

/** Sets that can hold Reals are left out, as 0 and 0.0 are one item but not one value. */
export const editedSetsOf = cached((model: Model): ReadonlySet<Field> => {
  const statements = [...model.classes.values()]
    .flatMap(({ ownOperations }) => ownOperations)
    .flatMap(({ body }) => (body ? substatements(body) : []));
  return new Set(
    statements.flatMap((node) =>
      node.kind === 'setAttribute' && setEditsOf(node) && !holdsReals(node.attribute.type)
        ? (node.attribute.field ?? [])
        : [],
    ),
  );
});
