import type { Model } from '../../language/model/model.ts';
import { InputError, type SourceFile, textOf } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { byContract } from '../contracts/substitute.ts';
import type { PerformOptions } from '../runtime/perform.ts';
import { Snapshot } from '../runtime/snapshot.ts';
import { type Command, commandsOf, contentOf, wordsOf } from './commands.ts';
import { ScriptConstraints } from './constraint-flags.ts';
import { help, info, unknownCommand } from './info.ts';
import { setMachineState } from './machine-command.ts';
import { answerQuery, type QueryOptions } from './query.ts';
import { type Answer, type CommandResult, saying } from './result.ts';
import { runStatement } from './statement.ts';
import { Workspace } from './workspace.ts';
import { snapshotScript } from './write-snapshot.ts';

/** Finds a file by the path that a script gives. */
export type ReadFile = (path: string, from: SourceFile) => SourceFile | undefined;

export interface SessionOptions extends Pick<
  PerformOptions,
  'invariants' | 'ignore' | 'record' | 'explain' | 'withoutBody'
> {
  /** Without it, the session reads no files. */
  readonly readFile?: ReadFile;
  /** Without it, the session writes no files. */
  readonly writeFile?: (path: string, text: string) => void;
  /** For `open` of a `.use` file. Without it, or if there is no such file, the session keeps its model. */
  readonly loadModel?: (file: SourceFile) => Model;
  /** `growing` unless given, as in USE; `lowest` is how steps name new objects. */
  readonly naming?: 'growing' | 'lowest';
}

const maxOpenScripts = 32;

/** Runs commands, one at a time, on a snapshot that it changes in place. Invariants wait for `check` unless asked for. */
export class Session {
  /** Set by `quit`. */
  hasEnded = false;
  workspace: Workspace;
  private constraints: ScriptConstraints;
  private readonly options: SessionOptions;
  private naming: SessionOptions['naming'];
  private start: Snapshot;
  private readonly openScripts: string[] = [];

  constructor(snapshot: Snapshot, options: SessionOptions = {}) {
    this.workspace = new Workspace(snapshot);
    this.constraints = new ScriptConstraints(snapshot.model, options.ignore);
    this.options = options;
    this.naming = options.naming;
    this.start = snapshot.clone();
  }

  /** After `reset`, this is no longer the snapshot that the session began with. */
  get snapshot(): Snapshot {
    return this.workspace.state;
  }

  /** Runs each command of a text as its result is asked for. A failed command changes nothing, and the script goes on. */
  *run(file: SourceFile): Generator<CommandResult> {
    for (const command of commandsOf(file)) {
      if (this.hasEnded) return;
      yield this.runCommand(command);
    }
  }

  runCommand(command: Command): CommandResult {
    const about = { file: command.range.file.path, line: command.line, command: textOf(command.range) };
    try {
      return { ...about, ...this.answer(command) };
    } catch (error) {
      if (!(error instanceof InputError)) return { ...about, ok: false, message: faultOf(error).message };
      return { ...about, ok: false, message: error.message, diagnostics: error.diagnostics };
    }
  }

  private answer(command: Command): Answer {
    const { workspace } = this;
    switch (command.verb) {
      case '!':
      case '!!':
        return workspace.edit(textOf(command.range), () =>
          runStatement(workspace, command.rest, this.performOptions()),
        );
      case '?':
        return this.query(command, 'value');
      case '??':
        return this.query(command, 'explanation');
      case ':':
        return this.query(command, 'type');
      case 'check':
        return this.constraints.check(command, workspace.state);
      case 'constraints':
      case 'gen':
        return this.constraints.configure(command, (path) => this.read(path, command));

      case 'open':
      case 'read':
      case 'readq':
      case 'load':
        return this.open(command);
      case 'undo':
      case 'redo': {
        const text = workspace[command.verb]();
        return saying([
          text ? `${command.verb === 'undo' ? 'Undone' : 'Redone'}: ${text}` : `Nothing to ${command.verb}.`,
        ]);
      }
      case 'reset':
        return this.reset(workspace.model);
      case 'write':
        return this.write(command);
      case 'state':
        return workspace.edit(textOf(command.range), () => {
          setMachineState(command, workspace.state);
          return { ok: true };
        });
      case 'naming':
        return this.setNaming(command);
      case 'info':
        return info(command, workspace);
      case 'help':
        return help(command);
      case 'quit':
      case 'exit':
      case 'q':
        this.hasEnded = true;
        return { ok: true };
      // USE pauses after a failed contract until `c`, and can pace and trace a script; Clew does none of this.
      case 'c':
      case 'step':
      case 'delay':
      case 'debug':
      case ';':
        return { ok: true };
      default:
        throw unknownCommand(command);
    }
  }

  private performOptions(): PerformOptions {
    const { invariants = false, explain = true, record, withoutBody = byContract } = this.options;
    const namer = this.naming === 'lowest' ? undefined : this.workspace.namer;
    return { invariants, explain, record, withoutBody, namer, ignore: [...this.constraints.disabled] };
  }

  private query({ rest }: Command, wanted: QueryOptions['wanted']): Answer {
    const { model, state, openCalls } = this.workspace;
    const open = openCalls.at(-1);
    return answerQuery(model, state, rest, {
      wanted,
      variables: this.workspace,
      pre: open && state.past(open.call.mark),
    });
  }

  private reset(model: Model): Answer {
    this.workspace = new Workspace(new Snapshot(model));
    this.start = new Snapshot(model);
    return { ok: true };
  }

  private setNaming(command: Command): Answer {
    const [naming] = wordsOf(command);
    if (naming !== 'lowest' && naming !== 'growing')
      throw InputError.at(command.range, 'After naming comes lowest or growing.');
    this.naming = naming;
    return { ok: true };
  }

  private read(path: string, { range, verb }: Command): SourceFile {
    const { readFile } = this.options;
    if (path === '') throw InputError.at(range, `The name of a file is missing after ${verb}.`);
    const file = readFile?.(path, range.file);
    if (file) return file;
    throw InputError.at(
      range,
      readFile ? `There is no file '${path}'.` : `Files cannot be opened here, so '${path}' was not read.`,
    );
  }

  private open(command: Command): Answer {
    const path = wordsOf(command)
      .filter((word) => word !== '-q')
      .join(' ');
    if (/\.use$/i.test(path)) return this.openModel(path, command);
    const file = this.read(path, command);
    const content = contentOf(file);
    if (content === 'model') return this.openModel(path, command);
    if (content === 'invariants') return this.constraints.load(file);
    if (this.openScripts.includes(file.path)) throw InputError.at(command.range, `'${path}' opens itself.`);
    if (this.openScripts.length >= maxOpenScripts) {
      throw InputError.at(command.range, `Scripts open each other more than ${maxOpenScripts} deep.`);
    }
    this.openScripts.push(file.path);
    const results = [...this.run(file)];
    this.openScripts.pop();
    const failed = results.find(({ ok }) => !ok);
    return failed
      ? { ok: false, message: `${failed.file}:${failed.line}: ${failed.message}`, results }
      : { ok: true, results };
  }

  private openModel(path: string, command: Command): Answer {
    const { readFile, loadModel } = this.options;
    const current = this.workspace.model;
    const [{ path: currentPath, text }] = current.sources;
    const baseName = (name: string): string | undefined => name.split(/[\\/]/).at(-1)?.toLowerCase();
    const isCurrent = baseName(path) === baseName(currentPath);
    const file = loadModel && (isCurrent ? readFile?.(path, command.range.file) : this.read(path, command));
    const model = file && file.text !== text ? loadModel(file) : current;
    this.constraints = new ScriptConstraints(model, this.options.ignore);
    this.reset(model);
    return model === current
      ? { ok: true }
      : saying([`The model is now ${model.name}, from ${model.sources[0].path}.`]);
  }

  private write(command: Command): Answer {
    const path = wordsOf(command).join(' ');
    const lines = this.workspace.history().map((text) => (text.includes('\n') ? `\\\n${text}\n.\n` : `${text}\n`));
    const output = snapshotScript(this.start) + (this.naming === 'lowest' ? 'naming lowest\n' : '') + lines.join('');
    if (path === '') return { ok: true, output };
    if (!this.options.writeFile)
      throw InputError.at(command.range, `Files cannot be written here, so '${path}' was not.`);
    this.options.writeFile(path, output);
    return { ok: true };
  }
}
