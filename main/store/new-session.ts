// The first rows of a session, and what the project gains with it.
import { basename, extname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Database } from 'better-sqlite3';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { World } from '../../engine/questions/common/kind.ts';
import { newQuestionId, originOf } from '../../engine/questions/common/identity.ts';
import { sourceOf } from '../platform/model-sources.ts';
import { digestOf } from './digest.ts';
import type { NamedSnapshot } from './document-data.ts';
import { hasModel, readDocumentPart, writeDocument } from './document-rows.ts';
import { insertSession, sessionRows } from './session-rows.ts';
import type { SessionOrigin } from './session.ts';
import { freeName } from './sessions.ts';

export interface AskedQuestion extends World {
  readonly kind: string;
  readonly options: object;
  /** The options as a saved question keeps them. `adopt` makes a state a snapshot, and gives its name. */
  savedWith?(adopt: (script: string, name: string) => string): object;
}

function builds(model: Model, { name, script }: NamedSnapshot, wanted: string): boolean {
  try {
    return script === wanted || snapshotScript(loadSnapshot(model, { path: name, text: script })) === wanted;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The name of a state among the project's snapshots, which gain it if need be. `given` is a name or a path. */
function adoptSnapshot(database: Database, model: Model, script: string, given: string): string {
  const snapshots = readDocumentPart(database, 'snapshots');
  const stem = basename(given, extname(given));
  const known =
    snapshots.find((snapshot) => [given, stem].includes(snapshot.name) && builds(model, snapshot, script)) ??
    snapshots.find((snapshot) => snapshot.script === script);
  if (known) return known.name;
  const name = freeName(stem, snapshots);
  writeDocument(database, { snapshots: [...snapshots, { name, script }] });
  return name;
}

/** Makes a question from the command line one of the saved questions, so that it can be asked again. */
function adoptQuestion(database: Database, name: string, asked: AskedQuestion, from = 'start'): SessionOrigin {
  const { kind, model, start } = asked;
  const isEmpty = [...start.objects()].length === 0;
  const snapshot = isEmpty ? undefined : adoptSnapshot(database, model, snapshotScript(start), from);
  const saved = asked.savedWith?.((script, given) => adoptSnapshot(database, model, script, given)) ?? asked.options;
  const options: unknown = JSON.parse(JSON.stringify(saved));
  const questions = readDocumentPart(database, 'questions');
  const known = questions.find(
    (other) => other.kind === kind && other.snapshot === snapshot && isDeepStrictEqual(other.options, options),
  );
  if (known) return originOf(known);
  const free = freeName(name, questions);
  // Without an id it would inherit the sessions of an earlier question of this name.
  const id =
    sessionRows(database).some(({ question }) => question === free) || questions.some((other) => other.id === free)
      ? newQuestionId()
      : undefined;
  const added = { id, kind, name: free, snapshot, options };
  writeDocument(database, { questions: [...questions, added] });
  return originOf(added);
}

/** A new project takes the session's model. One that has a model keeps it: it may hold edits that exist nowhere else. */
export function addSession(
  database: Database,
  path: string,
  name: string,
  asked: AskedQuestion,
  given: SessionOrigin,
): number {
  const model = sourceOf(asked.model);
  if (!hasModel(database)) writeDocument(database, { model });
  const isOwnModel = digestOf(readDocumentPart(database, 'model')) === digestOf(model);
  let origin = given;
  if (given.question === undefined) {
    const fileName = given.snapshot && basename(given.snapshot);
    origin = isOwnModel ? adoptQuestion(database, name, asked, given.snapshot) : { snapshot: fileName };
  }
  const inputs = { model, start: snapshotScript(asked.start) };
  return insertSession(database, path, { name, kind: asked.kind, inputs, options: asked.options, origin });
}
