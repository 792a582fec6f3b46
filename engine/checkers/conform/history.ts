// What is remembered of the events that have been read. It is bounded for each object, and for each state.
import { callText } from '../../execution/runtime/call-text.ts';
import { applyChanges } from '../../execution/runtime/changes.ts';
import type { Explanation } from '../../execution/runtime/explain.ts';
import { objectsIn } from '../../execution/runtime/references.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { hasVariants } from '../../execution/steps/variants.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import type { LogTrace, Objection, PastEvent } from './data.ts';
import { createdBy, type Effect, inverse } from './effects.ts';

const kept = { eventsOfObject: 6, events: 10, steps: 500, objects: 2000 };

interface LoggedStep {
  readonly line: number;
  readonly step: CallStep;
}

export const objectsOf = ({ self, args }: CallStep): ObjectRef[] => [self, ...args.flatMap(objectsIn)];

const namedIn = ({ objects, children }: Explanation): string[] => [
  ...objects,
  ...children.filter(({ decides }) => decides).flatMap(namedIn),
];

/** The last few events that touched each object. */
export class Touches {
  readonly #byName = new Map<string, LoggedStep[]>();

  note(logged: LoggedStep, { effect }: Effect): void {
    for (const { name } of new Set([...objectsOf(logged.step), ...effect.map(({ object }) => object)])) {
      const events = this.#byName.get(name);
      if (!events) this.#byName.set(name, [logged]);
      else if (events.push(logged) > kept.eventsOfObject) events.shift();
    }
  }

  before(step: CallStep, { reasons }: Objection): PastEvent[] {
    const blamed = reasons.flatMap(({ objects, explanation }) => [
      ...objects,
      ...(explanation ? namedIn(explanation) : []),
    ]);
    const names = [...objectsOf(step).map(({ name }) => name), ...blamed];
    return [...new Set(names.flatMap((name) => this.#byName.get(name) ?? []))]
      .sort((a, b) => a.line - b.line)
      .slice(-kept.events)
      .map(({ line, step: call }) => ({ line, call: callText(call) }));
  }
}

export interface TakenStep extends LoggedStep, Effect {}

/** The last steps that led to a state. States that part later share their earlier steps. */
export interface Trail {
  readonly last: TakenStep;
  readonly earlier?: Trail;
  /** How many steps are kept, and how many there were. */
  readonly length: number;
  readonly total: number;
}

function stepsIn(trail: Trail | undefined): TakenStep[] {
  const steps: TakenStep[] = [];
  for (let at = trail; at && steps.length < kept.steps; at = at.earlier) steps.push(at.last);
  return steps.reverse();
}

export function extended(trail: Trail | undefined, last: TakenStep): Trail {
  const earlier =
    trail && trail.length >= 2 * kept.steps ? stepsIn(trail).reduce<Trail | undefined>(extended, undefined) : trail;
  return { last, earlier, length: (earlier?.length ?? 0) + 1, total: (trail?.total ?? 0) + 1 };
}

/** The effect is written out only where a replay would not find it by itself. */
function withEffect({ step, effect = [], result }: LoggedStep & Partial<Effect>, isKnown: boolean): CallStep {
  const isNeeded = (hasVariants(step) && !step.operation.query) || createdBy(effect).length > 0;
  return isKnown && isNeeded ? { ...step, effect, result } : step;
}

/** `state` is where the trail ends; it is taken back to where the trace begins. `failing` follows the trail. */
export function traceOf(
  state: Snapshot,
  trail: Trail | undefined,
  failing?: LoggedStep & Partial<Effect>,
): LogTrace | undefined {
  const taken = stepsIn(trail);
  const isWhole = taken.length === (trail?.total ?? 0);
  if (!isWhole && state.objects().length > kept.objects) return undefined;
  const steps = failing ? [stepText(state, withEffect(failing, failing.effect !== undefined))] : [];
  for (const each of taken.toReversed()) {
    applyChanges(state, inverse(each.effect));
    steps.push(stepText(state, withEffect(each, true)));
  }
  const lines = [...taken, ...(failing ? [failing] : [])].map(({ line }) => line);
  return { start: isWhole ? undefined : snapshotScript(state), steps: steps.reverse(), lines };
}
