// Holds one event against one state.
import { applyChanges } from '../../execution/runtime/changes.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import { explain } from '../../execution/runtime/explain.ts';
import { type Failure, type Reason, violationFailure } from '../../execution/runtime/failure.ts';
import type { Namer } from '../../execution/runtime/objects.ts';
import { objectsIn } from '../../execution/runtime/references.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import type { Value } from '../../language/model/value.ts';
import { counted } from '../../language/values/counts.ts';
import { faultOf } from '../../language/values/fault.ts';
import { ConstraintWatch } from './constraint-watch.ts';
import type { LogEvent, Objection } from './data.ts';
import { createdBy, type Effect } from './effects.ts';
import { isWrittenAs, jsonOf, jsonText } from './json-values.ts';
import type { LogLine } from './log-line.ts';
import { EventReader, type Observation } from './reading.ts';
import { mayHaveOtherResults, successorsOf } from './successors.ts';
import { WatchedView } from './watched-view.ts';

export interface ReadEvent {
  readonly line: LogLine;
  readonly event: LogEvent;
  readonly step: CallStep;
}

export interface Judgement {
  /** The effects that fit the event. That of a refusal is empty. */
  readonly fitting: readonly Effect[];
  /** Against the first that does not fit, with that effect if the call has one. */
  readonly objection?: Objection;
  readonly rejected?: Effect;
  /** Why more may fit. */
  readonly doubt?: string;
}

const noEffect: Effect = { effect: [], result: null };

const objectionFrom = ({ kind, message, reasons }: Failure): Objection => ({
  kind: kind === 'pre' ? 'refuses' : 'error',
  message,
  reasons,
});

const plain = (kind: Objection['kind'], message: string): Objection => ({ kind, message, reasons: [] });

export class Judge {
  readonly reader: EventReader;
  readonly watch: ConstraintWatch;
  readonly #plan: Plan;
  readonly #state: Snapshot;

  constructor(plan: Plan, state: Snapshot) {
    this.#plan = plan;
    this.#state = state;
    this.reader = new EventReader(plan.model);
    this.watch = new ConstraintWatch(plan.model, state, [...plan.ignore]);
  }

  /** Leaves the state as it was. `isSole` says that no other state fits the log so far. */
  judge(read: ReadEvent, namer: Namer, isSole: boolean): Judgement {
    const { event, step } = read;
    const state = this.#state;
    const gone = [step.self, ...step.args.flatMap(objectsIn)].find((object) => !state.exists(object));
    if (gone && event.refused) return this.#among([noEffect], read, false);
    if (gone)
      return { fitting: [], objection: plain('refuses', `${jsonText(gone.name)} does not exist at this point.`) };
    const call = {
      step,
      ids: event.created ?? [],
      equations: () => (event.refused ? [] : this.reader.equationsIn(event, step)),
    };
    const { effects, failure, doubt } = successorsOf(this.#plan, state, call, namer, !event.refused);
    if (!event.refused) {
      if (failure) return { fitting: [], objection: objectionFrom(failure), doubt };
      const judgement = this.#among(effects, read, isSole && effects.length === 1);
      const isAboutResult = judgement.objection?.reasons.some(({ name }) => /\bresult\b/.test(name));
      const isOpen = judgement.fitting.length === 0 && isAboutResult && mayHaveOtherResults(step);
      return { ...judgement, doubt: isOpen ? 'The contracts that this call uses may allow other results too.' : doubt };
    }
    if (failure?.kind === 'pre') return this.#among([noEffect], read, false);
    const ending = failure ? ` The call then ends in an error: ${failure.message}` : '';
    return { fitting: [], objection: plain('accepts', `Nothing in the model refuses this call here.${ending}`) };
  }

  #among(effects: readonly Effect[], read: ReadEvent, isFinal: boolean): Judgement {
    const fitting: Effect[] = [];
    let against: Omit<Judgement, 'fitting'> | undefined;
    for (const each of effects) {
      const mark = this.#state.mark();
      const objection = this.#objectionTo(each, read, isFinal, against === undefined);
      this.#state.rollback(mark);
      if (objection) against ??= { objection, rejected: each };
      else fitting.push(each);
    }
    if (!against?.objection || effects.length === 1) return { fitting, ...against };
    const message = `No outcome that the contract allows fits. In one of them: ${against.objection.message}`;
    return { fitting, ...against, objection: { ...against.objection, message } };
  }

  #objectionTo(
    { effect, result }: Effect,
    read: ReadEvent,
    isFinal: boolean,
    explains: boolean,
  ): Objection | undefined {
    const { line, event, step } = read;
    const { created: ids = [] } = event;
    const state = this.#state;
    const created = createdBy(effect);
    if (created.length < ids.length)
      return plain('outcome', `In the model the call creates ${counted(created.length, 'object')}, not ${ids.length}.`);
    const taken = ids.find((id, index) => state.find(id) ?? ids.indexOf(id) < index);
    if (taken !== undefined) return plain('outcome', `Another object has the id ${jsonText(taken)} already.`);
    applyChanges(state, effect);
    for (const object of created) this.reader.meet(object);
    const broken = this.watch.recheck(effect, isFinal);
    if (broken.length > 0) return objectionFrom(violationFailure(broken, state, explains));
    const frame = [step.self, ...step.args, result];
    const reasons = this.reader
      .observationsIn(event, step, line)
      .flatMap((each) => this.#mismatch(each, frame, explains));
    if (reasons.length === 0) return undefined;
    return {
      kind: 'outcome',
      message: reasons
        .slice(0, 3)
        .map(({ message }) => message)
        .join(' '),
      reasons,
    };
  }

  #mismatch({ text, expression, json }: Observation, frame: Value[], explains: boolean): Reason[] {
    const objects = new Set<string>();
    const state = new WatchedView(this.#state, (_, object) => object && objects.add(object.name));
    let has: string;
    try {
      const value = evaluate(expression, { state, frame });
      if (isWrittenAs(value, json)) return [];
      has = `is ${jsonText(jsonOf(value))} in the model`;
    } catch (error) {
      has = `has no value in the model (${faultOf(error).message})`;
    }
    const message = `${text} ${has}, but ${jsonText(json)} in the log.`;
    const explanation = explains ? explain(expression, { state: this.#state, frame }) : undefined;
    return [{ name: text, objects: [...objects].slice(0, 50), message, explanation }];
  }
}
