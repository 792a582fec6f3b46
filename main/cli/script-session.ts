// What `check`, `eval`, `run` and `shell` share.
import type { Command } from 'commander';
import type { Snapshot } from '../../engine/runtime/snapshot.ts';
import type { CommandResult } from '../../engine/script/result.ts';
import { Session } from '../../engine/script/session.ts';
import { checkedModel } from '../files/inputs.ts';
import { readScript, writeText } from '../files/source-files.ts';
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
export const sessionOn = (start: Snapshot): Session =>
  new Session(start, { readFile: readScript, writeFile: writeText, loadModel: (file) => checkedModel(file).model });

export const printResultJson = (result: CommandResult): void => printJson({ line: result.line, ...answerJson(result) });
