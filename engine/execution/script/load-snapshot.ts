import type { Model } from '../../language/model/model.ts';
import { diagnosticAt, type Diagnostic, InputError, type SourceFile } from '../../language/syntax/source.ts';
import { Snapshot } from '../runtime/snapshot.ts';
import { commandsOf } from './commands.ts';
import type { CommandResult } from './result.ts';
import { type ReadFile, Session } from './session.ts';

/** Commands that only tell something have no part in building a state. */
const isTelling = (command: string): boolean => /^(?:[?:]|(?:check|info|help|write)\b)/.test(command);

function firstFailure(result: CommandResult): CommandResult | undefined {
  if (result.ok || isTelling(result.command)) return undefined;
  return result.results ? result.results.map(firstFailure).find(Boolean) : result;
}

const errorsOf = ({ diagnostics = [] }: CommandResult): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

/** The state that a script builds from nothing. Throws an `InputError` for the first command that fails to change it. */
export function loadSnapshot(model: Model, file: SourceFile, readFile?: ReadFile): Snapshot {
  // A snapshot may break any constraint, also the invariant of the state that a new object starts in.
  const ignore = model.fields.flatMap(({ holds }) =>
    holds.kind === 'machine' ? holds.machine.states.map(({ name }) => `${holds.machine.name}::${name}`) : [],
  );
  const session = new Session(new Snapshot(model), { readFile, ignore, explain: false });
  for (const command of commandsOf(file)) {
    if (session.hasEnded) break;
    if (isTelling(command.verb)) continue;
    const result = session.runCommand(command);
    const failed = firstFailure(result);
    if (!failed) continue;
    const errors = errorsOf(failed);
    const place = failed === result ? '' : `${failed.file}:${failed.line}: `;
    throw new InputError(errors.length > 0 ? errors : [diagnosticAt(command.range, `${place}${failed.message}`)]);
  }
  return session.snapshot.clone();
}
