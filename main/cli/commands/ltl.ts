import { Option } from 'commander';
import { checkTemporalOn, questionOn } from '../../../engine/checkers/temporal/check.ts';
import type { TemporalQuestion, TemporalResult } from '../../../engine/checkers/temporal/question.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { runTemporal } from '../../sessions/temporal-run.ts';
import { temporalExploration } from '../../store/explorations.ts';
import type { World } from '../../store/new-session.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { requireSaveWithName, wholeNumber } from '../options.ts';
import { printDiagnostics, withClock } from '../output.ts';
import {
  addLimitFlags,
  addStepFlags,
  type EffortFlags,
  limitsFrom,
  type StepFlags,
  stepOptionsFrom,
} from '../question-flags.ts';
import { showSearchProgress } from '../question-report.ts';
import { reportTemporal } from '../temporal-report.ts';

interface TemporalFlags extends StepFlags, EffortFlags {
  readonly json?: boolean;
  readonly fair?: boolean;
  readonly strict?: boolean;
  readonly session?: string;
  readonly save?: string;
  readonly name?: string;
}

interface Checked {
  readonly question: TemporalQuestion;
  readonly result: TemporalResult;
}

/** A stored graph has settled these. */
const flagsOfTheGraph = [
  'from',
  'message',
  'op',
  'new',
  'domain',
  'within',
  'step',
  'ignore',
  'depth',
  'maxStates',
  'threads',
];

async function recordingFor({ save, name, from }: TemporalFlags, world: World, question: TemporalQuestion) {
  if (save === undefined || name === undefined) return undefined;
  const { beginExploration } = await import('../../store/recording.ts');
  return beginExploration(save, name, world, temporalExploration(question), { snapshot: from });
}

async function checkModel(path: string, formula: string, flags: TemporalFlags): Promise<Checked> {
  const { from, json, fair, strict, threads } = flags;
  const { model, start, warnings } = await openInputs(path, from);
  if (!json) printDiagnostics(warnings);
  const question = { formula, fair, strict, threads, ...stepOptionsFrom(flags), ...limitsFrom(flags) };
  const recording = await recordingFor(flags, { model, start }, question);
  const hooks = { signal: interruptSignal(), onProgress: showSearchProgress };
  const { result } = await runTemporal({ model, start, question, recording }, hooks);
  return { question, result };
}

/** The graph stays with the session that has it. */
async function checkSession(path: string, session: string, formula: string, flags: TemporalFlags): Promise<Checked> {
  const { graph, close } = (await import('../../sessions/graphs.ts')).openSessionGraph(path, session);
  const asked = { formula, fair: flags.fair, strict: flags.strict, ...limitsFrom(flags) };
  const question = questionOn(graph, asked);
  let recording;
  try {
    recording = await recordingFor(flags, graph, question);
    const hooks = { signal: interruptSignal(), platform: nodePlatform() };
    const result = await withClock(
      () => 'Checking',
      () => checkTemporalOn(graph, asked, hooks),
    );
    recording?.finish(result);
    return { question, result };
  } finally {
    recording?.close();
    close();
  }
}

export default defineCommand<TemporalFlags>({
  summary: 'Check a temporal property on every run',
  examples: [
    'clew ltl marriage.use --from abc-single.soil "always eventually {ada.civstat = #divorced}"',
    'clew ltl marriage.use --from abc-single.soil "always (called(Person::marry) implies next called(Person::divorce))"',
    'clew ltl marriage.clew --session first --fair "eventually {bob.civstat = #married}"',
  ],
  configure: (command) =>
    addLimitFlags(
      addStepFlags(
        command
          .argument('<model>', 'a .use file or a .clew project')
          .argument('<formula>', 'in linear temporal logic, with OCL in braces'),
      ),
    )
      .option('--fair', 'count only the runs that are weakly fair to each operation on each object')
      .option('--strict', 'call a verdict inconclusive if a caveat could overturn it')
      .option(
        '--threads <N>',
        'explore with N threads (default: all cores, once the search is large)',
        wholeNumber(1, 256),
      )
      .addOption(
        new Option('--session <name>', 'check the state graph that this session of the project keeps').conflicts(
          flagsOfTheGraph,
        ),
      )
      .option('--save <project>', 'keep the check as a session in this project, which is created if need be')
      .option('--name <name>', 'the name of that session'),
  async run({ args: [path, formula], options }) {
    const { session } = options;
    requireSaveWithName(options);
    const { question, result } = await (session === undefined
      ? checkModel(path, formula, options)
      : checkSession(path, session, formula, options));
    return reportTemporal(question, result, options);
  },
});
