import { Command } from 'commander';
import { version } from '../../package.json';
import { requireRecentNode } from '../node-version.ts';
import { isProjectPath } from '../paths.ts';
import { type CliCommand, Exit } from './command.ts';

const loaders = new Map(
  Object.entries(import.meta.glob<CliCommand>('./commands/*.ts', { import: 'default' })).map(([file, load]) => [
    file.slice('./commands/'.length, -'.ts'.length),
    load,
  ]),
);

const defaultCommand = 'open';
const ownFlags = ['help', '-h', '--help', '-V', '--version'];

const epilogue = `
Without a command, \`clew [FILE]\` opens the workbench.
Exit status: 0 what was expected holds, 1 it does not, 2 bad input, 3 inconclusive.

Examples:
  clew examples marriage
  clew search marriage/marriage.use --from marriage/abc-single.soil
  clew search --help`;

/** A bare word is taken for a misspelt command rather than for a file. */
const opensWorkbench = (first: string | undefined): boolean =>
  first === undefined || (!ownFlags.includes(first) && /^-|[./\\]/.test(first));

/** USE takes a script after the model, so its users will try that. */
function refuseExcessArguments(command: Command): void {
  const { args, options, registeredArguments } = command;
  const excess = args.at(registeredArguments.length);
  if (excess === undefined || registeredArguments.at(-1)?.variadic) return;
  const script = args.slice(1).find((arg) => /\.(soil|cmd)$/i.test(arg));
  const takesStart = options.some(({ long }) => long === '--from');
  const advice =
    script && takesStart ? `Give a start state as --from ${script}.` : 'Put quotes round a text that has spaces.';
  command.error(`error: '${excess}' is one argument too many. ${advice}`);
}

/** Runs a command line and gives its exit status. Only the command that is named is loaded, for a quick start. */
export async function runProgram(given: readonly string[]): Promise<number> {
  const args = opensWorkbench(given[0]) ? [defaultCommand, ...given] : given;
  if (args.some(isProjectPath)) requireRecentNode();

  const program = new Command('clew')
    .description('A workbench for UML and OCL models: animate them, search their behaviour, and read the traces.')
    .version(version)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', epilogue)
    .exitOverride();

  let status: number = Exit.holds;
  for (const [name, load] of loaders) {
    if (loaders.has(args[0]) && name !== args[0]) continue;
    const definition = await load();
    const command = program.command(name).summary(definition.summary).description(definition.summary);
    definition.configure(command);
    if (!command.options.some(({ long }) => long === '--json')) command.option('--json', 'print JSON, for programs');
    command
      .showHelpAfterError(`Run \`clew ${name} --help\` for its usage.`)
      .addHelpText('after', ['\nExamples:', ...definition.examples].join('\n  '))
      .allowExcessArguments()
      .action(async () => {
        refuseExcessArguments(command);
        status = await definition.run({ args: command.args, options: command.opts() });
      });
  }
  await program.parseAsync(args, { from: 'user' });
  return status;
}
