import type { Expression, Variable } from '../model/ir.ts';
import type { Class, Model } from '../model/model.ts';
import { errorType, type Type } from '../model/types.ts';
import type { ObjectRef } from '../model/value.ts';
import type { Problems } from '../syntax/problems.ts';
import type { Range } from '../syntax/source.ts';
import type { Name } from '../syntax/tree.ts';
import { bindingNamed, bindingOf, type Binding, type BindingRole } from './bindings.ts';
import type { Meaning, Observer } from './observer.ts';

/** What stays the same through one run of the checker. */
export interface Run {
  readonly model: Model;
  readonly problems: Problems;
  readonly observer?: Observer;
  /** Classes that lost a parent to an error: a member that they seem to lack may have been there. */
  readonly incomplete?: ReadonlySet<Class>;
}

/** All that an expression or a statement is checked against. */
export interface Context extends Run {
  /** Shared by all contexts within one operation, constraint or command. */
  readonly frame: { nextSlot: number; depth: number; isTooDeep?: boolean };
  readonly bindings?: Binding;
  readonly object?: (name: string) => ObjectRef | undefined;
  readonly objectNames?: () => Iterable<string>;
  readonly allowPre: boolean;
}

export const bind = (context: Context, variable: Variable, role: BindingRole, name?: string): Context => ({
  ...context,
  bindings: bindingOf(variable, role, context.bindings, name),
});

/** The context at the start of an operation, a constraint or a command, where `variables` already have slots. */
export function newContext(run: Run, variables: readonly Variable[], role: BindingRole, allowPre = false): Context {
  let bindings: Binding | undefined;
  let nextSlot = 0;
  for (const variable of variables) {
    bindings = bindingOf(variable, role, bindings);
    nextSlot = Math.max(nextSlot, variable.slot + 1);
  }
  const { model, problems, observer, incomplete } = run;
  return { model, problems, observer, incomplete, frame: { nextSlot, depth: 0 }, bindings, allowPre };
}

export const findBinding = ({ bindings }: Context, name: string): Binding | undefined =>
  bindings && bindingNamed(bindings, name);

/** A variable that the text does not name. */
export const hiddenVariable = (context: Context, type: Type, range: Range): Variable => {
  const slot = context.frame.nextSlot++;
  return { name: `$${slot}`, type, slot, range };
};

export function variableAt(run: Run, { text, range }: Name, type: Type, slot: number): Variable {
  const variable = { name: text, type, slot, range };
  if (text === '') run.problems.loseName('variables');
  run.observer?.declaration?.(variable);
  return variable;
}

export const newVariable = (context: Context, name: Name, type: Type): Variable =>
  variableAt(context, name, type, context.frame.nextSlot++);

export const selfOf = (owner: Class, range: Range = owner.nameRange): Variable => ({
  name: 'self',
  type: owner,
  slot: 0,
  range,
});

export const valueOf = (variable: Variable, range: Range): Expression => ({
  kind: 'variable',
  type: variable.type,
  range,
  variable,
});

export function refer(run: Run, { range }: Name, meaning: Meaning): void {
  run.observer?.reference?.({ ...meaning, range });
}

/** Stands for text whose error has been reported. */
export const reported = (range: Range): Expression => ({ kind: 'literal', type: errorType, range, value: null });

export function rejected(run: Run, range: Range, message: string): Expression {
  run.problems.error(range, message);
  return reported(range);
}

/** Whether no word stood for the name. One that is only in doubt has no text either, but has been excused. */
export const isMissing = ({ range }: Name): boolean => range.start === range.end;

/** Reports each name that an earlier one in the list has taken. */
export function checkDistinct(run: Run, names: readonly Name[], what: string): void {
  const seen = new Set<string>();
  for (const { text, range } of names) {
    if (text && seen.has(text)) run.problems.error(range, `There is already ${what} '${text}' here.`);
    seen.add(text);
  }
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
