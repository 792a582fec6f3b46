// The saved questions as the Verify workspace handles them: which is selected, and the last run of each.
import { newQuestionId, renamedQuestion } from '../../../engine/questions/common/identity.ts';
import { SvelteMap } from 'svelte/reactivity';
import type { SavedQuestion } from '../../../main/store/document-data.ts';
import { checked } from '../../state/checked.svelte.ts';
import { doc } from '../../state/document.svelte.ts';
import { findNamed, freeName, withNamed, withoutNamed } from '../../state/named.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import { Run } from '../answer/run.svelte.ts';
import type { QuestionView } from '../answer/view.ts';
import { KeptAnswers } from './kept.svelte.ts';
import { questionViews, viewNamed } from './views.ts';

const newQuestion = ({ name: kind, label, hasStart, blank }: QuestionView): SavedQuestion => ({
  id: newQuestionId(),
  kind,
  name: freeName(doc.questions, label),
  snapshot: hasStart ? workbench.snapshot?.name : undefined,
  options: blank,
});

export class Desk {
  selectedName = $state<string>();
  wantsWide = $state(false);
  readonly runs = new SvelteMap<string, Run>();
  readonly kept = new KeptAnswers();

  /** A document without questions is offered one, which is saved once it is changed or run. */
  readonly question = $derived(
    findNamed(doc.questions, this.selectedName) ?? doc.questions.at(0) ?? newQuestion(questionViews[0]),
  );
  readonly startScript = $derived(findNamed(doc.snapshots, this.question.snapshot)?.script ?? '');
  readonly kind = $derived(viewNamed(this.question.kind));
  readonly run = $derived(this.runs.get(this.question.name));
  /** A session that has taken the place of `run`. */
  readonly later = $derived(this.kept.later(this.question, this.run));
  /** Whether the answer takes the room of the side panes. */
  readonly isWide = $derived(this.wantsWide && this.run?.answer !== undefined && !this.later);
  /** There is one at most, as a search takes all cores. */
  readonly running = $derived([...this.runs.values()].find((run) => run.isRunning));

  change(changed: Partial<Omit<SavedQuestion, 'name' | 'kind'>>): void {
    const questions = withNamed(doc.questions, { ...this.question, ...changed });
    doc.edit('Edit question', { questions }, { merge: `question ${this.question.name}` });
  }

  add(kind: QuestionView): void {
    this.#insert('New question', newQuestion(kind));
  }

  duplicate(): void {
    this.#insert('Duplicate question', {
      ...this.question,
      id: newQuestionId(),
      name: freeName(doc.questions, this.question.name),
    });
  }

  rename(name: string): void {
    const { question, run } = this;
    const renamed = withNamed(doc.questions, question).map((one) =>
      one === question ? renamedQuestion(one, name) : one,
    );
    doc.edit('Rename question', { questions: renamed });
    this.runs.delete(question.name);
    if (run) this.runs.set(name, run);
    this.selectedName = name;
  }

  remove(): void {
    const { name } = this.question;
    const index = doc.questions.indexOf(this.question);
    this.run?.stop();
    this.runs.delete(name);
    doc.edit('Delete question', { questions: withoutNamed(doc.questions, name) });
    this.selectedName = (doc.questions.at(index) ?? doc.questions.at(-1))?.name;
  }

  async start(): Promise<void> {
    // The check also reads the model's imports into the document.
    await checked.settled();
    const { question, kind } = this;
    if (!kind || this.running) return;
    if (doc.questions.length === 0) this.#insert('New question', question);
    const project = doc.file?.kind === 'project' ? doc.file.path : undefined;
    const run = new Run(kind, { model: doc.model, snapshots: doc.snapshots, ignored: doc.ignored, question, project });
    run.view = this.run?.view;
    this.runs.set(question.name, run);
    await run.start();
  }

  #insert(label: string, question: SavedQuestion): void {
    doc.edit(label, { questions: [...doc.questions, question] });
    this.runs.delete(question.name);
    this.selectedName = question.name;
  }
}
