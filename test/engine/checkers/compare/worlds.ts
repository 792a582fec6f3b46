import fs from 'node:fs';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { InputError } from '../../../../engine/language/syntax/source.ts';

export const reference = (name: string) => fs.readFileSync(new URL(`../../../models/${name}`, import.meta.url), 'utf8');

export function worldFrom(text: string, script = '') {
  const { model, diagnostics } = loadModel({ path: 'model.use', text });
  if (!model) throw new InputError(diagnostics);
  return { model, start: loadSnapshot(model, { path: 'start.soil', text: script }) };
}

export function edited(text: string, old: string, replacement: string) {
  if (!text.includes(old)) throw new Error(`The model has no '${old}'.`);
  return text.replace(old, replacement);
}

export const marriage = reference('marriage.use');

/** Nobody marries twice. */
export const marriageOnce = edited(
  marriage,
  '    pre  isUnmarried',
  '    pre  firstTime: civstat = #single and aSpouse.civstat = #single\n$&',
);

export const couple = 'Person.allInstances->exists(p | p.wife->notEmpty())';
