// An option table as the flags of a command.
import { type Command, InvalidArgumentError, Option as Flag } from 'commander';
import { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import { expectedIn } from '../../engine/questions/common/check-options.ts';
import {
  isArgument,
  type ModelText,
  type NamedState,
  type OptionRow,
  type OptionTable,
  rowsOf,
} from '../../engine/questions/common/options.ts';
import { readSource } from '../platform/source-files.ts';
import { checkedModel } from '../store/open-inputs.ts';
import { oneCondition, repeatable } from './options.ts';

/** The key under which commander keeps a flag's value. */
export const attributeOf = (flag: string): string => new Flag(flag).attributeName();

function parserFor({ type }: OptionRow): ((text: string, earlier: never) => unknown) | undefined {
  if (type.kind === 'texts' || type.kind === 'states' || type.kind === 'files') return repeatable;
  if (type.kind === 'text') return type.holds === 'condition' ? oneCondition : undefined;
  if (type.kind !== 'count' && type.kind !== 'seconds') return undefined;
  return (text) => {
    const value = (type.kind === 'count' ? /^\d+$/ : /^\d*\.?\d+$/).test(text) ? Number(text) : text;
    const expected = expectedIn(type, value);
    if (expected) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

export function addFlags(command: Command, rows: readonly OptionRow[]): Command {
  for (const row of rows) {
    const { flag, argument, type, excludes = [] } = row;
    const remark =
      type.kind === 'texts' || type.kind === 'states' ? 'repeatable' : row.default && `default: ${row.default}`;
    const help = remark ? `${row.help} (${remark})` : row.help;
    if (flag === undefined) continue;
    if (isArgument(row)) {
      command.argument(type.kind === 'files' ? `<${flag}...>` : `<${flag}>`, help);
      continue;
    }
    const option = new Flag(argument ? `${flag} <${argument}>` : flag, help).conflicts(excludes.map(attributeOf));
    const parser = parserFor(row);
    if (type.kind === 'choice') option.choices(type.choices);
    command.addOption(parser ? option.argParser((text, earlier: unknown) => parser(text, earlier as never)) : option);
  }
  return command;
}

export const addStartFlag = (
  command: Command,
  help = "the start state: a script, or a project's snapshot (default: no objects)",
): Command => command.option('--from <state>', help);

function readModelText(file: string): ModelText {
  const [own, ...imports] = checkedModel(readSource(file)).model.sources.map(({ path, text }) => ({ path, text }));
  return { ...own, imports };
}

export interface Given {
  readonly flags: object;
  /** For the rows that are arguments, in their order. */
  readonly args?: readonly string[];
  readonly stateNamed?: (name: string) => Snapshot;
}

export function optionsFrom<Options extends object>(
  table: OptionTable<Options>,
  { flags, args = [], stateNamed }: Given,
): Options {
  const rows = rowsOf(table);
  const state = (label: string): NamedState => ({ script: stateNamed ? snapshotScript(stateNamed(label)) : '', label });
  return rows.reduce((options, row) => {
    const place = rows.filter(isArgument).indexOf(row);
    if (place >= 0 && row.type.kind === 'files') return row.set(options, args.slice(place).flat());
    const given = isArgument(row)
      ? args.at(place)
      : row.flag && (flags as Record<string, unknown>)[attributeOf(row.flag)];
    if (given === undefined) return options;
    if (row.type.kind === 'model') return row.set(options, readModelText(given as string));
    if (row.type.kind === 'state') return row.set(options, state(given as string));
    return row.set(options, row.type.kind === 'states' ? (given as string[]).map(state) : given);
  }, {} as Options);
}
