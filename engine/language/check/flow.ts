import type { Statement, Variable } from '../model/ir.ts';
import type { Class } from '../model/model.ts';
import { objectRef, type ObjectRef } from '../model/value.ts';
import type { Range } from '../syntax/source.ts';
import type { BindingRole } from './bindings.ts';
import { bind, type Context } from './context.ts';

/** A run of statements that are executed one after the other, as the checker goes through it. */
export class Flow {
  /** What the next statement is checked against. */
  context: Context;
  /** The statements so far. One in the text may become several. */
  readonly statements: Statement[] = [];
  readonly declared: Variable[] = [];
  /** The variables that assignments here have introduced, or given a new type. */
  readonly inferred = new Map<string, Variable>();
  /** Whether it may run never or many times, so that it cannot change the type of an outer variable. */
  readonly isConditional: boolean;
  private readonly named = new Map<string, ObjectRef>();

  constructor(context: Context, isConditional: boolean) {
    this.context = context;
    this.isConditional = isConditional;
  }

  introduce(variable: Variable, role: BindingRole): void {
    this.context = bind(this.context, variable, role);
    if (role === 'inferred') this.inferred.set(variable.name, variable);
    if (role === 'declared') this.declared.push(variable);
  }

  /** In a script, the rest of a command can use the name of an object that it has just created. */
  nameObject(ofClass: Class, name: string): void {
    const { named } = this;
    const { object } = this.context;
    if (!object) return;
    if (named.size === 0) this.context = { ...this.context, object: (one) => named.get(one) ?? object(one) };
    named.set(name, objectRef(ofClass, name));
  }

  finish(range: Range): Statement {
    const { statements, declared } = this;
    return statements.length === 1 && declared.length === 0
      ? statements[0]
      : { kind: 'block', range, declared, statements };
  }
}
