import type { Command } from 'commander';

export const Exit = { holds: 0, fails: 1, badInput: 2, inconclusive: 3 } as const;
export type ExitCode = (typeof Exit)[keyof typeof Exit];

export interface Invocation<Options> {
  /** The positional arguments, in order. */
  readonly args: readonly string[];
  readonly options: Options & { readonly json?: boolean };
}

/** The default export of each file in `commands/`. The file's name is the command's. */
export interface CliCommand<Options = object> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** Whole command lines, for `--help`. */
  readonly examples: readonly string[];
  /** Declares the arguments and options. Every command has `--json` already. */
  configure(command: Command): unknown;
  /** Throws `InputError` for bad input. */
  run(invocation: Invocation<Options>): Promise<ExitCode> | ExitCode;
}

export const defineCommand = <Options>(command: CliCommand<Options>): CliCommand<Options> => command;
