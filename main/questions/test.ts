// Asking all the questions of a file or a project, and holding each answer against what is expected.
import type { Caveat, Verdict } from '../../engine/checkers/common/verdict.ts';
import { type Diagnostic, InputError } from '../../engine/language/syntax/source.ts';
import type { Answer } from '../../engine/questions/common/answer.ts';
import { requireKind } from '../../engine/questions/kinds.ts';
import type { SavedQuestion } from '../store/document-data.ts';
import type { AskHooks } from './ask.ts';
import { evidenceLines } from './evidence-lines.ts';
import { askSaved, type Surroundings } from './saved.ts';

export interface Suite extends Surroundings {
  /** Of the questions file or the project. */
  readonly path: string;
  readonly questions: readonly SavedQuestion[];
  /** All that was read, for `--watch`. */
  readonly files: readonly string[];
  /** The line of a question in its file. */
  lineOf?(name: string): number | undefined;
  /** Gives the mistakes in a question their places in its file. */
  locate?(error: InputError, name: string): readonly Diagnostic[];
}

export interface TestResult {
  readonly file: string;
  readonly line?: number;
  readonly name: string;
  readonly kind: string;
  /** `error` where the question does not fit the model. */
  readonly verdict: Verdict | 'error';
  readonly expected: Verdict;
  readonly passed: boolean;
  readonly summary: string;
  readonly caveats?: readonly Caveat[];
  /** Of one that did not pass: the reasons, and the trace. */
  readonly details: readonly string[];
  readonly diagnostics?: readonly Diagnostic[];
  readonly seconds: number;
}

export type TestStatus = 'passed' | 'failed' | 'inconclusive' | 'error';

export const statusOf = ({ passed, verdict }: TestResult): TestStatus =>
  passed ? 'passed' : verdict === 'error' || verdict === 'inconclusive' ? verdict : 'failed';

/** Strictly: a caveat that could overturn a verdict makes it inconclusive. */
export async function testQuestion(suite: Suite, saved: SavedQuestion, hooks?: AskHooks): Promise<TestResult> {
  const { name, kind, verdict: expected = 'holds' } = saved;
  const began = performance.now();
  const known = () => ({
    ...{ file: suite.path, line: suite.lineOf?.(name), name, kind, expected },
    seconds: Math.round(performance.now() - began) / 1000,
  });
  let answer: Answer;
  try {
    answer = await askSaved({ ...saved, options: { ...(saved.options as object), strict: true } }, suite, hooks);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const diagnostics = suite.locate?.(error, name) ?? error.diagnostics;
    return { ...known(), verdict: 'error', passed: false, summary: diagnostics[0].message, details: [], diagnostics };
  }
  const { verdict, summary, caveats } = answer;
  const passed = verdict === expected && answer.stoppedBy !== 'interrupt';
  return {
    ...known(),
    verdict,
    passed,
    summary,
    caveats,
    details: passed ? [] : evidenceLines(requireKind(kind), answer),
  };
}
