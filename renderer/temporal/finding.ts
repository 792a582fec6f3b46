import { describeTemporalVerdict, temporalWarnings } from '../../engine/questions/temporal-wording.ts';
import { counted } from '../../engine/questions/wording.ts';
import type { TemporalQuestion, TemporalResult } from '../../engine/temporal/question.ts';
import type { Finding } from '../verify/kind.ts';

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
