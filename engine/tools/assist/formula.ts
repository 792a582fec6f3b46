// What an editor asks about a temporal formula. The text may have errors.
import { formulaWords, parseFormula } from '../../checkers/temporal/parse.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Scope } from '../../language/check/check.ts';
import type { Observer } from '../../language/check/observer.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import { type Diagnostic, InputError, type Range } from '../../language/syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { complete, type Completion, type CompletionOption } from './complete.ts';

export function analyseFormula(start: Snapshot, range: Range, scope: Scope): Analysis {
  const { model } = start;
  const mistakesIn = (version: Range, observer: Observer): Diagnostic[] => {
    try {
      parseFormula({ model, start, scope: { ...scope, observer } }, version);
      return [];
    } catch (error) {
      if (error instanceof InputError) return [...error.diagnostics];
      throw error;
    }
  };
  const findings: Pick<Analysis, 'references' | 'variables' | 'expressions'> = {
    references: [],
    variables: [],
    expressions: [],
  };
  const diagnostics = mistakesIn(range, {
    reference: (reference) => findings.references.push(reference),
    declaration: (variable) => findings.variables.push(variable),
    expression: (expression) => findings.expressions.push(expression),
  });
  const recheck: Analysis['recheck'] = (version, observer) => {
    mistakesIn(version, observer);
    return model;
  };
  // The variables of `forAll` are among these.
  const named = new Map(
    findings.references.flatMap(({ kind, target }) => (kind === 'object' ? [[target.name, target]] : [])),
  );
  const offered: Scope = {
    object: (name) => named.get(name) ?? scope.object?.(name),
    objectNames: () => [...named.keys(), ...(scope.objectNames?.() ?? [])],
  };
  return { ...findings, range, model, scope: offered, diagnostics, recheck };
}

const wordOptions = (): CompletionOption[] =>
  formulaWords.map((label) => ({
    label,
    kind: 'keyword',
    apply: ['enabled', 'called'].includes(label) ? `${label}(` : undefined,
  }));

function isWithinBraces(range: Range, offset: number): boolean {
  const before = tokenize({ ...range, end: offset });
  const count = (sign: string): number => before.filter(({ text }) => text === sign).length;
  return count('{') > count('}');
}

/** OCL between braces; elsewhere the formula's own words, or the names that `called`, `enabled` and `forAll` take. */
export function completeFormula(analysis: Analysis, offset: number): Completion {
  const { range } = analysis;
  const { from, options } = complete(analysis, offset);
  if (options.length === 0 || isWithinBraces(range, offset)) return { from, options };
  const names = options.filter(({ kind }) => kind === 'object' || kind === 'class' || kind === 'operation');
  if (names.length === 0) return { from, options: wordOptions() };
  // An operation is mostly named without its arguments.
  const bare = names.map((option) => ({ ...option, apply: undefined }));
  const classes = [...analysis.model.classes.keys()].map((label) => ({ label, kind: 'class' }) as const);
  const isReceiver = names.some(({ kind }) => kind === 'object');
  return { from, options: isReceiver ? [...bare.filter(({ kind }) => kind === 'object'), ...classes] : bare };
}
