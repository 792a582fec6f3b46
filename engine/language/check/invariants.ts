import type { Variable } from '../model/ir.ts';
import type { Class, Invariant } from '../model/model.ts';
import type { ClassContextSyntax, InvariantSyntax } from '../syntax/model-tree.ts';
import type { Name } from '../syntax/tree.ts';
import { typedCondition } from './check-expression.ts';
import { bind, checkDistinct, newContext, selfOf, variableAt, type Context, type Run } from './context.ts';
import { elementFrom } from './draft.ts';
import { resolveClass } from './resolve.ts';

/** Checks invariants and collects them. */
export class InvariantChecker {
  readonly invariants: Invariant[] = [];
  private readonly run: Run;
  private readonly taken = new Set<string>();
  /** Unnamed invariants are numbered through the whole model, as in USE. */
  private unnamed: number;

  constructor(run: Run) {
    this.run = run;
    this.unnamed = run.model.invariants.filter(({ name }) => /^inv\d+$/.test(name)).length;
  }

  add(owner: Class, invariants: readonly InvariantSyntax[], variables = [selfOf(owner)]): void {
    for (const syntax of invariants) {
      const name = syntax.name ?? this.nextName(owner, syntax);
      const qualifiedName = `${owner.name}::${name.text}`;
      if (this.taken.has(qualifiedName)) {
        this.run.problems.error(name.range, `'${owner.name}' already has an invariant '${name.text}'.`);
      }
      this.taken.add(qualifiedName);
      const expression = typedCondition(this.contextOf(variables), syntax.expression, 'An invariant');
      const { isExistential } = syntax;
      this.invariants.push({
        ...elementFrom(syntax, name),
        context: owner,
        qualifiedName,
        variables,
        isExistential,
        expression,
      });
    }
  }

  addContext(syntax: ClassContextSyntax): void {
    const owner = resolveClass(this.run, syntax.class);
    if (!owner) return;
    checkDistinct(this.run, syntax.variables, 'a variable');
    const variables = syntax.variables.map((name, slot) => variableAt(this.run, name, owner, slot));
    this.add(owner, syntax.invariants, variables.length > 0 ? variables : undefined);
  }

  /** A single named variable can still be called `self`. */
  private contextOf(variables: readonly Variable[]): Context {
    const context = newContext(this.run, variables, 'source');
    return variables.length === 1 && variables[0].name !== 'self'
      ? bind(context, variables[0], 'constant', 'self')
      : context;
  }

  private nextName(owner: Class, { keyword }: InvariantSyntax): Name {
    do this.unnamed++;
    while (this.taken.has(`${owner.name}::inv${this.unnamed}`));
    return { text: `inv${this.unnamed}`, range: keyword };
  }
}
