// From what an editor holds to the checker's analysis of it.
import { analyseModel, analyseText, type Analysis } from '../../../engine/assist/analysis.ts';
import { scopeOf } from '../../../engine/assist/scopes.ts';
import type { Scope } from '../../../engine/model/check.ts';
import type { Model } from '../../../engine/model/model.ts';
import { booleanType } from '../../../engine/model/types.ts';
import { InputError } from '../../../engine/syntax/source.ts';
import { objectRef, type ObjectRef } from '../../../engine/values/value.ts';
import { importReaderOf } from '../model/imports.ts';
import { loadedModelOf } from '../models.ts';
import type { CodeContext, Fragment } from '../protocol/assist.ts';
import type { ModelSource } from '../protocol/schemas.ts';
import { snapshotOf } from '../snapshots.ts';

function objectsIn(model: Model | undefined, script: string | undefined): readonly ObjectRef[] {
  try {
    return model && script ? snapshotOf(model, script).objects() : [];
  } catch (error) {
    // A broken snapshot is reported where it is shown. Here it only has no names to offer.
    if (error instanceof InputError) return [];
    throw error;
  }
}

function futureObject(model: Model, classNames: readonly string[], name: string): ObjectRef | undefined {
  const className = classNames.find((one) => name.startsWith(one) && /^[1-9]\d*$/.test(name.slice(one.length)));
  const created = model.classes.get(className ?? '');
  return created && objectRef(created, name);
}

function scopeFor(source: ModelSource, context: CodeContext): Scope {
  const { model, partial } = loadedModelOf(source);
  const { self: className, operation, part, mayCreate = [] } = context;
  const own = scopeOf(partial, { className, operation, part });
  const invariant = partial.invariants.find((one) => one.context.name === className && one.name === context.invariant);
  const objects = new Map(objectsIn(model, context.snapshot).map((object) => [object.name, object]));
  return {
    variables: invariant?.variables ?? own.variables,
    allowPre: context.allowPre ?? own.allowPre,
    expected: context.expected && booleanType,
    object: (name) => objects.get(name) ?? futureObject(partial, mayCreate, name),
    objectNames: () => [...objects.keys()],
  };
}

/** What comes before the code in a line of a script. */
const commandSign = (text: string): string => /^\s*(\?\??|!!?)/.exec(text)?.[0] ?? '';

export function analyseFragment(source: ModelSource, { text, language, context }: Fragment): Analysis {
  const sign = language === 'command' ? commandSign(text) : '';
  const kind = language === 'statement' || sign.includes('!') ? 'statement' : 'expression';
  const range = { file: { path: '', text }, start: sign.length, end: text.length };
  const analysis = analyseText(loadedModelOf(source).partial, range, kind, scopeFor(source, context));
  // Without a sign it may be a command such as `check`.
  return language === 'command' && !sign ? { ...analysis, diagnostics: [] } : analysis;
}

let last: { readonly key: string; readonly analysis: Analysis } | undefined;

export function analyseWholeModel(source: ModelSource): Analysis {
  const key = JSON.stringify(source);
  if (last?.key === key) return last.analysis;
  const analysis = analyseModel({ path: source.path, text: source.text }, importReaderOf(source));
  last = { key, analysis };
  return analysis;
}
