import type { SearchHooks } from '../../engine/checkers/explicit/search.ts';
import { checkTemporal } from '../../engine/checkers/temporal/check.ts';
import type { TemporalQuestion, TemporalResult } from '../../engine/checkers/temporal/question.ts';
import { nodePlatform } from '../platform/platform.ts';
import type { World } from '../store/new-session.ts';
import type { Recording } from '../store/recording.ts';

export interface TemporalRun extends World, Pick<SearchHooks, 'resume'> {
  readonly question: TemporalQuestion;
  /** It is finished, and closed whatever happens. */
  readonly recording?: Recording<TemporalResult>;
}

export async function runTemporal(
  { model, start, question, resume, recording }: TemporalRun,
  { signal, onProgress }: Pick<SearchHooks, 'signal' | 'onProgress'>,
): ReturnType<typeof checkTemporal> {
  try {
    const hooks = { signal, onProgress, resume, onCheckpoint: recording?.onCheckpoint, platform: nodePlatform() };
    const checked = await checkTemporal(model, start, question, hooks);
    recording?.finish(checked.result);
    return checked;
  } finally {
    recording?.close();
  }
}
