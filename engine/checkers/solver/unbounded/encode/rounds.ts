// A loop whose rounds are independent: none writes what another reads, and two that write one field write the same.
// One round then stands for all, in any order.
import type { Association, Field } from '../../../../language/model/model.ts';
import { same } from '../../smt/arithmetic.ts';
import { exists, substitution, variable } from '../../smt/binders.ts';
import { Unsupported } from '../../smt/ledger.ts';
import { and, type Formula, type Node, not, some } from '../../smt/terms.ts';
import { onlyItem } from '../logic/choice.ts';
import { differ, equal } from '../logic/families.ts';
import { forEach, simplified, variablesInScope } from '../logic/scope.ts';
import { type Family, substituted, type Val } from '../logic/value.ts';
import { dropLinks, overlap } from './links.ts';
import { type Access, holder, linkValue, type OpenState } from './state.ts';

interface Round {
  readonly item: Family;
  readonly after: OpenState;
  /** Their variables begin with those of the item, and their guards include its guard. */
  readonly accesses: readonly Access[];
}

function renamed({ place, objects, variables, guard, written }: Access): Access {
  const fresh = variables.map(({ sort }) => variable(sort));
  const apply = substitution(variables, fresh);
  return {
    ...{ place, variables: fresh, guard: apply(guard) },
    objects: objects.map((each) => each && apply(each)),
    written: written && 'value' in written ? { value: substituted(written.value, apply) } : written,
  };
}

function interference(first: Round, second: Round): Formula {
  const clash = (write: Access, other: Access): Formula => {
    const { length } = first.item.variables;
    const isApart = first !== second || differ(write.variables.slice(0, length), other.variables.slice(0, length));
    const [a, b] = [write, other].map(({ written }) => (written && 'value' in written ? written.value : undefined));
    const variables = [...write.variables, ...other.variables];
    const agrees = a !== undefined && b !== undefined && isComparable(a) && isComparable(b) && equal(a, b);
    return exists(
      variables,
      and(write.guard, other.guard, isApart, overlap(write.objects, other.objects), not(agrees)),
    );
  };
  return some(
    first.accesses
      .filter(({ written }) => written)
      .flatMap((write) =>
        second.accesses.filter(({ place }) => place === write.place).map((other) => clash(write, renamed(other))),
      ),
  );
}

/** Whether its equality is exact. */
const isComparable = (value: Val): boolean =>
  value.kind === 'parts'
    ? value.parts.every(isComparable)
    : value.kind !== 'items' ||
      value.families.length === 0 ||
      (value.collection === 'Set' && value.families.every((each) => isComparable(each.value)));

function applyWrites(state: OpenState, field: Field, rounds: readonly Round[]): void {
  const writers = rounds.map(({ item: { variables }, after, accesses }) => {
    const hits = accesses
      .filter(({ place, written }) => place === field && written)
      .map((each) =>
        exists(each.variables.slice(variables.length), and(each.guard, same(holder(), each.objects[0] as Node))),
      );
    return simplified({ variables, guard: some(hits), value: after.cell(field) });
  });
  state.cells.set(field, onlyItem(writers, state.cell(field)));
}

function applyLinks(state: OpenState, association: Association, rounds: readonly Round[]): void {
  const [removals, inserted]: [Access[], Family[]] = [[], []];
  for (const { accesses } of rounds) {
    const earlier = inserted.length;
    for (const access of accesses) {
      const { place, written, variables, guard, objects } = access;
      if (place !== association || !written || 'value' in written) continue;
      if (written.isInserted)
        inserted.push({ variables, guard, value: linkValue(objects as Node[]), rank: written.rank });
      else if (inserted.length === earlier) removals.push(access);
      else throw new Unsupported('a loop that deletes a link after it has inserted one');
    }
  }
  dropLinks(state, association, (linked) =>
    some(removals.map(({ variables, guard, objects }) => exists(variables, and(guard, overlap(objects, linked))))),
  );
  state.links.set(association, [...state.linksOf(association), ...inserted]);
}

/** Changes the state as the rounds do. Gives the condition under which they are not independent, and that is wrong. */
export function runRounds(
  state: OpenState,
  families: readonly Family[],
  work: (state: OpenState, item: Val) => void,
): Formula {
  const outer = variablesInScope();
  const rounds = forEach(families, (item): Round => {
    const noted: Access[] = [];
    const after = state.copy({ accesses: noted });
    work(after, item.value);
    const accesses = noted.map((each) => ({
      ...each,
      variables: each.variables.slice(outer.length),
      guard: and(item.guard, each.guard),
    }));
    return { item, after, accesses };
  });
  const accesses = rounds.flatMap((round) => round.accesses);
  for (const place of new Set(accesses.filter(({ written }) => written).map((each) => each.place))) {
    if ('ends' in place) applyLinks(state, place, rounds);
    else applyWrites(state, place, rounds);
  }
  state.accesses?.push(...accesses.map((each) => ({ ...each, variables: [...outer, ...each.variables] })));
  return some(rounds.flatMap((first) => rounds.map((second) => interference(first, second))));
}
