// Runs the checker and keeps what it saw, for the questions that an editor asks. The text may have errors.
import { checkCall, checkExpression, checkStatement, type Scope } from '../../language/check/check.ts';
import { loadModel, type ImportReader, type LoadedModel } from '../../language/check/load.ts';
import type { Observer, Reference } from '../../language/check/observer.ts';
import type { Expression, Variable } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import { wholeOf, type Diagnostic, type Range, type SourceFile } from '../../language/syntax/source.ts';

interface Findings {
  /** Every use of a name. A model's also hold those in the files that it imports. */
  readonly references: Reference[];
  /** Every variable that the text declares. */
  readonly variables: Variable[];
  /** Inner ones before those around them. */
  readonly expressions: Expression[];
}

export interface Analysis extends Findings {
  readonly range: Range;
  /** What the names refer to. If the text is a model with errors, it is the part that could be understood. */
  readonly model: Model;
  readonly scope: Scope;
  readonly diagnostics: Diagnostic[];
  /** Checks another version of the text in the same way. */
  readonly recheck: (range: Range, observer: Observer) => Model;
}

export type TextKind = 'expression' | 'statement' | 'call';

function newRecorder(): { findings: Findings; observer: Observer } {
  const findings: Findings = { references: [], variables: [], expressions: [] };
  const observer: Observer = {
    reference: (reference) => findings.references.push(reference),
    declaration: (variable) => findings.variables.push(variable),
    expression: (expression) => findings.expressions.push(expression),
  };
  return { findings, observer };
}

export function analyseModel(file: SourceFile, readImport?: ImportReader): Analysis & { readonly loaded: LoadedModel } {
  const { findings, observer } = newRecorder();
  const loaded = loadModel(file, readImport, observer);
  return {
    ...findings,
    loaded,
    range: wholeOf(file),
    model: loaded.partial,
    scope: {},
    diagnostics: loaded.diagnostics,
    recheck: (range, other) => loadModel(range.file, readImport, other).partial,
  };
}

const checkers = { expression: checkExpression, statement: checkStatement, call: checkCall };

export function analyseText(model: Model, text: SourceFile | Range, kind: TextKind, scope: Scope = {}): Analysis {
  const { findings, observer } = newRecorder();
  const range = 'file' in text ? text : wholeOf(text);
  const { diagnostics } = checkers[kind](model, range, { ...scope, observer });
  const recheck = (version: Range, other: Observer): Model => {
    checkers[kind](model, version, { ...scope, observer: other });
    return model;
  };
  return { ...findings, range, model, scope, diagnostics, recheck };
}
