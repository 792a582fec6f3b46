// One test, written a move at a time.
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { createdBy } from '../conform/effects.ts';
import { objectsOf } from '../conform/history.ts';
import { jsonOf } from '../conform/json-values.ts';
import type { GeneratedTest, TestEvent } from './data.ts';
import type { Move } from './moves.ts';
import { observationsOf } from './observations.ts';

export class TestWriter {
  readonly name: string;
  readonly state: Snapshot;
  readonly events: TestEvent[] = [];
  readonly #steps: TraceStep[] = [];
  readonly #ignore: string[];

  constructor(name: string, { start, ignore }: Plan) {
    this.name = name;
    this.state = start.clone();
    this.#ignore = [...ignore];
  }

  /** It observes the objects of the call, and those that changed. */
  add({ step, isRefused, isChoice }: Move): void {
    const { state } = this;
    const call = { object: step.self.name, operation: step.operation.name, arguments: step.args.map(jsonOf) };
    if (isRefused) return void this.events.push({ ...call, refused: true, ...observationsOf(state, objectsOf(step)) });
    this.#steps.push(stepText(state, step));
    const mark = state.mark();
    const outcome = performStep(state.model, state, step, { ignore: this.#ignore });
    if (!outcome.ok) throw new Error(`A step of a test does not replay: ${outcome.failure.message}`);
    const changes = state.changesSince(mark);
    const created = createdBy(changes).map(({ name }) => name);
    const objects = [...objectsOf(step), ...changes.map(({ object }) => object)];
    this.events.push({
      ...call,
      created: created.length > 0 ? created : undefined,
      choice: isChoice || undefined,
      ...observationsOf(state, objects, step.operation.result ? outcome.result : undefined),
    });
  }

  /** The last event observes every object, so that a change to a bystander shows. */
  finish(): GeneratedTest {
    const last = this.events[this.events.length - 1];
    const all = observationsOf(this.state, this.state.objects());
    const unordered = [...new Set([...(last.unordered ?? []), ...(all.unordered ?? [])])];
    const whole = {
      ...last,
      observe: { ...last.observe, ...all.observe },
      unordered: unordered.length > 0 ? unordered : undefined,
    };
    return { name: this.name, events: this.events.with(-1, whole), steps: this.#steps };
  }
}
