// Writing a session while its search runs.
import type { Database } from 'better-sqlite3';
import type { Question, SearchResult, Verdict } from '../../engine/checkers/explicit/data/question.ts';
import type { Checkpoint, Frontier } from '../../engine/checkers/explicit/data/record.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { isVacant, requireFolderOf, requireProjectName } from './disk.ts';
import { type Exploration, searchExploration } from './explorations.ts';
import { appendBlock, appendEntries, removeGraph } from './graph-rows.ts';
import { addSession, type AskedQuestion, type World } from './new-session.ts';
import { ProjectFile, withProject } from './project-file.ts';
import { RunLock } from './run-lock.ts';
import { removePart, requireFreeName, requireName, sessionById, setRunner, writePart } from './session-rows.ts';
import type { SessionOrigin, SessionOutcome } from './session.ts';

/** The functions may be passed on by themselves. */
export interface Recording<Result = SearchResult> {
  readonly onCheckpoint: (checkpoint: Checkpoint) => void;
  readonly finish: (result: Result) => void;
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

export const recordingThrough = <Result>(
  write: Write,
  { outcomeOf }: Exploration<Result>,
  close: () => void,
): Recording<Result> => ({
  onCheckpoint: (checkpoint) => write((database, id) => writeCheckpoint(database, id, checkpoint)),
  finish: (result) =>
    write((database, id) => {
      writePart(database, id, 'outcome', outcomeOf(result));
      writePart(database, id, 'result', result);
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

/** For work that saves only at its end. */
export const requireSessionName = (path: string, name: string): void => void openForSession(path, name)?.close();

/**
 * Nothing is written until the first checkpoint or the result, so a question that cannot be asked leaves neither a
 * session nor a project.
 */
export function beginExploration<Result>(
  path: string,
  name: string,
  { model, start }: World,
  exploration: Exploration<Result>,
  origin: SessionOrigin = {},
): Recording<Result> {
  const { kind, question } = exploration;
  let project = openForSession(path, name);
  let claim: Claim | undefined;
  const write: Write = (work) => {
    if (claim) return claim.write(work);
    project ??= new ProjectFile(path, 'create');
    claim = new Claim(project);
    claim.take((database) => {
      const id = addSession(database, path, name, { kind, model, start, options: question }, origin);
      work(database, id);
      return { id };
    });
  };
  return recordingThrough(write, exploration, () => (claim ? claim.release() : project?.close()));
}

/** That of a search. */
export const beginSession = (
  path: string,
  name: string,
  asked: World & { readonly question: Question },
  origin?: SessionOrigin,
): Recording => beginExploration(path, name, asked, searchExploration(asked.question), origin);

export interface AnsweredQuestion extends AskedQuestion {
  readonly verdict: Verdict;
  /** One sentence. */
  readonly summary: string;
  readonly result: unknown;
}

/** Keeps the answer to a question of any kind, without a graph. */
export function saveSession(path: string, name: string, answered: AnsweredQuestion, origin: SessionOrigin = {}): void {
  const { verdict, summary, result } = answered;
  requireName(path, name);
  withProject(path, 'create', (project) =>
    project.write((database) => {
      const id = addSession(database, path, name, answered, origin);
      writePart(database, id, 'outcome', { verdict, summary, complete: verdict !== 'inconclusive' });
      writePart(database, id, 'result', result ?? null);
    }),
  );
}
