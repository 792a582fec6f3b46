import { commandWords } from '../../execution/script/info.ts';
import { scopeFor } from '../../execution/script/scope.ts';
import type { Workspace } from '../../execution/script/workspace.ts';
import { analyseText } from './analysis.ts';
import { complete } from './complete.ts';

export interface CommandCompletion {
  /** The word at the end of the text, so far. */
  readonly word: string;
  readonly choices: readonly string[];
}

const startingWith = (word: string, labels: readonly string[]): CommandCompletion => ({
  word,
  choices: labels.filter((label) => label.startsWith(word)),
});

/** The ways to go on with a command that is typed as far as `text`. */
export function completeCommand(workspace: Workspace, text: string): CommandCompletion {
  const verb = /^\s*(?:!!?(?:\s*(openter|opexit)\s)?|\?\??|:)/.exec(text);
  if (!verb) return startingWith(text.trimStart(), commandWords);
  const { model, state } = workspace;
  const range = { file: { path: 'command', text }, start: verb[0].length, end: text.length };
  const kind = verb[1] === 'openter' ? 'call' : verb[0].endsWith('!') ? 'statement' : 'expression';
  const { scope } = scopeFor(model, state, workspace, range);
  const { from, options } = complete(analyseText(model, range, kind, scope), text.length);
  return startingWith(
    text.slice(from),
    options.map(({ label }) => label),
  );
}
