// What `check`, `eval`, `run` and `shell` share.
import type { Command } from 'commander';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { CommandResult } from '../../engine/execution/script/result.ts';
import { Session, type SessionOptions } from '../../engine/execution/script/session.ts';
import { readScript, writeText } from '../platform/source-files.ts';
import { checkedModel } from '../store/open-inputs.ts';
import { answerJson } from './answer-report.ts';
import { printJson } from './output.ts';

export interface StartOptions {
  readonly from?: string;
}

export const withModelAndStart = (command: Command): Command =>
  command
    .argument('<model>', 'a .use file or a .clew project')
    .option('--from <state>', "the start state: a script or a project's snapshot (default: empty)");

/** A session that may read and write the user's files. */
export const sessionOn = (start: Snapshot, options?: SessionOptions): Session =>
  new Session(start, {
    ...options,
    readFile: readScript,
    writeFile: writeText,
    loadModel: (file) => checkedModel(file).model,
  });

export const printResultJson = (result: CommandResult): void => printJson({ line: result.line, ...answerJson(result) });
