import { runTemporal } from '../../sessions/temporal-run.ts';
import { defineCommand } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { addEffortFlags, type EffortFlags, effortFrom } from '../question-flags.ts';
import { reportSearch, showSearchProgress } from '../question-report.ts';
import { runSearch } from '../question-run.ts';
import { reportTemporal } from '../temporal-report.ts';

export default defineCommand<EffortFlags & { stats?: boolean }>({
  summary: 'Go on with a saved search or temporal check from its last checkpoint, without its old limits',
  examples: ['clew resume work.clew first', 'clew resume work.clew first --timeout 3600 --solutions all'],
  configure(command) {
    addEffortFlags(command.argument('<project>', 'a .clew file').argument('<name>', 'a session'));
    for (const option of command.options) {
      if (['--solutions', '--show'].includes(option.long ?? '')) {
        option.description = option.description.replace(/\(default: .*\)/, '(default: as before)');
      }
    }
    command.option('--stats', 'show where the time went');
  },

  async run({ args: [path, name], options }) {
    const [{ readDetail }, { resumeSession }] = await Promise.all([
      import('../../sessions/detail.ts'),
      import('../../sessions/resume.ts'),
    ]);
    const { search } = readDetail(path, name);
    const asksNothingNew = options.solutions === undefined && options.show === undefined;
    if (search?.result.complete && asksNothingNew) return reportSearch(search.question, search.result, options);
    const resumption = resumeSession(path, name, effortFrom(options));
    if (resumption.kind === 'search') return runSearch(resumption, options);
    const { result } = await runTemporal(resumption, { signal: interruptSignal(), onProgress: showSearchProgress });
    return reportTemporal(resumption.question, result, options);
  },
});
