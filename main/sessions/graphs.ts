// A stored session as the engine's objects again: to browse, to compare, or to search further.
import type { Database } from 'better-sqlite3';
import type { Question, SearchResult } from '../../engine/checkers/explicit/data/question.ts';
import type { GraphRecord } from '../../engine/checkers/explicit/data/record.ts';
import { StateGraph } from '../../engine/checkers/explicit/packed-graph.ts';
import { resultOf } from '../../engine/checkers/explicit/result.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { TemporalOptions } from '../../engine/questions/ltl/options.ts';
import { worldOf } from '../platform/stored-model.ts';
import { switchedOff } from '../questions/switched-off-shape.ts';
import { temporalOptions } from '../questions/temporal-shapes.ts';
import { Damage } from '../store/faults.ts';
import { holdsStates, readBlock, readEntries } from '../store/graph-rows.ts';
import { ProjectFile } from '../store/project-file.ts';
import { question as questionShape } from '../store/schemas.ts';
import { findPart, readPart, sessionById, sessionNamed, type SessionRow } from '../store/session-rows.ts';
import type { Session } from '../store/session.ts';
import { sessionOf } from '../store/sessions.ts';
import { frontierShape } from '../store/shapes.ts';

export interface StoredSession {
  readonly session: Session;
  /** Set for a search. */
  readonly question?: Question;
  /** Set for a temporal property. */
  readonly property?: TemporalOptions;
  /** Reads its blocks from the project, for as long as that is open. */
  readonly record?: GraphRecord;
}

function recordOf(project: ProjectFile, database: Database, row: SessionRow): GraphRecord | undefined {
  const frontier = findPart(database, row, 'frontier', frontierShape);
  if (!frontier) return undefined;
  if (!holdsStates(database, row.id, frontier.states)) throw new Damage(`states of '${row.name}' are missing`);
  const blockOf = (state: number) =>
    project.read((current) => {
      if (sessionById(current, row.id)) return readBlock(current, row.id, state);
      throw InputError.about(project.path, `The session '${row.name}' has been deleted.`);
    });
  return { entries: readEntries(database, row.id), frontier, blockOf };
}

export function storedSession(project: ProjectFile, database: Database, row: SessionRow): StoredSession {
  const session = sessionOf(database, project.path, row);
  if (row.kind !== 'search' && row.kind !== 'ltl') return { session };
  const record = recordOf(project, database, row);
  if (!record && session.result === undefined) throw new Damage(`'${row.name}' has neither a result nor states`);
  if (row.kind === 'ltl') return { session, property: readPart(database, row, 'options', temporalOptions), record };
  return { session, question: readPart(database, row, 'options', questionShape), record };
}

export const findSession = (project: ProjectFile, name: string): StoredSession =>
  project.read((database) => storedSession(project, database, sessionNamed(database, project.path, name)));

export function graphOf({ inputs }: Session, question: Question, record: GraphRecord): StateGraph {
  const { model, start } = worldOf(inputs);
  return StateGraph.open(model, start, question, record);
}

/** That of a search which was killed, or is running, is worked out from its last checkpoint. */
export function searchResultOf({ session, record }: StoredSession, question: Question): SearchResult {
  if (session.result === undefined && record) return resultOf(graphOf(session, question, record), 'interrupt');
  const result = session.result as SearchResult;
  const { caveats = [] } = session;
  return {
    ...result,
    caveats,
    parameters: result.parameters ?? [],
    switchedOff: switchedOff.parse(result.switchedOff),
  };
}

export const hasNoGraph = (path: string, name: string): InputError =>
  InputError.about(path, `The session '${name}' has no state graph.`);

export interface SessionGraph {
  readonly graph: StateGraph;
  /** Without it the project is closed when the graph is collected. It holds no lock meanwhile. */
  close(): void;
}

/** Reads no state until one is asked for. */
export function openSessionGraph(path: string, name: string): SessionGraph {
  const project = new ProjectFile(path, 'read');
  try {
    const { session, property, question = property, record } = findSession(project, name);
    if (!question || !record) throw hasNoGraph(path, name);
    return { graph: graphOf(session, question, record), close: () => project.close() };
  } catch (error) {
    project.close();
    throw error;
  }
}
