import type { Progress } from '../../../engine/checkers/common/verdict.ts';
import type { Trace } from '../../../engine/execution/runtime/step.ts';
import type { StepOptions } from '../../../engine/execution/steps/step-options.ts';
import type { AnswerTrace } from '../../../engine/questions/common/kind.ts';
import type { QuestionAnswer, QuestionRequest, questions } from '../../../main/host/protocol/questions.ts';
import type { SavedQuestion } from '../../../main/store/document-data.ts';
import { HostError, service } from '../../host/host.svelte.ts';
import { doc } from '../../state/document.svelte.ts';
import { findNamed } from '../../state/named.ts';
import type { QuestionView } from './view.ts';

const questionsHost = service<typeof questions>('questions');

const differ = (a: unknown, b: unknown) => a !== b && JSON.stringify(a) !== JSON.stringify(b);

/** One asking of a question, with the document as it was then. */
export class Run {
  readonly kind: QuestionView;
  readonly request: QuestionRequest;
  progress = $state.raw<Progress>();
  answer = $state.raw<QuestionAnswer>();
  error = $state.raw<HostError>();
  isStopping = $state(false);
  chosen = $state.raw<AnswerTrace>({ steps: [] });
  /** The label of the tab in front; the first unless given. */
  view = $state<string>();
  readonly #controller = new AbortController();

  constructor(kind: QuestionView, request: QuestionRequest) {
    this.kind = kind;
    this.request = request;
  }

  get isRunning(): boolean {
    return !this.answer && !this.error;
  }

  get startScript(): string {
    return findNamed(this.request.snapshots, this.request.question.snapshot)?.script ?? '';
  }

  /** The chosen trace, complete in itself. */
  get trace(): Trace {
    const { start = this.startScript, steps } = this.chosen;
    return { start, steps, ignore: (this.answer?.options as StepOptions | undefined)?.ignore };
  }

  async start(): Promise<void> {
    try {
      const onProgress = (progress: Progress) => (this.progress = progress);
      const answer = await questionsHost.run(this.request, { signal: this.#controller.signal, onProgress });
      this.chosen = this.kind.evidenceOf(answer.options, answer.result).traces.at(0) ?? this.chosen;
      this.answer = answer;
    } catch (error) {
      this.error = error instanceof HostError ? error : new HostError(String(error));
    }
  }

  stop(): void {
    this.isStopping = true;
    this.#controller.abort();
  }

  /** What is no longer as it was for this run, if anything. */
  changeSince(question: SavedQuestion): string | undefined {
    const { model } = this.request;
    if (model.text !== doc.text || differ(model.imports, doc.model.imports)) return 'The model has changed';
    return this.questionChangeSince(question);
  }

  /** As `changeSince`, but for the model's text. */
  questionChangeSince(question: SavedQuestion): string | undefined {
    const { snapshots, ignored, question: asked } = this.request;
    if (differ(ignored, doc.ignored)) return 'A constraint has been switched on or off';
    if (differ(asked.options, question.options) || asked.snapshot !== question.snapshot)
      return 'The question has changed';
    // The options of any kind may name snapshots.
    const options = JSON.stringify(asked.options ?? null);
    const used = snapshots.filter(({ name }) => name === asked.snapshot || options.includes(JSON.stringify(name)));
    const changed = used.find(({ name, script }) => findNamed(doc.snapshots, name)?.script !== script);
    return changed && `The snapshot ‘${changed.name}’ has changed`;
  }
}
