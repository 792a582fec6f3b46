// Whether the model allows what a system has logged.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { planSteps } from '../../execution/steps/plan.ts';
import type { Model } from '../../language/model/model.ts';
import { switchedOffInText } from '../../language/model/switched-off.ts';
import { Pacer, type PaceHooks } from '../common/pacer.ts';
import { type ConformQuestion, type ConformResult, type Departure, statesKeptByDefault } from './data.ts';
import { Follower } from './follower.ts';
import { LogLine } from './log-line.ts';

export interface ConformHooks extends PaceHooks {
  /** In batches. They end early if the signal is given. */
  readLines(log: string): AsyncIterable<readonly string[]> | Iterable<readonly string[]>;
}

interface Followed {
  readonly events: number;
  readonly departure?: Departure;
}

async function followLog(follower: Follower, log: string, hooks: ConformHooks, pacer: Pacer): Promise<Followed> {
  let [events, number] = [0, 0];
  for await (const lines of hooks.readLines(log)) {
    for (const text of lines) {
      number++;
      if (text.trim() === '') continue;
      if (pacer.isDue && !(await pacer.goesOn())) return { events };
      events++;
      const departure = follower.follow(new LogLine(log, number, number === 1 ? text.replace(/^\uFEFF/, '') : text));
      if (departure) return { events, departure };
    }
  }
  if (hooks.signal?.aborted) await pacer.goesOn();
  return { events };
}

/** Each log starts from `start`. A mistake in one is thrown as an `InputError`. */
export async function conform(
  model: Model,
  start: Snapshot,
  { logs, domains, ignore, timeout, maxStates = statesKeptByDefault }: ConformQuestion,
  hooks: ConformHooks,
): Promise<ConformResult> {
  const pacer = new Pacer(timeout, hooks);
  const plan = planSteps(model, start, { domains, ignore });
  const notes: string[] = [];
  let [events, mostStates] = [0, 1];
  let shown: { log: string; follower: Follower; departure?: Departure } | undefined;
  for (const log of logs) {
    const follower = new Follower(plan, maxStates);
    const { events: count, departure } = await followLog(follower, log, hooks, pacer);
    events += count;
    mostStates = Math.max(mostStates, follower.mostStates);
    if (count === 0 && !pacer.stoppedBy) notes.push(`${log} has no events.`);
    const isDefinite = departure !== undefined && follower.doubt === undefined;
    // A log that is in doubt gives way to a later one that is definitely at fault.
    if (isDefinite || !shown?.departure) shown = { log, follower, departure };
    if (isDefinite || pacer.stoppedBy) break;
  }
  const { departure, follower, log = '' } = shown ?? {};
  const doubt = departure && follower?.doubt;
  return {
    verdict: departure && !doubt ? 'fails' : departure || pacer.stoppedBy ? 'inconclusive' : 'holds',
    ...{ events, line: departure?.line ?? null, log, departure, trace: follower?.trace(), mostStates },
    stoppedBy: pacer.stoppedBy,
    ignored: [...plan.ignore],
    switchedOff: switchedOffInText(model),
    notes: doubt ? [doubt, ...notes] : notes,
    seconds: pacer.seconds,
  };
}
