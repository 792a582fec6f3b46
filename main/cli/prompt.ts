// Reads commands from a terminal or a pipe.
import { createInterface, type Interface } from 'node:readline';
import type { Session } from '../../engine/execution/script/session.ts';
import { completeCommand } from '../../engine/tools/assist/complete-command.ts';

const historySize = 500;

async function openTerminal(session: Session, pending: string[]): Promise<Interface> {
  const [{ z }, { settingsFile }] = await Promise.all([import('zod'), import('../settings-file.ts')]);
  const history = settingsFile('shell-history', z.array(z.string()), []);
  const completer = (line: string): [string[], string] => {
    const { choices, word } = completeCommand(session.workspace, [...pending.slice(1), line].join('\n'));
    return [[...choices], word];
  };
  const { stdin: input, stderr: output } = process;
  const terminal = createInterface({
    input,
    output,
    completer,
    history: history.read(),
    historySize,
    removeHistoryDuplicates: true,
  });
  terminal.on('history', (lines) => history.write(lines));
  // Ctrl-C drops what has been typed, as in other shells; Ctrl-D leaves.
  terminal.on('SIGINT', () => {
    pending.length = 0;
    terminal.write('', { ctrl: true, name: 'e' });
    terminal.write('', { ctrl: true, name: 'u' });
    terminal.setPrompt(promptFor(pending));
    terminal.prompt();
  });
  return terminal;
}

const promptFor = (pending: readonly string[]): string => (pending.length > 0 ? '    > ' : 'clew> ');

/** The text of each command, with the number of its first line. It ends with the input or with the session. */
export async function* typedCommands(session: Session): AsyncGenerator<{ text: string; line: number }> {
  const pending: string[] = [];
  const { isTTY } = process.stdin;
  const lines = isTTY
    ? await openTerminal(session, pending)
    : createInterface({ input: process.stdin, crlfDelay: Infinity });
  let isOpen = true;
  lines.on('close', () => (isOpen = false));
  const prompt = (): void => {
    if (!isTTY || !isOpen) return;
    lines.setPrompt(promptFor(pending));
    lines.prompt();
  };
  let count = 0;
  const take = () => ({ line: count - pending.length + 1, text: pending.splice(0).join('\n') });
  prompt();
  for await (const line of lines) {
    count++;
    pending.push(line);
    if (!/^\s*\\/.test(pending[0]) || line.trim() === '.') yield take();
    if (session.hasEnded) break;
    prompt();
  }
  lines.close();
  if (pending.length > 0) yield take();
}
