// Follows one log through the model. Where contracts leave a choice, several states fit the log. The first of them is
// held whole, and each other as its difference from that one.
import { effectKey } from '../../execution/contracts/effect-key.ts';
import { callText } from '../../execution/runtime/call-text.ts';
import { applyChanges } from '../../execution/runtime/changes.ts';
import { violationFailure } from '../../execution/runtime/failure.ts';
import { Namer } from '../../execution/runtime/objects.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Change } from '../../execution/runtime/state.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { InputError } from '../../language/syntax/source.ts';
import { formatCount } from '../../language/values/counts.ts';
import type { Departure, LogTrace, Objection } from './data.ts';
import { type Effect, inverse, netOf } from './effects.ts';
import { extended, Touches, traceOf, type Trail } from './history.ts';
import { Judge, type Judgement, type ReadEvent } from './judge.ts';
import type { LogLine } from './log-line.ts';

interface Possibility {
  readonly difference: readonly Change[];
  readonly namer: Namer;
  readonly trail?: Trail;
}

const undecided: Objection = { kind: 'error', message: 'No outcome of the call was found.', reasons: [] };

export class Follower {
  mostStates = 1;
  /** Why states that fit the log may be missing. Then an event that none allows proves nothing. */
  doubt?: string;
  readonly #state: Snapshot;
  readonly #judge: Judge;
  readonly #limit: number;
  readonly #touches = new Touches();
  #possibilities: readonly Possibility[] = [{ difference: [], namer: new Namer() }];
  #failing?: Parameters<typeof traceOf>[2];

  constructor(plan: Plan, limit: number) {
    const state = (this.#state = plan.start.clone());
    this.#judge = new Judge(plan, state);
    this.#limit = limit;
    const objects = state.objects();
    for (const object of objects) this.#judge.reader.meet(object);
    const broken = this.#judge.watch.checkAll(objects);
    if (broken.length > 0)
      throw InputError.about('--from', `The start state is not valid. ${violationFailure(broken, state).message}`);
  }

  /** Gives the reason if no state allows the event; it cannot go on after that. Throws an `InputError` for bad input. */
  follow(line: LogLine): Departure | undefined {
    const event = line.event();
    const read = { line, event, step: this.#judge.reader.callIn(event, line) };
    const logged = { line: line.number, step: read.step };
    const next: Possibility[] = [];
    let first: Judgement | undefined;
    let taken: Effect | undefined;
    for (const { difference, namer: earlier, trail } of this.#possibilities) {
      const namer = new Namer(earlier);
      const judgement = this.#judged(read, difference, namer);
      first ??= judgement;
      taken ??= judgement.fitting.at(0);
      for (const each of judgement.fitting) {
        const longer = event.refused ? trail : extended(trail, { ...logged, ...each });
        next.push({ difference: [...difference, ...each.effect], namer, trail: longer });
      }
    }
    if (!taken) {
      const { objection = undecided, rejected } = first ?? {};
      this.#failing = event.refused ? undefined : { ...logged, ...rejected };
      return {
        ...objection,
        line: line.number,
        call: callText(read.step),
        earlier: this.#touches.before(read.step, objection),
      };
    }
    if (!event.refused) this.#touches.note(logged, taken);
    this.#moveTo(next, line.number);
    return undefined;
  }

  /** Ends the following. */
  trace(): LogTrace | undefined {
    return traceOf(this.#state, this.#possibilities[0].trail, this.#failing);
  }

  #judged(read: ReadEvent, difference: readonly Change[], namer: Namer): Judgement {
    const mark = this.#state.mark();
    applyChanges(this.#state, difference);
    const judgement = this.#judge.judge(read, namer, this.#possibilities.length === 1);
    this.#state.rollback(mark);
    if (judgement.doubt) this.doubt ??= `At line ${read.line.number}: ${judgement.doubt}`;
    return judgement;
  }

  #moveTo([first, ...others]: readonly Possibility[], line: number): void {
    const state = this.#state;
    const mark = state.mark();
    applyChanges(state, first.difference);
    const back = others.length > 0 ? inverse(state.changesSince(mark)) : [];
    const distinct = new Map<string, Possibility>([[effectKey([]), { ...first, difference: [] }]]);
    const moved = state.mark();
    for (const other of others) {
      // The journal also has the writes that a removal implies.
      applyChanges(state, [...back, ...other.difference]);
      const difference = netOf(state.changesSince(moved));
      state.rollback(moved);
      const key = effectKey(difference);
      if (!distinct.has(key)) distinct.set(key, { ...other, difference });
    }
    state.forgetBefore(moved);
    if (distinct.size > this.#limit)
      this.doubt ??= `At line ${line}, more than ${formatCount(this.#limit)} states fitted the log, and the others were dropped. Observe more, or raise the limit on states.`;
    this.#possibilities = [...distinct.values()].slice(0, this.#limit);
    this.mostStates = Math.max(this.mostStates, this.#possibilities.length);
  }
}
