// Rechecks, after a change, only the constraints that have read what changed.
import { type Constraint, constraintsOf, type Violation } from '../../execution/runtime/constraints.ts';
import type { Change, StateView } from '../../execution/runtime/state.ts';
import type { Model } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { faultOf } from '../../language/values/fault.ts';
import { cellKey, extentKey, nameKey, WatchedView } from './watched-view.ts';

/** One constraint on one object, or on the state as a whole. */
interface Check {
  readonly constraint: Constraint;
  readonly object: ObjectRef | null;
}

/** As in `Order.allInstances->isUnique(id)`: what holds for one instance holds for all. */
function ignoresSelf({ origin }: Constraint): boolean {
  if (origin.kind !== 'invariant' || origin.invariant.variables.length > 1) return false;
  return !subexpressions(origin.invariant.expression).some(
    (node) => node.kind === 'variable' && node.variable.slot === 0,
  );
}

function keysOf({ object, field }: Change): string[] {
  if (field) return [cellKey(object, field)];
  return [cellKey(object), nameKey(object.name), ...[...object.class.ancestors].map(extentKey)];
}

export class ConstraintWatch {
  /** By fact. It may hold checks that no longer read it, but lacks none that does, in any state that is followed. */
  readonly #readers = new Map<string, Check | Set<Check>>();
  readonly #ofEach: readonly Constraint[];
  readonly #ofWhole: readonly Constraint[];
  readonly #state: StateView;
  readonly #view: StateView;
  #current?: Check;

  constructor(model: Model, state: StateView, ignore?: readonly string[]) {
    const constraints = constraintsOf(model, ignore);
    this.#ofWhole = constraints.filter((constraint) => !constraint.context || ignoresSelf(constraint));
    this.#ofEach = constraints.filter((constraint) => !this.#ofWhole.includes(constraint));
    this.#state = state;
    this.#view = new WatchedView(state, (key) => this.#note(key));
  }

  /** Call it once, first. */
  checkAll(objects: readonly ObjectRef[]): Violation[] {
    const whole = this.#ofWhole.map((constraint) => ({ constraint, object: null }));
    return this.#run([...whole, ...objects.flatMap((object) => this.#checksOn(object))]);
  }

  /** The changes have been made. `isFinal` says that the state before them is not needed again. */
  recheck(changes: readonly Change[], isFinal: boolean): Violation[] {
    const due = new Set<Check>();
    for (const change of changes) {
      if (!change.field && change.after === true) for (const check of this.#checksOn(change.object)) due.add(check);
      for (const key of keysOf(change)) {
        const readers = this.#readers.get(key);
        if (!readers) continue;
        for (const check of readers instanceof Set ? readers : [readers]) due.add(check);
        if (isFinal) this.#readers.delete(key);
      }
    }
    return this.#run([...due]);
  }

  #checksOn(object: ObjectRef): Check[] {
    return this.#ofEach
      .filter(({ context }) => context && object.class.ancestors.has(context))
      .map((constraint) => ({ constraint, object }));
  }

  /** Most facts have one reader, and a Set for each would take most of the memory. */
  #note(key: string): void {
    const [check, readers] = [this.#current, this.#readers.get(key)];
    if (!check || readers === check) return;
    if (readers instanceof Set) readers.add(check);
    else this.#readers.set(key, readers ? new Set([readers, check]) : check);
  }

  #run(checks: readonly Check[]): Violation[] {
    return checks.flatMap((check) => {
      const { constraint } = check;
      const state = this.#state;
      this.#current = check;
      const object = check.object ?? (constraint.context ? this.#view.instances(constraint.context).at(0) : null);
      if (object === undefined || (object && !state.exists(object))) return [];
      try {
        if (constraint.holds(this.#view, object)) return [];
        return {
          constraint,
          object: object ?? constraint.blames?.(state) ?? null,
          message: constraint.describe(state, object),
        };
      } catch (error) {
        const message = `${constraint.name} cannot be checked. ${faultOf(error).message}`;
        return { constraint, object, message, isFault: true };
      }
    });
  }
}
