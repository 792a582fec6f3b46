import { findAsked } from '../../../engine/questions/common/solve-options.ts';
import { answerFind } from '../../solve/answers.ts';
import { checkedOptions, type QuestionRunner, switchedOffIn } from '../runner.ts';
import { findOptions } from '../solve-shapes.ts';

export default {
  async run(asked, { signal, session } = {}) {
    const question = findAsked(checkedOptions(findOptions, asked.options), switchedOffIn(asked));
    const { verdict, summary, options, result } = await answerFind(asked.start, question, { signal, session });
    return { verdict, summary, options, result };
  },
} satisfies QuestionRunner;
