import type { Question } from '../../engine/checkers/explicit/data/question.ts';
import type { GraphRecord } from '../../engine/checkers/explicit/data/record.ts';
import { search } from '../../engine/checkers/explicit/search.ts';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { nodePlatform } from '../platform/platform.ts';
import type { Recording } from '../store/recording.ts';
import type { ExitCode } from './command.ts';
import { explainerFor } from './failure-explainer.ts';
import { interruptSignal } from './interrupt.ts';
import { type ReportFlags, reportSearch, showSearchProgress } from './question-report.ts';

export interface SearchRun {
  readonly model: Model;
  readonly start: Snapshot;
  readonly question: Question;
  readonly resume?: GraphRecord;
  /** It is finished, and closed whatever happens. */
  readonly recording?: Recording;
  readonly engine?: 'clew' | 'maude';
}

/** A search at the command line: with a progress line, stopped by Ctrl-C, and reported. */
export async function runSearch(
  { model, start, question, resume, recording, engine }: SearchRun,
  flags: ReportFlags,
): Promise<ExitCode> {
  try {
    const signal = interruptSignal();
    const hooks = {
      signal,
      resume,
      platform: nodePlatform(),
      onProgress: showSearchProgress,
      onCheckpoint: recording?.onCheckpoint,
    };
    const result =
      engine === 'maude'
        ? await (
            await import('../platform/maude-search.ts')
          ).searchWithMaude(model, start, question, signal, showSearchProgress)
        : (await search(model, start, question, hooks)).result;
    recording?.finish(result);
    return reportSearch(question, result, flags, explainerFor(model, result.ignored));
  } finally {
    recording?.close();
  }
}
