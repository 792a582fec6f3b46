import { Option } from 'commander';
import type { TemporalResult } from '../../../engine/checkers/temporal/question.ts';
import { type Answer, answerFor } from '../../../engine/questions/common/answer.ts';
import { rowsOf } from '../../../engine/questions/common/options.ts';
import { startOptions, stepOptions } from '../../../engine/questions/common/shared-options.ts';
import { ltlKind } from '../../../engine/questions/ltl/kind.ts';
import type { TemporalOptions } from '../../../engine/questions/ltl/options.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { recorded, recordingFor } from '../../questions/ask.ts';
import { interruptSignal } from '../interrupt.ts';
import { withClock } from '../output.ts';
import { type Asking, questionCommand } from '../question-command.ts';
import { attributeOf, optionsFrom } from '../question-flags.ts';
import { runTable } from '../temporal-report.ts';

interface Flags {
  readonly session?: string;
}

/** A stored graph has settled these. */
const flagsOfTheGraph = [
  '--from',
  ...rowsOf({ ...startOptions, ...stepOptions }).flatMap(({ flag }) => flag ?? []),
  '--depth',
  '--max-states',
  '--threads',
];

/** The graph stays with the session that has it. */
async function checkSession(
  name: string,
  { path, args, flags, session }: Asking<Flags>,
): Promise<Answer<TemporalOptions, TemporalResult>> {
  const [{ openSessionGraph }, { checkTemporalOn, questionOn }] = await Promise.all([
    import('../../sessions/graphs.ts'),
    import('../../../engine/checkers/temporal/check.ts'),
  ]);
  const { graph, close } = openSessionGraph(path, name);
  try {
    const asked = optionsFrom(ltlKind.options, { flags, args });
    const question = questionOn(graph, asked);
    const hooks = { signal: interruptSignal(), platform: nodePlatform() };
    const check = async () => answerFor(ltlKind, question, await checkTemporalOn(graph, asked, hooks));
    return await recorded(await recordingFor(ltlKind, graph, question, session), () =>
      withClock(() => 'Checking', check),
    );
  } finally {
    close();
  }
}

export default questionCommand<TemporalOptions, TemporalResult, Flags>(ltlKind, {
  summary: 'Check a temporal property on every run',
  examples: [
    'clew ltl marriage.use --from abc-single.soil "always eventually {ada.civstat = #divorced}"',
    'clew ltl marriage.use --from abc-single.soil "always (called(Person::marry) implies next called(Person::divorce))"',
    'clew ltl semaphore.use --from two.soil --stutter --weak Process::leave --strong Process::enter "always eventually {p1.place <> #waiting}"',
    'clew ltl marriage.clew --session first --fair "eventually {bob.civstat = #married}"',
  ],
  configure: (command) =>
    command.addOption(
      new Option('--session <name>', 'check the state graph that this session of the project keeps').conflicts(
        flagsOfTheGraph.map(attributeOf),
      ),
    ),
  answerOtherwise: (asking) =>
    asking.flags.session === undefined ? undefined : checkSession(asking.flags.session, asking),
  display: { body: ({ result }) => (result.verdict === 'fails' ? runTable(result) : []) },
});
