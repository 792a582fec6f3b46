import { InputError } from '../../../engine/language/syntax/source.ts';
import { solveAsked } from '../../../engine/questions/common/solve-options.ts';
import { answerProof } from '../../solve/answers.ts';
import { checkedOptions, type QuestionRunner, switchedOffIn } from '../runner.ts';
import { proveOptions } from '../solve-shapes.ts';

export default {
  async run(asked, { signal, session } = {}) {
    const question = solveAsked(checkedOptions(proveOptions, asked.options), switchedOffIn(asked));
    if (question.property?.trim() === '') throw InputError.about('--property', 'Write the property to prove, in OCL.');
    const { verdict, summary, options, result } = await answerProof(asked.start, question, { signal, session });
    return { verdict, summary, options, result };
  },
} satisfies QuestionRunner;
