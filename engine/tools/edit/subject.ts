// The model that is being edited. Its OCL and its bodies may have errors; its declarations have none.
import type { ImportReader } from '../../language/check/load.ts';
import type { Reference } from '../../language/check/observer.ts';
import type { Model } from '../../language/model/model.ts';
import type { ModelSyntax } from '../../language/syntax/model-tree.ts';
import { parseModel } from '../../language/syntax/parse.ts';
import type { Diagnostic, Range, SourceFile } from '../../language/syntax/source.ts';
import { analyseModel } from '../assist/analysis.ts';
import { refuse } from './change.ts';
import { associationsIn, classesIn, contextsIn } from './locate.ts';
import { applyEdits, encloses, type TextEdit } from './text-edit.ts';

export interface Subject {
  readonly file: SourceFile;
  readonly syntax: ModelSyntax;
  readonly model: Model;
  /** The uses of names in this file. */
  readonly references: readonly Reference[];
  readonly errors: readonly Diagnostic[];
  readonly readImport?: ImportReader;
}

export const errorsIn = ({ diagnostics }: { diagnostics: readonly Diagnostic[] }): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

/** All expressions and bodies. */
function codeIn(syntax: ModelSyntax): Range[] {
  const classes = classesIn(syntax);
  const operations = classes.flatMap((each) => each.operations);
  const machines = classes.flatMap((each) => each.stateMachines);
  const holders = [
    ...classes.flatMap(({ attributes, invariants }) => [
      ...attributes.flatMap((a) => [a.init, a.derive]),
      ...invariants,
    ]),
    ...operations.flatMap(({ query, conditions }) => [query, ...conditions]),
    ...associationsIn(syntax).flatMap(({ ends }) => ends.map(({ derive }) => derive)),
    ...contextsIn(syntax).flatMap((each) => [...('invariants' in each ? each.invariants : each.conditions)]),
  ];
  return [
    ...holders.map((holder) => holder?.expression),
    ...operations.map(({ body }) => body),
    ...machines.flatMap(({ states }) => states.map(({ invariant }) => invariant)),
    ...machines.flatMap(({ transitions }) => transitions.flatMap(({ guard, post }) => [guard, post])),
  ].flatMap((code) => code?.range ?? []);
}

/** The errors that are more than a wrong name or type within an expression or a body. */
export function declarationErrors({ file, syntax, errors }: Pick<Subject, 'file' | 'syntax' | 'errors'>): Diagnostic[] {
  if (errors.length === 0) return [];
  const unreadable = errorsIn(parseModel(file));
  if (unreadable.length > 0) return unreadable;
  const code = codeIn(syntax);
  return errors.filter((error) => error.file !== file.path || !code.some((range) => encloses(range, error)));
}

function analysed(file: SourceFile, readImport?: ImportReader): Subject {
  const { loaded, model, references: all } = analyseModel(file, readImport);
  const references = all.filter(({ range }) => range.file === file);
  return { file, syntax: loaded.syntax, model, references, errors: errorsIn(loaded), readImport };
}

/** Refuses a text whose declarations have an error. */
export function openSubject(file: SourceFile, readImport?: ImportReader): Subject {
  const subject = analysed(file, readImport);
  const [error] = declarationErrors(subject);
  return error ? refuse(`Correct the text first. Line ${error.line}: ${error.message}`) : subject;
}

/** The model with edits made, whatever errors they bring. */
export const trial = ({ file, readImport }: Subject, edits: readonly TextEdit[]): Subject =>
  analysed({ path: file.path, text: applyEdits(file.text, edits) }, readImport);

/** The model with edits made. Refuses those that bring an error into a declaration. */
export function revised(subject: Subject, edits: readonly TextEdit[]): Subject {
  const after = edits.length > 0 ? trial(subject, edits) : subject;
  const [error] = declarationErrors(after);
  return error ? refuse(error.message) : after;
}
