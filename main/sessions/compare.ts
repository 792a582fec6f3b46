import type { CompareOptions } from '../../engine/checkers/compare/behaviour.ts';
import { type ComparedSession, compareSessions } from '../../engine/checkers/compare/compare.ts';
import type { PartVerdicts } from '../../engine/checkers/compare/parts.ts';
import type { SearchResult } from '../../engine/checkers/explicit/data/question.ts';
import { resultOf } from '../../engine/checkers/explicit/result.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { kindNamed } from '../../engine/questions/kinds.ts';
import { nodePlatform } from '../platform/platform.ts';
import { ProjectFile } from '../store/project-file.ts';
import { type StoredSession, withSession, worldOf } from '../store/stored-session.ts';
import { detailOf, type SessionDetail } from './detail.ts';
import { explorationOf, graphOf } from './graphs.ts';
import { questionChanges } from './question-changes.ts';

/** How far a session searched the states, if it did. */
export const searchIn = ({ kind, result }: SessionDetail): SearchResult | undefined =>
  result === undefined ? undefined : kindNamed(kind)?.exploration?.searchIn?.(result);

const partsOf = ({ table }: SessionDetail): PartVerdicts | undefined =>
  table &&
  new Map(
    table.rows.flatMap(({ head, cells }) =>
      cells.map(({ verdict }, column) => [`${head}, ${table.heads[column + 1]}`, verdict] as const),
    ),
  );

function sideOf(stored: StoredSession): { detail: SessionDetail; compared: ComparedSession } {
  const { session, record } = stored;
  const detail = detailOf(stored);
  const { model, start } = worldOf(detail.inputs);
  const result = searchIn(detail) ?? (record && resultOf(graphOf(session, record), null));
  const search = result && { question: explorationOf(session), result, start, record };
  return { detail, compared: { model, verdict: detail.verdict, parts: partsOf(detail), search } };
}

/** Compares two sessions of a project, and gives each with the comparison. */
export async function compareStored(path: string, nameA: string, nameB: string, options: CompareOptions = {}) {
  const project = new ProjectFile(path, 'read');
  try {
    const [a, b] = [nameA, nameB].map((name) => withSession(project, name, sideOf));
    const comparison = await compareSessions(a.compared, b.compared, { platform: nodePlatform(), ...options });
    return { a: a.detail, b: b.detail, comparison: { ...comparison, question: questionChanges(a.detail, b.detail) } };
  } catch (error) {
    throw error instanceof RangeError ? InputError.about(path, 'There is not enough memory to compare these.') : error;
  } finally {
    project.close();
  }
}
