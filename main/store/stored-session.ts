// A session's rows, read back whatever its kind.
import type { Database } from 'better-sqlite3';
import type { GraphRecord } from '../../engine/checkers/explicit/data/record.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { World } from '../../engine/questions/common/kind.ts';
import { loadStoredModel } from '../platform/stored-model.ts';
import { Damage } from './faults.ts';
import { holdsStates, readBlock, readEntries } from './graph-rows.ts';
import { ProjectFile } from './project-file.ts';
import { findPart, sessionById, sessionNamed, type SessionRow } from './session-rows.ts';
import type { Session, SessionInputs } from './session.ts';
import { sessionOf } from './sessions.ts';
import { frontierShape } from './shapes.ts';

export interface StoredSession {
  readonly session: Session;
  /** Reads its blocks from the project, for as long as that is open. */
  readonly record?: GraphRecord;
}

function recordOf(project: ProjectFile, database: Database, row: SessionRow): GraphRecord | undefined {
  const frontier = findPart(database, row, 'frontier', frontierShape);
  if (!frontier) return undefined;
  if (!holdsStates(database, row.id, frontier.states)) throw new Damage(`states of '${row.name}' are missing`);
  const blockOf = (state: number) =>
    project.read((current) => {
      if (sessionById(current, row.id)) return readBlock(current, row.id, state, frontier.starts);
      throw InputError.about(project.path, `The session '${row.name}' has been deleted.`);
    });
  return { entries: readEntries(database, row.id), frontier, blockOf };
}

export function storedSession(project: ProjectFile, database: Database, row: SessionRow): StoredSession {
  const session = sessionOf(database, project.path, row);
  const record = recordOf(project, database, row);
  if (!record && session.result === undefined) throw new Damage(`'${row.name}' has neither a result nor states`);
  return { session, record };
}

/** No file is read for the script either. */
export function worldOf(inputs: SessionInputs): World {
  const { model } = loadStoredModel(inputs.model);
  return { model, start: loadSnapshot(model, { path: 'start state', text: inputs.start }) };
}

/** A `Damage` that `read` throws is reported as the project's. */
export const withSession = <Result>(
  project: ProjectFile,
  name: string,
  read: (stored: StoredSession) => Result,
): Result =>
  project.read((database) => read(storedSession(project, database, sessionNamed(database, project.path, name))));
