import { requireFilledIn, temporalAsked } from '../../../engine/questions/temporal-options.ts';
import { describeTemporalVerdict } from '../../../engine/questions/temporal-wording.ts';
import { checkTemporal } from '../../../engine/temporal/check.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { temporalKeeper } from '../../sessions/temporal-keeper.ts';
import { checkedOptions, type QuestionRunner, switchedOffIn } from '../runner.ts';
import { temporalOptions } from '../temporal-shapes.ts';

export default {
  async run(asked, { signal, onProgress, session } = {}) {
    const { model, start } = asked;
    const options = checkedOptions(temporalOptions, asked.options);
    requireFilledIn(options);
    const question = temporalAsked(options, switchedOffIn(asked));
    const keep = session && temporalKeeper(session.projectPath, session.name, session.origin);
    const { result, graph } = await checkTemporal(model, start, question, {
      signal,
      onProgress,
      platform: nodePlatform(),
    });
    keep?.({ model, start }, question, result);
    const summary = describeTemporalVerdict(question, result).headline;
    return { verdict: result.verdict, summary, options: question, result, graph };
  },
} satisfies QuestionRunner;
