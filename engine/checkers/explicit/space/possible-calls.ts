// Arguments that come out of a Set of messages differ in nearly every state, so to derive them could seldom be spared.
// They are derived once for all the items that the Set has ever had instead, and each call then tests its own.
import { deriveArguments } from '../../../execution/arguments/derive.ts';
import { editedSetsOf } from '../../../execution/compile/set-edits.ts';
import { cached } from '../../../execution/runtime/cached.ts';
import type { StateView } from '../../../execution/runtime/state.ts';
import type { CallStep } from '../../../execution/runtime/step.ts';
import type { Candidate } from '../../../execution/steps/candidates.ts';
import type { Plan } from '../../../execution/steps/plan.ts';
import { markSources } from '../../../execution/steps/sources.ts';
import type { Expression } from '../../../language/model/ir.ts';
import { mayFail } from '../../../language/model/may-fail.ts';
import type { Field, Model, Operation } from '../../../language/model/model.ts';
import { subexpressions } from '../../../language/model/walk.ts';
import type { PackedState } from '../packed/packed-state.ts';

/** Beyond this many, to try them all in each state costs more than to derive the few that can pass. */
const mostPossibleCalls = 256;

/** Weakens conditions until more items in the split Sets can only let more pass. */
class Weakening {
  private readonly splitFields: ReadonlySet<Field | undefined>;

  constructor(splitFields: ReadonlySet<Field>) {
    this.splitFields = splitFields;
  }

  /** Whether it surely reads no split Set. */
  isFree(root: Expression): boolean {
    return subexpressions(root).every((node) => {
      if (node.kind === 'attribute') return !node.attribute.derive && !this.splitFields.has(node.attribute.field);
      if (node.kind === 'navigate' || node.kind === 'linkObjects') return !node.from.association.isDerived;
      return node.kind !== 'query';
    });
  }

  /** Nothing, where all that is left is `true`. */
  weakened(node: Expression): Expression | undefined {
    if (this.isFree(node)) return node;
    if (node.kind === 'let' || (node.kind === 'iterator' && node.iterator === 'exists')) {
      const body =
        (node.kind === 'let' ? this.isFree(node.value) : this.grows(node.source)) && this.weakened(node.body);
      return body ? { ...node, body } : undefined;
    }
    if (node.kind !== 'library') return undefined;
    const { name } = node.operation;
    const [first, ...rest] = node.args;
    if (['includes', 'includesAll', 'notEmpty'].includes(name))
      return this.grows(first) && rest.every((arg) => this.isFree(arg)) ? node : undefined;
    if (name !== 'and' && name !== 'or') return undefined;
    const [a, b] = node.args.map((arg) => this.weakened(arg));
    if (a && b) return { ...node, args: [a, b] };
    // A call in which the first part fails is an error, whatever the second says.
    return name === 'and' ? (a ?? (mayFail(first) ? undefined : b)) : undefined;
  }

  private grows(node: Expression): boolean {
    if (node.kind === 'attribute' && !node.attribute.derive) return this.isFree(node.source);
    if (node.kind === 'iterator' && ['select', 'reject', 'collect'].includes(node.iterator))
      return this.grows(node.source) && this.isFree(node.body);
    return node.kind === 'library' && node.operation.name === 'asSet' ? this.grows(node.args[0]) : this.isFree(node);
  }
}

/** The operation with weaker preconditions; nothing where they read no split Set. */
const weakenedOperation = cached((model: Model) =>
  cached((operation: Operation): { operation?: Operation } => {
    const weakening = new Weakening(editedSetsOf(model));
    const areFree = (conditions: Operation['pre']): boolean =>
      conditions.every(({ expression }) => weakening.isFree(expression));
    if (
      areFree(operation.pre) ||
      ![...model.classes.values()].every(({ construction }) => areFree(construction?.pre ?? []))
    )
      return {};
    const pre = operation.pre.flatMap((condition) => {
      const expression = weakening.weakened(condition.expression);
      return expression ? { ...condition, expression } : [];
    });
    return { operation: { ...operation, pre } };
  }),
);

/** All calls of an open candidate that are not refused, among others; nothing where they are better derived exactly. */
export function possibleCalls(
  plan: Plan,
  state: PackedState,
  { step, open }: Candidate,
  marks: Set<string>,
): CallStep[] | undefined {
  if (step.kind !== 'call' || !open || open.some(({ kind }) => kind === 'inState')) return undefined;
  const { operation } = weakenedOperation(plan.model)(step.operation);
  if (!operation || step.self.class.stateMachines.length > 0) return undefined;
  const widened: StateView = {
    exists: (object) => state.exists(object),
    read: (object, field) => state.readWidened(object, field),
    instances: (ofClass) => state.instances(ofClass),
    find: (name) => state.find(name),
  };
  const derived = deriveArguments({ ...step, operation, domains: open }, widened, plan.domains);
  if (derived.guessed.size > 0 || derived.rows.length > mostPossibleCalls) return undefined;
  markSources(marks, step.operation, derived);
  return derived.rows.map((args) => ({ ...step, args }));
}
