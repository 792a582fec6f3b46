// Taking a stored search up again.
import type { Limits, Question } from '../../engine/search/question.ts';
import type { GraphRecord } from '../../engine/search/record.ts';
import type { World } from './new-session.ts';
import { ProjectFile } from './project-file.ts';
import { Claim, type Recording, recordingThrough } from './recording.ts';
import { hasNoGraph, storedSession } from './reopen.ts';
import { sessionNamed, writePart } from './session-rows.ts';
import { requireIdle } from './sessions.ts';
import { worldOf } from './stored-model.ts';

/** What a resumed search may change. All else would make it another question. */
export type NewLimits = Limits & Pick<Question, 'solutions' | 'show' | 'threads'>;

export interface Resumption extends World, Recording {
  readonly question: Question;
  readonly resume: GraphRecord;
}

/** The numbers of solutions are part of what was asked, so they stay unless they are given anew. */
function withNewLimits(question: Question, limits: NewLimits): Question {
  const {
    depth,
    maxStates,
    timeout,
    maxMemory,
    threads,
    solutions = question.solutions,
    show = question.show,
  } = limits;
  return { ...question, depth, maxStates, timeout, maxMemory, threads, solutions, show };
}

/** No other process can resume or delete the session until `close`. */
export function resumeSession(path: string, name: string, limits: NewLimits): Resumption {
  const project = new ProjectFile(path, 'write');
  const claim = new Claim(project);
  try {
    // A session that cannot be resumed fails within the transaction, and so leaves the file as it was.
    const { world, old, record } = claim.take((database) => {
      const row = sessionNamed(database, path, name);
      requireIdle(path, row);
      const { session, question, record } = storedSession(project, database, row);
      if (!question || !record) throw hasNoGraph(path, name);
      return { id: row.id, world: worldOf(session.inputs), old: question, record };
    });
    const question = withNewLimits(old, limits);
    const write: Claim['write'] = (work) =>
      claim.write((database, id) => {
        writePart(database, id, 'options', question);
        work(database, id);
      });
    const recording = recordingThrough(write, question, () => claim.release());
    return { ...world, question, resume: record, ...recording };
  } catch (error) {
    claim.release();
    throw error;
  }
}
