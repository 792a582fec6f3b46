import { readProject } from './documents.ts';
import { loadStoredModel } from './stored-model.ts';

/** A project as the MODEL of a command. */
export function readProjectInputs(path: string) {
  const { model, snapshots } = readProject(path).data;
  return { ...loadStoredModel(model), snapshots };
}
