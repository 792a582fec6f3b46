// The entry of the command line: whatever happens, it ends with a message and a status, never with a stack trace.
import { CommanderError } from 'commander';
import { InputError } from '../../engine/language/syntax/source.ts';
import { NodeTooOld } from '../node-version.ts';
import { Exit } from './command.ts';
import { clearProgress, diagnosticsJson, printDiagnostics, printError, printJson } from './output.ts';
import { runProgram } from './program.ts';

const args = process.argv.slice(2);
const wantsJson = args.includes('--json');

/** What a shell reports of a program that SIGPIPE ended. */
const brokenPipe = 141;

function reportInput({ diagnostics }: InputError): number {
  if (wantsJson) printJson({ diagnostics: diagnosticsJson(diagnostics) });
  else printDiagnostics(diagnostics);
  return Exit.badInput;
}

/** Commander has printed the help, the version or the mistake already. */
function reportUsage({ exitCode, message }: CommanderError): number {
  if (exitCode === 0) return Exit.holds;
  return wantsJson ? reportInput(InputError.about('clew', message.replace(/^error: /, ''))) : Exit.badInput;
}

function report(error: unknown): number {
  if (error instanceof InputError) return reportInput(error);
  if (error instanceof CommanderError) return reportUsage(error);
  const fault = error instanceof Error ? error : new Error(String(error));
  // The system refused a file or a port that the user named.
  if ('syscall' in fault) return reportInput(InputError.about('clew', fault.message));
  if (process.env.CLEW_DEBUG) printError(fault.stack ?? fault.message);
  else printError(`clew: internal error: ${fault.message}\nThis is a fault in Clew. CLEW_DEBUG=1 shows where.`);
  return Exit.inconclusive;
}

async function restart(reason: NodeTooOld): Promise<number> {
  const { restartUnderPackagedNode } = await import('./restart.ts');
  const advice =
    'Install a later Node, or run `npm rebuild clew-workbench` where you installed Clew, to let it fetch its own.';
  return (await restartUnderPackagedNode()) ?? reportInput(InputError.about('clew', `${reason.message} ${advice}`));
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A command that is printing its answer is about to set its status, and must not seem to hold without it.
    if (error.code === 'EPIPE') return void setImmediate(() => process.exit(process.exitCode ?? brokenPipe));
    if (stream === process.stdout) printError(`clew: cannot write the output: ${error.message}`);
    process.exit(Exit.badInput);
  });
}
if (process.env.CLEW_RESTARTED && process.channel) {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
}
process.on('uncaughtException', (error) => process.exit(report(error)));

// No top-level await: lazily loaded chunks import from this module, and would wait for it for ever.
void runProgram(args)
  .catch((error: unknown) => (error instanceof NodeTooOld ? restart(error) : report(error)))
  .then((status) => {
    clearProgress();
    process.exitCode = status;
  });
