import { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { loadModel } from '../../engine/language/check/load.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { type Diagnostic, InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import { didYouMean } from '../../engine/language/syntax/suggest.ts';
import { isProjectPath } from '../paths.ts';
import { isFile, readImport, readScript, readSource } from '../platform/source-files.ts';

export interface Inputs {
  readonly model: Model;
  readonly start: Snapshot;
  readonly warnings: readonly Diagnostic[];
  /** The state that a name stands for: a snapshot of the project, or else a script file. */
  readonly stateNamed: (name: string) => Snapshot;
}

/** Throws an `InputError` with all the errors of the model and its imports. */
export function checkedModel(file: SourceFile): Pick<Inputs, 'model' | 'warnings'> {
  const { model, diagnostics } = loadModel(file, readImport);
  if (!model) throw new InputError(diagnostics.filter(({ severity }) => severity === 'error'));
  return { model, warnings: diagnostics };
}

const stateFromFile = (model: Model, file: string): Snapshot => loadSnapshot(model, readSource(file), readScript);

function openModelFile(file: string): Omit<Inputs, 'start'> {
  const { model, warnings } = checkedModel(readSource(file));
  return { model, warnings, stateNamed: (name) => stateFromFile(model, name) };
}

async function openProject(file: string): Promise<Omit<Inputs, 'start'>> {
  const { readProjectInputs } = await import('./inputs.ts');
  const { model, warnings, snapshots } = readProjectInputs(file);
  const stateNamed = (name: string): Snapshot => {
    const snapshot = snapshots.find((each) => each.name === name);
    // A project may come from a stranger, so its scripts do not read the disk.
    if (snapshot) return loadSnapshot(model, { path: name, text: snapshot.script });
    if (isFile(name)) return stateFromFile(model, name);
    const suggestion = didYouMean(
      name,
      snapshots.map((each) => each.name),
    );
    throw InputError.about(name, `This is neither a snapshot of the project nor a file.${suggestion}`);
  };
  return { model, warnings, stateNamed };
}

/** The MODEL and `--from` of a command: a `.use` file or a `.clew` project, and a start state. */
export async function openInputs(modelPath: string, from?: string): Promise<Inputs> {
  const opened = isProjectPath(modelPath) ? await openProject(modelPath) : openModelFile(modelPath);
  return { ...opened, start: from === undefined ? new Snapshot(opened.model) : opened.stateNamed(from) };
}
