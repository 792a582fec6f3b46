// The console of the workbench: the script commands that make sense on a state within a trace.
import type { Snapshot } from '../runtime/snapshot.ts';
import { commandsOf } from '../script/commands.ts';
import { readStatement, stepOf } from '../script/parse-step.ts';
import type { Answer } from '../script/result.ts';
import { Session } from '../script/session.ts';
import { textOf } from '../syntax/source.ts';

/** What a line comes to: an answer, or a statement that is the caller's to run. */
export type ConsoleReply = { readonly answer: Answer } | { readonly statement: string; readonly isCall: boolean };

const tellingVerbs = new Set(['?', '??', ':', 'check', 'info']);

const help = `expression     its value; also ?expression
??expression   its value, explained
:expression    its type
!statement     a call is a step; other SOIL changes the snapshot, or is a step within a trace
check          invariants and multiplicities
Variables last for one line.`;

/** Leaves the state as it was. Throws `InputError` for errors in a statement. */
export function readConsoleLine(state: Snapshot, line: string, ignore?: readonly string[]): ConsoleReply {
  const commandIn = (text: string) => commandsOf({ path: 'console', text: `\\\n${text}\n.` }).next().value;
  const typed = commandIn(line);
  if (!typed || typed.verb === 'help') return { answer: { ok: true, output: help } };
  if (typed.verb.startsWith('!')) {
    const statement = textOf(typed.rest).trim();
    const step = stepOf(state.model, state, readStatement(state.model, state, statement).statement);
    return { statement, isCall: step?.kind === 'call' };
  }
  const command = tellingVerbs.has(typed.verb) ? typed : { ...typed, verb: '?', rest: typed.range };
  return { answer: new Session(state.clone(), { ignore }).runCommand(command) };
}
