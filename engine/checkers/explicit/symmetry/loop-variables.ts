// The variables that a loop sets. A total gathers from all passes; any other must not outlive its pass, as the order
// of the passes would then decide its value.
import { canMatter } from '../../../execution/steps/reach.ts';
import type { Statement, StatementOf, Variable } from '../../../language/model/ir.ts';
import type { Operation } from '../../../language/model/model.ts';
import { expressionsOf, subexpressions, substatements } from '../../../language/model/walk.ts';
import { accumulates, isPile, mentions } from './folds.ts';

type Loop = StatementOf<'for'>;

/** A slot is used again once its variable is out of scope. */
export const keyOf = ({ slot, name }: Variable): string => `${slot} ${name}`;

export function variableSetBy(node: Statement): Variable | undefined {
  if (node.kind === 'assign' || node.kind === 'for') return node.variable;
  return node.kind === 'create' || node.kind === 'call' ? node.into : undefined;
}

/** Whether one statement adds to the variable, and no other of the loop looks at it or sets it. */
function isTotal(statement: Statement, all: readonly Statement[]): boolean {
  if (statement.kind !== 'assign' || !accumulates(statement.value, statement.variable)) return false;
  const { variable } = statement;
  const uses = (other: Statement): boolean =>
    variableSetBy(other)?.slot === variable.slot || expressionsOf(other).some((root) => mentions(root, variable));
  return all.every((other) => other === statement || !uses(other));
}

function variablesOfOnePass({ body }: Loop): string[] {
  const all = substatements(body).filter(canMatter);
  const set = all
    .filter((node) => node.kind !== 'for' && !isTotal(node, all))
    .flatMap((node) => variableSetBy(node) ?? []);
  return set.map(keyOf);
}

/** By variable: the loop from an unknown pass of which its value may come. */
type Leftovers = ReadonlyMap<string, Loop>;

const without = (leftovers: Leftovers, variables: readonly Variable[]): Leftovers =>
  new Map([...leftovers].filter(([key]) => !variables.some((variable) => keyOf(variable) === key)));

/** A loop over unordered objects that leaves a value which a later pass, or what follows the loop, reads. */
export function loopThatLeaks({ body, result }: Operation): Loop | undefined {
  let leaking: Loop | undefined;
  const after = (node: Statement, before: Leftovers): Leftovers => {
    const check = (leftovers: Leftovers): void => {
      for (const each of canMatter(node) ? expressionsOf(node).flatMap(subexpressions) : [])
        if (each.kind === 'variable') leaking ??= leftovers.get(keyOf(each.variable));
    };
    check(before);
    const set = variableSetBy(node);
    switch (node.kind) {
      case 'block':
        return node.statements.reduce((leftovers, each) => after(each, leftovers), without(before, node.declared));
      case 'if':
        return new Map([...after(node.then, before), ...(node.else ? after(node.else, before) : before)]);
      case 'for':
      case 'while': {
        const own =
          node.kind === 'for' && isPile(node.source.type)
            ? variablesOfOnePass(node).map((key) => [key, node] as const)
            : [];
        const pass = (leftovers: Leftovers): Leftovers =>
          new Map([...leftovers, ...after(node.body, without(leftovers, set ? [set] : []))]);
        const leftovers = pass(pass(new Map([...before, ...own])));
        if (node.kind === 'while') check(leftovers);
        return leftovers;
      }
      default:
        return without(before, set ? [set] : []);
    }
  };
  const atEnd = body && after(body, new Map());
  return leaking ?? (result && atEnd?.get(keyOf(result)));
}
