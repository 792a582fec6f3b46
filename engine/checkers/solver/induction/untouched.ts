// Invariants that a call cannot change, as it writes nothing that they read. That needs no evaluation, so it also holds
// for those that the encoding cannot follow to their end.
import type { Expression } from '../../../language/model/ir.ts';
import type { Operation } from '../../../language/model/model.ts';
import { implementationsOf, operandsOf } from '../../../language/model/walk.ts';
import type { SymState } from '../encode/state.ts';
import type { Setting } from '../problem/setting.ts';

const expressionsIn = ({ query, pre, post }: Operation): (Expression | undefined)[] => [
  query,
  ...[...pre, ...post].map(({ expression }) => expression),
];

export function untouchedInvariants({ model }: Setting, before: SymState, after: SymState): Set<string> {
  if ([...after.objects].some(([object, exists]) => exists !== before.exists(object))) return new Set();
  const keepsLinks = after.associations().every((each) => after.peekLinks(each) === before.peekLinks(each));
  const derivedEnds = [...model.associations.values()].flatMap(({ ends }) => ends.map(({ derive }) => derive));

  function isUntouched(root: Expression): boolean {
    const reached = new Set([root]);
    const add = (further: readonly (Expression | undefined)[]): void =>
      further.forEach((each) => each && reached.add(each));
    for (const node of reached) {
      add(operandsOf(node));
      if (node.kind === 'query') add([node.operation, ...implementationsOf(node.operation)].flatMap(expressionsIn));
      if (node.kind === 'construct' && node.dataType.construction) add(expressionsIn(node.dataType.construction));
      if (node.kind === 'attribute') add([node.attribute.derive]);
      if (node.kind === 'navigate' || node.kind === 'linkObjects' || node.kind === 'participant') {
        if (!keepsLinks) return false;
        add(derivedEnds);
      }
      const field =
        node.kind === 'attribute' ? node.attribute.field : node.kind === 'inState' && node.state.machine.field;
      if (field && after.cells.get(field) !== before.cells.get(field)) return false;
    }
    return true;
  }

  return new Set(model.invariants.filter((each) => isUntouched(each.expression)).map((each) => each.qualifiedName));
}
