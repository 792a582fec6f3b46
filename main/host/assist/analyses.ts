// From what an editor holds to the checker's analysis of it.
import { Snapshot } from '../../../engine/execution/runtime/snapshot.ts';
import type { Scope } from '../../../engine/language/check/check.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { booleanType } from '../../../engine/language/model/types.ts';
import { objectRef, type ObjectRef } from '../../../engine/language/model/value.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { analyseModel, analyseText, type Analysis } from '../../../engine/tools/assist/analysis.ts';
import { analyseFormula } from '../../../engine/tools/assist/formula.ts';
import { scopeOf } from '../../../engine/tools/assist/scopes.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import { importReaderOf } from '../model/imports.ts';
import { loadedModelOf } from '../models.ts';
import type { CodeContext, Fragment } from '../protocol/assist.ts';
import { snapshotOf } from '../snapshots.ts';

function stateOf(source: ModelSource, script: string | undefined): Snapshot {
  const { model, partial } = loadedModelOf(source);
  try {
    if (model && script) return snapshotOf(model, script);
  } catch (error) {
    // A broken snapshot is reported where it is shown. Here it only has no names to offer.
    if (!(error instanceof InputError)) throw error;
  }
  return new Snapshot(partial);
}

function futureObject(model: Model, classNames: readonly string[], name: string): ObjectRef | undefined {
  const className = classNames.find((one) => name.startsWith(one) && /^[1-9]\d*$/.test(name.slice(one.length)));
  const created = model.classes.get(className ?? '');
  return created && objectRef(created, name);
}

function scopeFor(state: Snapshot, context: CodeContext): Scope {
  const partial = state.model;
  const { self: className, operation, part, each, mayCreate = [] } = context;
  const own = scopeOf(partial, { className, operation, part });
  const invariant = partial.invariants.find((one) => one.context.name === className && one.name === context.invariant);
  const objects = new Map(state.objects().map((object) => [object.name, object]));
  const classOfEach = each && partial.classes.get(each.className);
  if (classOfEach) objects.set(each.variable, objectRef(classOfEach, each.variable));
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
  const state = stateOf(source, context.snapshot);
  const scope = scopeFor(state, context);
  if (language === 'formula') return analyseFormula(state, range, scope);
  const analysis = analyseText(state.model, range, kind, scope);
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
