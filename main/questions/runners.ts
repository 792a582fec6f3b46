import { InputError } from '../../engine/language/syntax/source.ts';
import type { QuestionRunner } from './runner.ts';

const loaders = new Map(Object.entries(import.meta.glob<QuestionRunner>('./kinds/*.ts', { import: 'default' })));

/** A kind's code is loaded when it first runs. */
export function runnerFor(kind: string): QuestionRunner {
  const load = loaders.get(`./kinds/${kind}.ts`);
  if (!load) throw InputError.about('The question', `This version of Clew cannot answer questions of kind '${kind}'.`);
  return { run: async (asked, hooks) => (await load()).run(asked, hooks) };
}
