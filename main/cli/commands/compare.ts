import { defineCommand, Exit } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { wholeNumber } from '../options.ts';
import { printJson, withClock } from '../output.ts';
import { printComparison } from '../session-output.ts';

const exits = { same: Exit.holds, different: Exit.fails, inconclusive: Exit.inconclusive };

export default defineCommand<{ timeout?: number }>({
  summary: 'Compare two sessions: constraints, text, states, and a trace that tells them apart',
  examples: ['clew compare marriage.clew before after'],
  configure: (command) =>
    command
      .argument('<project>', 'a .clew file')
      .argument('<a>', 'the earlier session')
      .argument('<b>', 'the later session')
      .option('--timeout <seconds>', 'how long to look for a trace that tells them apart (30)', wholeNumber(1)),

  async run({ args: [path, nameA, nameB], options: { timeout, json } }) {
    const { compareStored, searchIn } = await import('../../sessions/compare.ts');
    const { a, b, comparison } = await withClock(
      () => 'Comparing',
      () => compareStored(path, nameA, nameB, { timeout, signal: interruptSignal() }),
    );
    const [A, B] = [a, b].map((session) => {
      const { name, kind, verdict, summary } = session;
      const { solutions, statistics, ...counts } = searchIn(session) ?? { solutions: [] };
      return { name, kind, verdict, summary, ...counts };
    });
    if (json) printJson({ ...comparison, sessions: { A, B } });
    else printComparison(comparison, a, b);
    return exits[comparison.verdict];
  },
});
