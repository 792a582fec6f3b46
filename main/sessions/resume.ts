// Taking a stored search up again.
import type { Limits, Question, SearchResult } from '../../engine/checkers/explicit/data/question.ts';
import type { GraphRecord } from '../../engine/checkers/explicit/data/record.ts';
import type { TemporalQuestion, TemporalResult } from '../../engine/checkers/temporal/question.ts';
import { worldOf } from '../platform/stored-model.ts';
import { type Exploration, searchExploration, temporalExploration } from '../store/explorations.ts';
import type { World } from '../store/new-session.ts';
import { ProjectFile } from '../store/project-file.ts';
import { Claim, type Recording, recordingThrough } from '../store/recording.ts';
import { sessionNamed, writePart } from '../store/session-rows.ts';
import { requireIdle } from '../store/sessions.ts';
import { hasNoGraph, storedSession } from './graphs.ts';

/** What a resumed search may change. All else would make it another question. */
export type NewLimits = Limits & Pick<Question, 'solutions' | 'show' | 'threads'>;

export type Resumption = World & { readonly resume: GraphRecord } & (
    | { readonly kind: 'search'; readonly question: Question; readonly recording: Recording<SearchResult> }
    | { readonly kind: 'ltl'; readonly question: TemporalQuestion; readonly recording: Recording<TemporalResult> }
  );

function withNewLimits<Asked extends Question>(question: Asked, limits: NewLimits): Asked {
  const { depth, maxStates, timeout, maxMemory, threads } = limits;
  return { ...question, depth, maxStates, timeout, maxMemory, threads };
}

function recordingUnder<Result>(claim: Claim, exploration: Exploration<Result>): Recording<Result> {
  const write: Claim['write'] = (work) =>
    claim.write((database, id) => {
      writePart(database, id, 'options', exploration.question);
      work(database, id);
    });
  return recordingThrough(write, exploration, () => claim.release());
}

/** No other process can resume or delete the session until its recording is closed. */
export function resumeSession(path: string, name: string, limits: NewLimits): Resumption {
  const project = new ProjectFile(path, 'write');
  const claim = new Claim(project);
  try {
    // A session that cannot be resumed fails within the transaction, and so leaves the file as it was.
    return claim.take((database): Resumption & { id: number } => {
      const row = sessionNamed(database, path, name);
      requireIdle(path, row);
      const { session, question: search, property, record } = storedSession(project, database, row);
      const stored = record && { id: row.id, ...worldOf(session.inputs), resume: record };
      if (stored && property) {
        const question = withNewLimits(property, limits);
        return { ...stored, kind: 'ltl', question, recording: recordingUnder(claim, temporalExploration(question)) };
      }
      if (!stored || !search) throw hasNoGraph(path, name);
      // The numbers of solutions are part of what was asked, so they stay unless they are given anew.
      const { solutions = search.solutions, show = search.show } = limits;
      const question = { ...withNewLimits(search, limits), solutions, show };
      return { ...stored, kind: 'search', question, recording: recordingUnder(claim, searchExploration(question)) };
    });
  } catch (error) {
    claim.release();
    throw error;
  }
}
