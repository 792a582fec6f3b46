import { Option } from 'commander';
import type { Question } from '../../../engine/checkers/explicit/data/question.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { formatCount } from '../../../engine/language/values/counts.ts';
import { answerFor } from '../../../engine/questions/common/answer.ts';
import { formatBytes, verdictLabel } from '../../../engine/questions/common/comparison-wording.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { nodePlatform } from '../../platform/platform.ts';
import type { SessionDetail } from '../../sessions/detail.ts';
import type { SessionSummary } from '../../store/session.ts';
import { defineCommand, Exit, type ExitCode } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { oneCondition } from '../options.ts';
import { colour, print, printJson, withClock } from '../output.ts';
import { printable, printSteps, printTable } from '../session-output.ts';

interface Options {
  goal?: string;
  rename?: string;
  note?: string;
  delete?: boolean;
  reclaim?: boolean;
}

const remarksOn = ({ running, complete, modelChanged, note }: SessionSummary): string =>
  [running ? 'running' : !complete && 'not complete', modelChanged && 'model changed', note].filter(Boolean).join('; ');

function printList(sessions: readonly SessionSummary[]): void {
  if (sessions.length === 0) return print('No sessions. Keep a search as one with --save PROJECT --name NAME.');
  const count = (value?: number) => (value === undefined ? '' : formatCount(value));
  const rows = sessions.map((session) => {
    const { name, kind, states, transitions, found, symmetry } = session;
    const counts = [count(states) + (symmetry ? ' classes' : ''), count(transitions), count(found)];
    return [name, kind, verdictLabel(session), ...counts, remarksOn(session)];
  });
  printTable([['Name', 'Kind', 'Verdict', 'States', 'Transitions', 'Found', ''], ...rows]);
}

function printDetail(detail: SessionDetail): void {
  const { name, summary, sentences, asked, figures, traces } = detail;
  print(colour.bold(printable(`${name}: ${summary}. ${verdictLabel(detail)}.`)));
  for (const sentence of [...sentences, remarksOn(detail)].filter(Boolean)) print(printable(sentence));
  print();
  const rows = [
    ...asked.map(({ label, code }) => [label, code ?? '']),
    ...figures.map((row) => [row.label, row.value]),
  ];
  printTable(rows, { hasHead: false });
  for (const [index, { steps, error, loopStart, start }] of traces.entries()) {
    print();
    print(colour.bold(`Trace ${index + 1}`));
    for (const line of start?.trimEnd().split('\n') ?? []) print(`  ${printable(line)}`);
    printSteps(steps.map(({ text }) => text));
    if (steps.length === 0 && start === undefined) print('  The start state');
    if (loopStart === steps.length) print('  The last state stays for ever.');
    else if (loopStart !== undefined) print(`  The steps from ${loopStart + 1} on repeat for ever.`);
    if (error) print(`  ${colour.red(printable(error.message))}`);
  }
}

/** The result as its own command printed it, with what the project knows of it beside. */
function detailJson({ result, sentences, asked, figures, traces, table, ignore, ...session }: SessionDetail): object {
  return { ...session, ...(typeof result === 'object' ? result : { result }) };
}

async function askStoredGraph(path: string, name: string, ocl: string, json?: boolean): Promise<ExitCode> {
  const [{ askGraph }, { openSessionGraph }, { default: search }] = await Promise.all([
    import('../../../engine/checkers/explicit/ask.ts'),
    import('../../sessions/graphs.ts'),
    import('./search.ts'),
  ]);
  const { graph, close } = openSessionGraph(path, name);
  try {
    const hooks = { signal: interruptSignal(), platform: nodePlatform() };
    const result = await withClock(
      () => 'Looking through the stored states',
      () => askGraph(graph, ocl, { solutions: 'all' }, hooks),
    );
    const question: Question = { ...graph.question, traces: false, target: { kind: 'goal', ocl } };
    return search.report(answerFor(searchKind, question, result), { path, flags: { json } });
  } finally {
    close();
  }
}

export default defineCommand<Options>({
  summary: "List a project's sessions, show one, or tidy them",
  examples: [
    'clew sessions marriage.clew',
    'clew sessions marriage.clew first --goal "bob.civstat = #divorced"',
    'clew sessions marriage.clew first --note "Before the new precondition"',
    'clew sessions marriage.clew first --delete --reclaim',
  ],
  configure: (command) =>
    command
      .argument('<project>', 'a .clew file')
      .argument('[name]', 'a session, to show its whole result')
      .addOption(
        new Option('--goal <OCL>', "find the session's states where this holds, without searching again")
          .argParser(oneCondition)
          .conflicts(['rename', 'note', 'delete', 'reclaim']),
      )
      .option('--rename <name>', 'give the session another name')
      .option('--note <text>', "replace the session's note")
      .addOption(new Option('--delete', 'delete the session').conflicts(['rename', 'note']))
      .option('--reclaim', 'give back the space that deleted sessions took'),

  async run({ args, options }) {
    const [path, name] = [args[0], args.at(1)];
    const changesOne = options.rename !== undefined || options.note !== undefined || options.delete === true;
    if (name === undefined && (changesOne || options.goal !== undefined)) {
      throw InputError.about(path, 'Give the name of a session after the project.');
    }
    if (name !== undefined && options.goal !== undefined) return askStoredGraph(path, name, options.goal, options.json);
    const store = await import('../../store/sessions.ts');

    if (name !== undefined && changesOne) {
      if (options.rename !== undefined) store.renameSession(path, name, options.rename);
      if (options.note !== undefined) store.noteSession(path, options.rename ?? name, options.note);
      if (options.delete) store.deleteSession(path, name);
    }
    const reclaimed = options.reclaim ? store.reclaimSpace(path) : undefined;

    if (name !== undefined && !changesOne) {
      const detail = (await import('../../sessions/detail.ts')).readDetail(path, name);
      if (options.json) printJson(detailJson(detail));
      else printDetail(detail);
    } else if (options.json) printJson({ sessions: store.listSessions(path), reclaimed });
    else printList(store.listSessions(path));
    if (reclaimed !== undefined && !options.json) print(`The project is ${formatBytes(reclaimed)} smaller.`);
    return Exit.holds;
  },
});
