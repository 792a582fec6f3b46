import type { Variable } from '../model/ir.ts';

/**
 * - `source`: its properties can be named without it, as those of `self` can.
 * - `constant`: no statement may assign it.
 * - `declared`: it keeps its type.
 * - `inferred`: it has the type of the value that it was last given.
 */
export type BindingRole = 'source' | 'constant' | 'declared' | 'inferred';

/** The variables in scope, innermost first. */
export interface Binding {
  readonly name: string;
  readonly variable: Variable;
  readonly role: BindingRole;
  readonly outer?: Binding;
  /** The next one outwards whose role is `source`. */
  readonly outerSource?: Binding;
  readonly depth: number;
  /** Shared by all that grew from one outermost binding. */
  readonly index: NameIndex;
}

/** The bindings in scope at `innermost`, by name. It moves to where it is asked, which is seldom far. */
interface NameIndex {
  innermost?: Binding;
  readonly byName: Map<string, Binding[]>;
}

export const innermostSource = (binding?: Binding): Binding | undefined =>
  binding?.role === 'source' ? binding : binding?.outerSource;

/** Whatever is called `self` is an implicit source, also an iterator's variable that hides the first one. */
export const bindingOf = (variable: Variable, role: BindingRole, outer?: Binding, name = variable.name): Binding => ({
  name,
  variable,
  role: name === 'self' ? 'source' : role,
  outer,
  outerSource: innermostSource(outer),
  depth: (outer?.depth ?? 0) + 1,
  index: outer?.index ?? { byName: new Map() },
});

export function bindingNamed(innermost: Binding, name: string): Binding | undefined {
  const { index } = innermost;
  const { byName } = index;
  const entered: Binding[] = [];
  let [from, to]: (Binding | undefined)[] = [index.innermost, innermost];
  while (from !== to) {
    if (to && to.depth > (from?.depth ?? 0)) {
      entered.push(to);
      to = to.outer;
    } else if (from) {
      byName.get(from.name)?.pop();
      from = from.outer;
    }
  }
  for (const binding of entered.reverse()) {
    if (!byName.has(binding.name)) byName.set(binding.name, []);
    byName.get(binding.name)?.push(binding);
  }
  index.innermost = innermost;
  return byName.get(name)?.at(-1);
}

/** Innermost first. */
export function allBindings(innermost: Binding | undefined, most = Infinity): Binding[] {
  const bindings = [];
  for (let binding = innermost; binding && bindings.length < most; binding = binding.outer) bindings.push(binding);
  return bindings;
}
