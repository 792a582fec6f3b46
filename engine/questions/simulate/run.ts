import type { SimulationQuestion, SimulationResult } from '../../checkers/simulation/question.ts';
import { simulate } from '../../checkers/simulation/simulate.ts';
import type { Runner } from '../common/kind.ts';

export default {
  run: async ({ start }, question, context) => ({ result: await simulate(start, question, context) }),
} satisfies Runner<SimulationQuestion, SimulationResult>;
