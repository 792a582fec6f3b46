// Writing a session while its question is answered.
import type { Database } from 'better-sqlite3';
import type { Checkpoint, Frontier } from '../../engine/checkers/explicit/data/record.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { isVacant, requireFolderOf, requireProjectName } from './disk.ts';
import { appendBlock, appendEntries, removeGraph } from './graph-rows.ts';
import { addSession, type AskedQuestion } from './new-session.ts';
import { ProjectFile } from './project-file.ts';
import { RunLock } from './run-lock.ts';
import { removePart, requireFreeName, requireName, sessionById, setRunner, writePart } from './session-rows.ts';
import type { SessionOrigin, SessionOutcome } from './session.ts';

/** The functions may be passed on by themselves. */
export interface Recording {
  readonly onCheckpoint: (checkpoint: Checkpoint) => void;
  readonly finish: (outcome: SessionOutcome, result: unknown) => void;
  /** Must be called however the search ends. */
  readonly close: () => void;
}

/** What is known of a search if it never gets further. */
const unfinished = ({ states, transitions, found, symmetry }: Frontier): SessionOutcome => ({
  verdict: 'inconclusive',
  summary: 'The search has not finished',
  caveats: [],
  complete: false,
  stoppedBy: 'interrupt',
  ...{ states, transitions, found, symmetry },
});

/** One process's right to add to a session. */
export class Claim {
  readonly #project: ProjectFile;
  readonly #lock: RunLock;
  #id?: number;

  /** Closes the project when it is released. */
  constructor(project: ProjectFile) {
    this.#project = project;
    this.#lock = new RunLock(project.path);
  }

  /** `find` gives the session, in the transaction that takes it. */
  take<Found extends { readonly id: number }>(find: (database: Database) => Found): Found {
    const taken = this.#project.write((database) => {
      const found = find(database);
      setRunner(database, found.id, this.#lock.token);
      return found;
    });
    this.#id = taken.id;
    return taken;
  }

  write(work: (database: Database, id: number) => void): void {
    this.#project.write((database) => {
      // Where locks do not work, as on some network disks, this still keeps two runners from mixing their states.
      if (this.#id === undefined || sessionById(database, this.#id)?.runner !== this.#lock.token) {
        throw InputError.about(this.#project.path, 'Another process has deleted or taken over this session.');
      }
      work(database, this.#id);
    });
  }

  release(): void {
    this.#lock.release();
    this.#project.close();
  }
}

function writeCheckpoint(database: Database, id: number, { replaces, entries, blocks, frontier }: Checkpoint): void {
  if (replaces) removeGraph(database, id);
  appendEntries(database, id, entries);
  for (const block of blocks) appendBlock(database, id, block);
  writePart(database, id, 'frontier', frontier);
  writePart(database, id, 'outcome', unfinished(frontier));
  removePart(database, id, 'result');
}

type Write = (work: (database: Database, id: number) => void) => void;

export const recordingThrough = (write: Write, close: () => void): Recording => ({
  onCheckpoint: (checkpoint) => write((database, id) => writeCheckpoint(database, id, checkpoint)),
  finish: (outcome, result) =>
    write((database, id) => {
      writePart(database, id, 'outcome', outcome);
      writePart(database, id, 'result', result ?? null);
    }),
  close,
});

/** Refuses now what could not be saved later. */
function openForSession(path: string, name: string): ProjectFile | undefined {
  requireName(path, name);
  requireFolderOf(path);
  requireProjectName(path);
  if (isVacant(path)) return undefined;
  const project = new ProjectFile(path, 'create');
  try {
    project.read((database) => requireFreeName(database, path, name));
    return project;
  } catch (error) {
    project.close();
    throw error;
  }
}

/**
 * Nothing is written until the first checkpoint or the result, so a question that cannot be asked leaves neither a
 * session nor a project.
 */
export function beginSession(path: string, name: string, asked: AskedQuestion, origin: SessionOrigin = {}): Recording {
  let project = openForSession(path, name);
  let claim: Claim | undefined;
  const write: Write = (work) => {
    if (claim) return claim.write(work);
    project ??= new ProjectFile(path, 'create');
    claim = new Claim(project);
    claim.take((database) => {
      const id = addSession(database, path, name, asked, origin);
      work(database, id);
      return { id };
    });
  };
  return recordingThrough(write, () => (claim ? claim.release() : project?.close()));
}
