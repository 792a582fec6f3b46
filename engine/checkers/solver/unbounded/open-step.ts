// A call of one operation on any object, with any arguments, in any valid state of any size.
import { frameOf } from '../../../execution/contracts/frame.ts';
import type { Constraint } from '../../../execution/runtime/constraints.ts';
import type { Attribute, Operation } from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import type { ProofColumn } from '../data/question.ts';
import { attempt } from '../encode/faults.ts';
import { receiversOf } from '../induction/table.ts';
import { type Changes, isUntouched } from '../induction/untouched.ts';
import { argumentPlace, attributePlace, itemPlace, mayBeUndefined, partPlace } from '../problem/undefined-places.ts';
import { exists, substitution } from '../smt/binders.ts';
import { all, and, type Formula, not, or } from '../smt/terms.ts';
import { fitsType } from './encode/any-state.ts';
import { mayBreak, ruleOf } from './encode/constraints.ts';
import { where } from './encode/doubts.ts';
import { enter, leave } from './encode/invocation.ts';
import { holder, type OpenState } from './encode/state.ts';
import { runBody } from './encode/statements.ts';
import { guessSuccessor } from './encode/successor.ts';
import { forEach, unknownOf } from './logic/scope.ts';
import { anyValue, isOfClass, objectSort } from './logic/sorts.ts';
import type { Val } from './logic/value.ts';
import { openEfforts, type OpenProblem } from './open-problem.ts';

/** Each place within the value, with the condition that it is undefined there. */
function undefinedWithin(value: Val, type: Type, place: string): (readonly [string, Formula])[] {
  let within: (readonly [string, Formula])[] = [];
  if (value.kind === 'items' && type.kind === 'collection') {
    within = forEach(value.families, ({ variables, guard, value: item }) =>
      undefinedWithin(item, type.element, itemPlace(place)).map(
        ([name, is]) => [name, exists(variables, and(guard, is))] as const,
      ),
    ).flat();
  } else if (value.kind === 'parts') {
    const stored =
      type.kind === 'class' ? [...type.attributes.values()].slice(0, type.construction?.parameters.length) : [];
    within = (type.kind === 'tuple' ? type.parts : stored).flatMap((part, index) =>
      'derive' in part && part.derive
        ? []
        : undefinedWithin(value.parts[index], part.type, partPlace(place, part.name)),
    );
  }
  return [[place, not(value.defined)], ...within.map(([name, is]) => [name, and(value.defined, is)] as const)];
}

export class OpenStep {
  /** True of every call that is not refused. */
  readonly isEnabled: Formula;
  private readonly problem: OpenProblem;
  private readonly operation: Operation;
  private readonly after: OpenState;
  /** Where this holds, nothing else that was worked out means anything. */
  private readonly isDoubtful: Formula;
  private readonly returns: Formula;
  private readonly keepsContract: Formula;

  /** Throws `Unsupported` for an operation that is not covered. */
  constructor(problem: OpenProblem, operation: Operation) {
    const { setting, state } = problem;
    const self = unknownOf(objectSort);
    const choice = {
      inputs: [],
      place: argumentPlace,
      mayBeUndefined: (place: string) => mayBeUndefined(setting, place),
    };
    const args = operation.parameters.map(({ type }) => anyValue(type, choice));
    const after = state.copy();
    const { value, faults } = attempt(() => {
      const call = enter(state, { self, operation, args });
      return where(call.admitted, () => {
        const result = operation.body
          ? runBody(setting.model, after, call)
          : guessSuccessor(after, call, frameOf(setting.model, operation));
        return { admitted: call.admitted, keepsContract: leave(after, call, result, true) };
      });
    });
    this.problem = problem;
    this.operation = operation;
    this.after = after;
    this.isEnabled = and(
      state.exists(self),
      isOfClass(self, receiversOf(setting, operation)),
      all(operation.parameters.map(({ type }, index) => fitsType(state, args[index], type))),
      or(value.admitted, faults.cut),
    );
    this.isDoubtful = faults.cut;
    this.returns = not(faults.broken);
    this.keepsContract = value.keepsContract;
  }

  /** Whether it is shown that no call fails in this way. Throws `Unsupported` for a constraint that is not covered. */
  isFreeOf({ kind, name }: ProofColumn, effort: number): boolean {
    const excludes = (failure: Formula): boolean =>
      this.problem.excludes(and(this.isEnabled, or(this.isDoubtful, failure)), effort);
    if (kind !== 'inv')
      return excludes(kind === 'runtime' ? not(this.returns) : and(this.returns, not(this.keepsContract)));
    return this.problem.setting.constraints
      .filter((each) => each.name === name && !this.leavesAlone(each))
      .every((constraint) => {
        const rule = ruleOf(constraint, this.after);
        const culprits = rule.objects.map(({ sort }) => unknownOf(sort));
        return excludes(and(this.returns, this.keepsContract, substitution(rule.objects, culprits)(mayBreak(rule))));
      });
  }

  /** The places that the call may leave undefined, of those that were taken to be defined. */
  undefinedPlaces(): string[] {
    const { problem, after, operation } = this;
    const { setting } = problem;
    const written = [...after.cells].flatMap(([{ holds }, value]) => {
      if (holds.kind !== 'attribute') return [];
      const { attribute } = holds;
      const isThere = and(
        this.isEnabled,
        this.returns,
        this.keepsContract,
        after.isInstance(holder(), attribute.owner),
      );
      return undefinedWithin(value, attribute.type, attributePlace(attribute))
        .filter(([place]) => !mayBeUndefined(setting, place))
        .filter(([, is]) => !problem.excludes(exists([holder()], and(isThere, is)), openEfforts.quick))
        .map(([place]) => place);
    });
    // A contract has other successors than the one that was guessed, and may empty a reference to keep a constraint.
    const isReference = ({ type }: Attribute): boolean => type.kind === 'class' && type.nature === 'class';
    const free = operation.body ? [] : [...frameOf(setting.model, operation).attributes].filter(isReference);
    return [...written, ...free.map(attributePlace).filter((place) => !mayBeUndefined(setting, place))];
  }

  /** That needs no encoding of the constraint. */
  private leavesAlone({ origin }: Constraint): boolean {
    const { after } = this;
    const { model } = this.problem.setting;
    const changes: Changes = { field: (each) => after.cells.has(each), association: (each) => after.links.has(each) };
    const keepsObjects = after.existence === after.origin.existence;
    switch (origin.kind) {
      case 'invariant':
        return keepsObjects && isUntouched(model, origin.invariant.expression, changes);
      case 'values':
        return (
          keepsObjects && !origin.fields.some(changes.field) && isUntouched(model, origin.invariant.expression, changes)
        );
      case 'state':
        return false;
      default: {
        const { association } = origin.to;
        const isDerived = [...model.associations.values()].some((each) => each.isDerived);
        if (origin.kind === 'multiplicity' && association.isPlain) return keepsObjects && !after.links.has(association);
        const changed = [...after.links.keys()].filter(({ kind }) => origin.kind !== 'cycle' || kind !== 'association');
        return (
          (keepsObjects || origin.kind === 'cycle') &&
          changed.length === 0 &&
          (!isDerived || (keepsObjects && after.cells.size + after.links.size === 0))
        );
      }
    }
  }
}
