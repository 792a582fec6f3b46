import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import type { Question, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { askQuestion, resumeQuestion } from '../../../main/questions/ask.ts';
import { resumeSession } from '../../../main/sessions/resume.ts';
import type { DocumentData } from '../../../main/store/document-data.ts';
import { beginSession } from '../../../main/store/recording.ts';
import { marriage, reference, worldFrom } from '../../engine/checkers/compare/worlds.ts';

/** A path in a new folder, which goes when the test ends. */
export function scratch(name = 'p.clew') {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'clew-store-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return path.join(folder, name);
}

export const documentWith = (parts: Partial<DocumentData> = {}): DocumentData => ({
  model: { path: 'model.use', text: marriage, imports: [] },
  ...{ layouts: [], snapshots: [], traces: [], questions: [], ignored: [], watches: [], domains: [] },
  ...parts,
});

export async function saveSearch(
  project: string,
  name: string,
  question: Question = {},
  { model, start } = worldFrom(marriage, reference('marriage-3x3.soil')),
) {
  const session = { projectPath: project, name };
  return (await askQuestion(searchKind, { model, start }, question, { session })).result;
}

export const resumeSearch = async (project: string, name: string, limits = {}) =>
  (await resumeQuestion(resumeSession(project, name, limits))).result as SearchResult;

/** As a version of Clew that knows the kind would. */
export function saveSession(project: string, name: string, { verdict, summary, result, ...asked }) {
  const { finish, close } = beginSession(project, name, asked);
  finish({ verdict, summary, complete: verdict !== 'inconclusive' }, result);
  close();
}

/** Changes a file as another program would. */
export function tamper(project: string, change: string | ((database: Sqlite.Database) => unknown)) {
  const database = new Sqlite(project);
  if (typeof change === 'string') database.exec(change);
  else change(database);
  database.close();
}
