import { describeTemporalVerdict } from '../../engine/questions/temporal-wording.ts';
import type { TemporalQuestion, TemporalResult } from '../../engine/temporal/question.ts';
import type { World } from '../store/new-session.ts';
import { requireSessionName, saveSession } from '../store/recording.ts';
import type { SessionOrigin } from '../store/session.ts';

export type TemporalKeeper = (world: World, question: TemporalQuestion, result: TemporalResult) => void;

/** Refuses now a name or a project that could not take the session once the work is done. */
export function temporalKeeper(path: string, name: string, origin?: SessionOrigin): TemporalKeeper {
  requireSessionName(path, name);
  return ({ model, start }, options, result) => {
    const summary = describeTemporalVerdict(options, result).headline;
    saveSession(path, name, { kind: 'ltl', model, start, options, verdict: result.verdict, summary, result }, origin);
  };
}
