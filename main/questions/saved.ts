// Saved questions, as the workbench and a re-run ask them.
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { type Answer, askedBy } from '../../engine/questions/common/answer.ts';
import { checkedOptions } from '../../engine/questions/common/check-options.ts';
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { mapOptions, type NamedState } from '../../engine/questions/common/options.ts';
import { requireKind } from '../../engine/questions/kinds.ts';
import type { DocumentData, SavedQuestion } from '../store/document-data.ts';
import { type AskHooks, askQuestion } from './ask.ts';

/** What a saved question is asked of. */
export interface Surroundings extends Pick<DocumentData, 'snapshots'>, Partial<Pick<DocumentData, 'ignored'>> {
  readonly model: Model;
}

export function scriptNamed({ snapshots }: Surroundings, name: string, flag = '--from'): string {
  const snapshot = snapshots.find((each) => each.name === name);
  if (!snapshot) throw InputError.about(flag, `There is no snapshot '${name}'.`);
  return snapshot.script;
}

/** A document may still list a constraint that has since been deleted. */
const switchedOffIn = ({ model, ignored = [] }: Surroundings): string[] =>
  ignored.filter((name) => model.associations.has(name) || model.invariants.some((one) => one.qualifiedName === name));

/** The options to run with. A wanted state follows the snapshot that it is named after. */
export function optionsAsked<Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  saved: unknown,
  surroundings: Surroundings,
): Options {
  const options = checkedOptions(kind.options, saved);
  kind.requireFilledIn?.(options);
  return mapOptions(kind.options, askedBy(kind, options, switchedOffIn(surroundings)), (value, { type, flag }) => {
    const { label } = value as NamedState;
    return type.kind === 'state' && label !== undefined
      ? { label, script: scriptNamed(surroundings, label, flag) }
      : value;
  });
}

export async function askSaved(
  saved: Omit<SavedQuestion, 'name'>,
  surroundings: Surroundings,
  hooks?: AskHooks,
): Promise<Answer> {
  const { model } = surroundings;
  const { snapshot } = saved;
  const kind = requireKind(saved.kind);
  const text = snapshot === undefined ? '' : scriptNamed(surroundings, snapshot);
  const start = loadSnapshot(model, { path: snapshot ?? 'start state', text });
  return askQuestion(kind, { model, start }, optionsAsked(kind, saved.options, surroundings), hooks);
}
