import { requireFilledIn, temporalAsked } from '../../../engine/questions/ltl/options.ts';
import { describeTemporalVerdict } from '../../../engine/questions/ltl/wording.ts';
import { runTemporal } from '../../sessions/temporal-run.ts';
import { temporalExploration } from '../../store/explorations.ts';
import { beginExploration } from '../../store/recording.ts';
import { checkedOptions, type QuestionRunner, switchedOffIn } from '../runner.ts';
import { temporalOptions } from '../temporal-shapes.ts';

export default {
  async run(asked, { signal, onProgress, session } = {}) {
    const { model, start } = asked;
    const options = checkedOptions(temporalOptions, asked.options);
    requireFilledIn(options);
    const question = temporalAsked(options, switchedOffIn(asked));
    const recording =
      session &&
      beginExploration(session.projectPath, session.name, asked, temporalExploration(question), session.origin);
    const { result, graph } = await runTemporal({ model, start, question, recording }, { signal, onProgress });
    const summary = describeTemporalVerdict(question, result).headline;
    return { verdict: result.verdict, caveats: result.caveats, summary, options: question, result, graph };
  },
} satisfies QuestionRunner;
