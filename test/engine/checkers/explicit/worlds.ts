import { readFileSync } from 'node:fs';
import type { Question } from '../../../../engine/checkers/explicit/data/question.ts';
import { search, type SearchHooks } from '../../../../engine/checkers/explicit/search.ts';
import { Snapshot } from '../../../../engine/execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { InputError } from '../../../../engine/language/syntax/source.ts';

export const referenceText = (file: string) =>
  readFileSync(new URL(`../../../models/${file}`, import.meta.url), 'utf8');

export function worldOf(text: string, script?: string) {
  const { model, diagnostics } = loadModel({ path: 'model.use', text });
  if (!model) throw new InputError(diagnostics);
  return { model, start: script ? loadSnapshot(model, { path: 'start.soil', text: script }) : new Snapshot(model) };
}

export type World = ReturnType<typeof worldOf>;

export const reference = (model: string, start?: string) =>
  worldOf(referenceText(`${model}.use`), start && referenceText(`${start}.soil`));

export const objects = (...creations: string[]) => creations.map((creation) => `!new ${creation}\n`).join('');

export const ask = async ({ model, start }: World, question: Question = {}, hooks?: SearchHooks) =>
  (await search(model, start, question, hooks)).result;

export const explore = (world: World, question: Question = {}, hooks?: SearchHooks) =>
  ask(world, { solutions: 'all', ...question }, hooks);

export const goal = (ocl: string) => ({ target: { kind: 'goal', ocl } }) as const;

export const couple = 'Person.allInstances->exists(p | p.wife->exists(q | q.husband->includes(p)))';
export const oneToThree = { domains: ['Integer=Set{1..3}'] };
