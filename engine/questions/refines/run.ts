import { checkRefinement } from '../../checkers/refinement/check.ts';
import type { RefinementResult } from '../../checkers/refinement/question.ts';
import type { Runner } from '../common/kind.ts';
import { modelFrom } from '../common/model-text.ts';
import type { RefinementOptions } from './options.ts';

export default {
  run: ({ start }, { abstract, ...question }, context) =>
    checkRefinement(start, modelFrom(abstract), question, context),
} satisfies Runner<RefinementOptions, RefinementResult>;
