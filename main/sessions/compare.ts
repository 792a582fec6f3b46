import type { CompareOptions } from '../../engine/checkers/compare/behaviour.ts';
import { type ComparedSession, compareSessions } from '../../engine/checkers/compare/compare.ts';
import { StateGraph } from '../../engine/checkers/explicit/packed-graph.ts';
import { resultOf } from '../../engine/checkers/explicit/result.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { nodePlatform } from '../platform/platform.ts';
import { worldOf } from '../platform/stored-model.ts';
import type { World } from '../store/new-session.ts';
import { ProjectFile } from '../store/project-file.ts';
import { detailOf } from './detail.ts';
import { findSession, type StoredSession } from './graphs.ts';

/** The states that a temporal check explored, as the search that finds them. */
const explorationOf = ({ property, record }: StoredSession, { model, start }: World) =>
  property && record && { question: property, result: resultOf(StateGraph.open(model, start, property, record), null) };

function sideOf(project: ProjectFile, name: string) {
  const stored = findSession(project, name);
  const detail = detailOf(stored);
  const { model, start } = worldOf(detail.inputs);
  const explored = detail.search ?? explorationOf(stored, { model, start });
  const search = explored && { ...explored, start, record: stored.record };
  return { detail, compared: { model, verdict: detail.verdict, search } satisfies ComparedSession };
}

/** Compares two sessions of a project, and gives each with the comparison. */
export async function compareStored(path: string, nameA: string, nameB: string, options: CompareOptions = {}) {
  const project = new ProjectFile(path, 'read');
  try {
    const [a, b] = [sideOf(project, nameA), sideOf(project, nameB)];
    const comparison = await compareSessions(a.compared, b.compared, { platform: nodePlatform(), ...options });
    return { a: a.detail, b: b.detail, comparison };
  } catch (error) {
    throw error instanceof RangeError ? InputError.about(path, 'There is not enough memory to compare these.') : error;
  } finally {
    project.close();
  }
}
