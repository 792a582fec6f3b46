import { InputError } from '../language/syntax/source.ts';
import { ofAnyKind, type QuestionKind } from './common/kind.ts';
import { conformKind } from './conform/kind.ts';
import { coverKind } from './cover/kind.ts';
import { findKind } from './find/kind.ts';
import { ltlKind } from './ltl/kind.ts';
import { proveKind } from './prove/kind.ts';
import { refinesKind } from './refines/kind.ts';
import { searchKind } from './search/kind.ts';
import { simulateKind } from './simulate/kind.ts';

/** In the order of the workbench's menu. */
export const questionKinds: readonly QuestionKind[] = [
  ofAnyKind(searchKind),
  ofAnyKind(ltlKind),
  ofAnyKind(refinesKind),
  ofAnyKind(simulateKind),
  ofAnyKind(findKind),
  ofAnyKind(proveKind),
  ofAnyKind(conformKind),
  ofAnyKind(coverKind),
];

/** Undefined for a question that a newer Clew saved. */
export const kindNamed = (name: string): QuestionKind | undefined => questionKinds.find((kind) => kind.name === name);

export function requireKind(name: string): QuestionKind {
  const kind = kindNamed(name);
  if (!kind) throw InputError.about('The question', `This version of Clew cannot answer questions of kind '${name}'.`);
  return kind;
}
