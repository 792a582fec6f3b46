import { z } from 'zod';
import type { Question, Target } from '../../../engine/checkers/explicit/data/question.ts';
import { search } from '../../../engine/checkers/explicit/search.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { describeVerdict } from '../../../engine/questions/common/wording.ts';
import { searchAsked, type SearchOptions } from '../../../engine/questions/search/options.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { beginSession } from '../../store/recording.ts';
import { question as questionSchema } from '../../store/schemas.ts';
import { type Asked, checkedOptions, type QuestionRunner, type RunHooks, switchedOffIn } from '../runner.ts';

const searchOptions: z.ZodType<SearchOptions> = questionSchema.and(z.object({ engine: z.literal('maude').optional() }));

/** A wanted state follows the snapshot that it is named after. */
function currentTarget(target: Target | undefined, { snapshots }: Asked): Target | undefined {
  if (target?.kind !== 'goalState' || target.label === undefined) return target;
  const script = snapshots.get(target.label);
  if (script === undefined) throw InputError.about('--goal-state', `There is no snapshot '${target.label}'.`);
  return { ...target, script };
}

async function askMaude({ model, start }: Asked, question: Question, { signal, onProgress }: RunHooks) {
  const { searchWithMaude } = await import('../../platform/maude-search.ts');
  return { result: await searchWithMaude(model, start, question, signal, onProgress) };
}

export default {
  async run(asked, hooks = {}) {
    const { model, start } = asked;
    const { signal, onProgress, session } = hooks;
    const { engine, ...options } = searchAsked(checkedOptions(searchOptions, asked.options), switchedOffIn(asked));
    const question = { ...options, target: currentTarget(options.target, asked) };
    const recording =
      session && beginSession(session.projectPath, session.name, { model, start, question }, session.origin);
    try {
      const onCheckpoint = recording?.onCheckpoint;
      const outcome = engine
        ? await askMaude(asked, question, hooks)
        : await search(model, start, question, { signal, onProgress, onCheckpoint, platform: nodePlatform() });
      recording?.finish(outcome.result);
      const summary = describeVerdict(question, outcome.result).headline;
      return {
        ...outcome,
        verdict: outcome.result.verdict,
        caveats: outcome.result.caveats,
        summary,
        options: { ...question, engine },
      };
    } finally {
      recording?.close();
    }
  },
} satisfies QuestionRunner;
