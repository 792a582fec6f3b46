// From any script to a snapshot, which must stand alone and run without a failure.
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../execution/script/load-snapshot.ts';
import type { CommandResult } from '../../execution/script/result.ts';
import { type ReadFile, Session } from '../../execution/script/session.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import type { Model } from '../../language/model/model.ts';
import { InputError, type SourceFile } from '../../language/syntax/source.ts';

export interface ImportedScript {
  readonly script: string;
  /** The commands that should have changed the state, and failed. */
  readonly skipped: readonly Pick<CommandResult, 'file' | 'line' | 'message'>[];
}

function standsAlone(model: Model, file: SourceFile): boolean {
  try {
    loadSnapshot(model, file);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const failuresIn = (results: readonly CommandResult[]): CommandResult[] =>
  results.flatMap((result) => {
    if (result.results) return failuresIn(result.results);
    return !result.ok && /^(?:!|open|read|load)/.test(result.command) ? [result] : [];
  });

/**
 * A script that opens others, or shows calls that fail, is replaced by one for the state in which it ends. One that
 * builds nothing stays as it is, so that its error is seen and can be mended.
 */
export function importScript(model: Model, file: SourceFile, readFile?: ReadFile): ImportedScript {
  const verbatim = { script: file.text, skipped: [] };
  if (standsAlone(model, file)) return verbatim;
  const session = new Session(new Snapshot(model), { readFile, explain: false });
  const failures = failuresIn([...session.run(file)]);
  if ([...session.snapshot.objects()].length === 0) return verbatim;
  return {
    script: snapshotScript(session.snapshot),
    skipped: failures.map(({ file, line, message }) => ({ file, line, message })),
  };
}
