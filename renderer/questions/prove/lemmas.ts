// Asking for lemmas, and taking them into the model.
import type { ProveOptions } from '../../../engine/checkers/solver/data/question.ts';
import type { SavedQuestion } from '../../../main/store/document-data.ts';
import { doc } from '../../state/document.svelte.ts';
import { findNamed, withNamed } from '../../state/named.ts';
import { workbench } from '../../state/workbench.svelte.ts';

/** Asks the question again, with lemmas learnt from the snapshot `start`. */
export function findLemmas(asked: SavedQuestion, start: string): void {
  const question = findNamed(doc.questions, asked.name) ?? asked;
  const options: ProveOptions = { ...(question.options as ProveOptions), strengthen: true };
  doc.edit('Find lemmas', { questions: withNamed(doc.questions, { ...question, snapshot: start, options }) });
  workbench.openQuestion(question.name, true);
}

export const isInModel = (lemma: string): boolean => doc.text.includes(lemma);

export function addLemmas(lemmas: readonly string[]): void {
  const { text } = doc;
  const lines = [
    ...(text.endsWith('\n') ? [] : ['']),
    '',
    'constraints',
    ...lemmas.filter((each) => !isInModel(each)),
    '',
  ];
  doc.edit('Add lemmas', { text: text + lines.join(text.includes('\r\n') ? '\r\n' : '\n') });
}
