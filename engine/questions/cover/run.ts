import { cover } from '../../checkers/cover/cover.ts';
import type { CoverQuestion, CoverResult } from '../../checkers/cover/data.ts';
import type { Runner } from '../common/kind.ts';

export default {
  run: async ({ model, start }, question, context) => ({ result: await cover(model, start, question, context) }),
} satisfies Runner<CoverQuestion, CoverResult>;
