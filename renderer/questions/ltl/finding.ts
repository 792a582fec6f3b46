import type { TemporalQuestion, TemporalResult } from '../../../engine/checkers/temporal/question.ts';
import { counted } from '../../../engine/questions/common/wording.ts';
import { describeTemporalVerdict, temporalWarnings } from '../../../engine/questions/ltl/wording.ts';
import type { Finding } from '../answer/view.ts';

export function findingOf(question: TemporalQuestion, result: TemporalResult): Finding {
  const { bounds, ...claim } = describeTemporalVerdict(question, result);
  return {
    ...claim,
    bounds: [...bounds, { label: 'Property', code: question.formula }],
    notes: result.notes,
    warning: temporalWarnings(result).join(' ') || undefined,
    figures: `${counted(result.states, 'state')} · ${counted(result.transitions, 'transition')}`,
  };
}
