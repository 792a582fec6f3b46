import type { CompareOptions } from '../../engine/compare/behaviour.ts';
import { type ComparedSession, compareSessions } from '../../engine/compare/compare.ts';
import { InputError } from '../../engine/syntax/source.ts';
import { nodePlatform } from '../platform/platform.ts';
import { ProjectFile } from '../store/project-file.ts';
import { findSession } from '../store/reopen.ts';
import { worldOf } from '../store/stored-model.ts';
import { detailOf } from './detail.ts';

function sideOf(project: ProjectFile, name: string) {
  const stored = findSession(project, name);
  const detail = detailOf(stored);
  const { model, start } = worldOf(detail.inputs);
  const search = detail.search && { ...detail.search, start, record: stored.record };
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
