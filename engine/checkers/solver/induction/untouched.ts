// Invariants that a call cannot change, as it writes nothing that they read. That needs no evaluation, so it also holds
// for those that the encoding cannot follow to their end.
import type { Expression } from '../../../language/model/ir.ts';
import type { Association, Field, Model, Operation } from '../../../language/model/model.ts';
import { implementationsOf, operandsOf } from '../../../language/model/walk.ts';
import type { SymState } from '../encode/state.ts';
import type { Setting } from '../problem/setting.ts';

const expressionsIn = ({ query, pre, post }: Operation): (Expression | undefined)[] => [
  query,
  ...[...pre, ...post].map(({ expression }) => expression),
];

/** What a call may change, where it makes and destroys no object. */
export interface Changes {
  readonly field: (field: Field) => boolean;
  readonly association: (association: Association) => boolean;
}

export function isUntouched(model: Model, root: Expression, changes: Changes): boolean {
  const associations = [...model.associations.values()];
  const reached = new Set([root]);
  const add = (further: readonly (Expression | undefined)[]): void =>
    further.forEach((each) => each && reached.add(each));
  for (const node of reached) {
    add(operandsOf(node));
    if (node.kind === 'query') add([node.operation, ...implementationsOf(node.operation)].flatMap(expressionsIn));
    if (node.kind === 'construct' && node.dataType.construction) add(expressionsIn(node.dataType.construction));
    if (node.kind === 'attribute') add([node.attribute.derive]);
    if (node.kind === 'navigate' || node.kind === 'linkObjects' || node.kind === 'participant') {
      const { association } = node.kind === 'participant' ? node.to : node.from;
      const sources = association.isPlain ? [association] : associations;
      if (sources.some(changes.association)) return false;
      add(sources.flatMap(({ ends }) => ends.map(({ derive }) => derive)));
    }
    const field =
      node.kind === 'attribute' ? node.attribute.field : node.kind === 'inState' && node.state.machine.field;
    if (field && changes.field(field)) return false;
  }
  return true;
}

export function untouchedInvariants({ model }: Setting, before: SymState, after: SymState): Set<string> {
  if ([...after.objects].some(([object, exists]) => exists !== before.exists(object))) return new Set();
  const changesLinks = after.associations().some((each) => after.peekLinks(each) !== before.peekLinks(each));
  const changes: Changes = {
    field: (field) => after.cells.get(field) !== before.cells.get(field),
    association: () => changesLinks,
  };
  const untouched = model.invariants.filter(
    ({ context, expression }) => context.nature !== 'dataType' && isUntouched(model, expression, changes),
  );
  return new Set(untouched.map((each) => each.qualifiedName));
}
