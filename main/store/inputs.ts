import { loadStoredModel } from '../platform/stored-model.ts';
import { readProject } from './documents.ts';

/** A project as the MODEL of a command. */
export function readProjectInputs(path: string) {
  const { model, snapshots } = readProject(path).data;
  return { ...loadStoredModel(model), snapshots };
}
