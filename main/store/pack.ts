// `.use` and `.soil` files into a project.
import fs from 'node:fs';
import path from 'node:path';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { decodeSource } from '../../engine/language/syntax/decode.ts';
import { InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import { sourceOf } from '../platform/model-sources.ts';
import { readDocumentPart, writeDocument } from './document-rows.ts';
import { openInputs } from './open-inputs.ts';
import { keepOriginal, snapshotKey, sourceKey } from './originals.ts';
import { withProject } from './project-file.ts';

/** A project reads no other file, so a script that does is replaced by one that builds the same state. */
function standalone(model: Model, file: SourceFile, state: Snapshot): string {
  try {
    loadSnapshot(model, file);
    return file.text;
  } catch (error) {
    if (error instanceof InputError) return snapshotScript(state);
    throw error;
  }
}

async function readSnapshot(modelPath: string, file: string) {
  const { model, start } = await openInputs(modelPath, file);
  const bytes = fs.readFileSync(file);
  return { name: path.parse(file).name, bytes, script: standalone(model, decodeSource(file, bytes), start) };
}

/** Replaces the model, and snapshots of the same names; all else stays. Gives the names of what was packed. */
export async function packProject(projectPath: string, modelPath: string, snapshotPaths: readonly string[]) {
  if (modelPath.endsWith('.clew')) throw InputError.about(modelPath, 'Give the project first, then a .use file.');
  const { model } = await openInputs(modelPath);
  const source = sourceOf(model);
  const added = await Promise.all(snapshotPaths.map((file) => readSnapshot(modelPath, file)));
  const twin = added.findIndex(({ name }, index) => added.findIndex((other) => other.name === name) < index);
  if (twin >= 0) throw InputError.about(snapshotPaths[twin], `Two snapshots would be named '${added[twin].name}'.`);

  withProject(projectPath, 'create', (project) =>
    project.write((database) => {
      const all = [...readDocumentPart(database, 'snapshots'), ...added];
      const snapshots = new Map(all.map(({ name, script }) => [name, { name, script }]));
      writeDocument(database, { model: source, snapshots: [...snapshots.values()] });
      for (const [index, file] of [source, ...source.imports].entries()) {
        keepOriginal(database, sourceKey(file.path), fs.readFileSync(model.sources[index].path), file.text);
      }
      for (const { name, bytes, script } of added) keepOriginal(database, snapshotKey(name), bytes, script);
    }),
  );
  return {
    model: source.path,
    imports: source.imports.map((file) => file.path),
    snapshots: added.map(({ name }) => name),
  };
}
