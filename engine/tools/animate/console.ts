// The console of the workbench: the script commands that make sense on a state within a trace.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { readStatement, stepOf } from '../../execution/script/parse-step.ts';
import type { Answer } from '../../execution/script/result.ts';
import { Session } from '../../execution/script/session.ts';

/** What a line comes to: an answer, or a statement that is the caller's to run. */
export type ConsoleReply = { readonly answer: Answer } | { readonly statement: string; readonly isCall: boolean };

const tellingCommand = /^(?:[?:]|(?:check|info)(?:\s|$))/;

const help = `expression     its value; also ?expression
??expression   its value, explained
:expression    its type
!statement     a call is a step; other SOIL changes the snapshot, or is a step within a trace
check          invariants and multiplicities
Variables last for one line.`;

/** Leaves the state as it was. Throws `InputError` for errors in a statement. */
export function readConsoleLine(state: Snapshot, line: string, ignore?: readonly string[]): ConsoleReply {
  const text = line.trim();
  if (text === 'help') return { answer: { ok: true, output: help } };
  if (text.startsWith('!')) {
    const statement = text.replace(/^!+\s*/, '');
    const step = stepOf(state.model, state, readStatement(state.model, state, statement).statement);
    return { statement, isCall: step?.kind === 'call' };
  }
  const command = tellingCommand.test(text) ? text : `?${text}`;
  // Between these marks, a command may have several lines.
  const [answer] = new Session(state.clone(), { ignore }).run({ path: 'console', text: `\\\n${command}\n.` });
  return { answer };
}
