// The texts outside a model that name its elements: scripts, traces and questions.
import { stateNames } from '../../execution/runtime/machines.ts';
import type { Trace, TraceStep } from '../../execution/runtime/step.ts';
import type { Reference } from '../../language/check/observer.ts';
import type { Model } from '../../language/model/model.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import { wholeOf } from '../../language/syntax/source.ts';
import { analyseText } from '../assist/analysis.ts';
import { scopeOf } from '../assist/scopes.ts';
import { analyseScript, type MachineUse } from '../assist/script.ts';
import type { Stretch } from './text-edit.ts';

export interface Use extends Stretch {
  /** The element of the checked model that is meant. */
  readonly target: object;
  /** Absent in a path, where a name has one meaning. */
  readonly kind?: (Reference | MachineUse)['kind'];
  /** It leads to link objects, by the name of their class with a small first letter. */
  readonly isImplied?: boolean;
}

export interface Piece {
  /** A `path` is a type or a qualified name: `Set(Person)`, `Person::marry::aSpouse`. */
  readonly kind: 'script' | 'statement' | 'expression' | 'path';
  readonly text: string;
  /** Of an expression that is a domain: what it is for. That of a parameter may read `self` and other parameters. */
  readonly key?: string;
}

/** Gives the new text of each piece. A piece may name the objects that the earlier ones create. */
export type Rewrite = (pieces: readonly Piece[]) => string[];

/** The invariant of a state is named `Class::Machine::state` or `Machine::state`. */
function machineTargetAt(classes: Model['classes'], tokens: readonly { text: string }[], index: number) {
  const path = tokens.map(({ text }) => text).join('');
  const state = [...classes.values()]
    .flatMap(({ stateMachines }) => stateMachines.flatMap(({ states }) => states))
    .find((each) => each.invariant && stateNames(each).includes(path));
  const last = tokens.findLastIndex(({ text }) => text === state?.name);
  return index === last ? state : index === last - 2 ? state?.machine : undefined;
}

function usesInPath({ classes, enumerations, associations, invariants }: Model, text: string): Use[] {
  const tokens = tokenize(wholeOf({ path: 'path', text }));
  const targetAt = (index: number): object | undefined => {
    const [name, outer, outermost] = [0, 2, 4].map((back) => tokens[index - back]?.text);
    const inMachine = machineTargetAt(classes, tokens, index);
    if (inMachine) return inMachine;
    if (tokens[index - 1]?.text !== '::') return classes.get(name) ?? enumerations.get(name) ?? associations.get(name);
    if (tokens[index - 3]?.text === '::') {
      return classes
        .get(outermost)
        ?.operations.get(outer)
        ?.parameters.find((parameter) => parameter.name === name);
    }
    const owner = classes.get(outer);
    const invariant = invariants.find((each) => each.context === owner && each.name === name);
    return owner?.attributes.get(name) ?? owner?.operations.get(name) ?? invariant;
  };
  return tokens.flatMap(({ start, end, text: name }, index) => {
    const target = targetAt(index) ?? (tokens.length === 2 ? invariants.find((each) => each.name === name) : undefined);
    return target ? [{ start, end, target }] : [];
  });
}

/** The pieces are read as one script. `starts` says where each is in it. */
function analysePieces(model: Model, pieces: readonly Piece[]) {
  let script = '';
  const starts = pieces.map(({ kind, text }) => {
    if (kind === 'path') return script.length;
    const start = (script += kind === 'script' ? '' : `\\\n${kind === 'statement' ? '!' : '?'} `).length;
    script += kind === 'script' ? `${text}\n` : `${text}\n.\n`;
    return start;
  });
  return { starts, ...analyseScript(model, { path: 'script', text: script }) };
}

/** For each piece, its first error. */
export function errorsInPieces(model: Model, pieces: readonly Piece[]): (string | undefined)[] {
  const { starts, diagnostics } = analysePieces(model, pieces);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return pieces.map(({ kind, text }, index) => {
    const isWithin = ({ start }: Stretch): boolean => starts[index] <= start && start <= starts[index] + text.length;
    return kind === 'path' ? undefined : errors.find(isWithin)?.message;
  });
}

/** For each piece, the names of the model's elements in it. */
export function usesIn(model: Model, pieces: readonly Piece[]): Use[][] {
  const { starts, references, machines } = analysePieces(model, pieces);
  return pieces.map(({ kind, text, key = '' }, index) => {
    if (kind === 'path') return usesInPath(model, text);
    const usesAmong = (found: readonly (Reference | MachineUse)[], offset: number): Use[] =>
      found
        .filter(({ range }) => offset <= range.start && range.end <= offset + text.length)
        .map(({ range, kind, target, isImplied }) => ({
          kind,
          start: range.start - offset,
          end: range.end - offset,
          target,
          isImplied,
        }));
    const uses = usesAmong([...references, ...machines], starts[index]);
    const [className, operation, parameter] = key.split('::').map((name) => name.trim());
    if (parameter === undefined) return uses;
    const inCall = analyseText(model, { path: 'domain', text }, 'expression', scopeOf(model, { className, operation }));
    return [
      ...uses,
      ...usesAmong(inCall.references, 0).filter((use) => !uses.some(({ start }) => start === use.start)),
    ];
  });
}

export const rewriteNames = (names: readonly string[], rewrite: Rewrite): string[] =>
  rewrite(names.map((text) => ({ kind: 'path', text })));

export function rewriteTrace({ start, steps, ignore }: Trace, rewrite: Rewrite): Trace {
  const calls = steps.flatMap((step) => [step, ...(step.chosen ?? [])]);
  const [script, ...texts] = rewrite([
    { kind: 'script', text: start },
    ...calls.flatMap(({ text, effect = '' }) => [text, effect]).map((text) => ({ kind: 'statement', text }) as const),
  ]);
  let next = 0;
  const reworded = <Call extends TraceStep>(call: Call): Call => {
    const [text, effect] = [texts[next++], texts[next++]];
    return { ...call, text, ...(call.effect !== undefined && { effect }) };
  };
  return {
    start: script,
    steps: steps.map((step) => ({ ...reworded(step), ...(step.chosen && { chosen: step.chosen.map(reworded) }) })),
    ...(ignore && { ignore: rewriteNames(ignore, rewrite) }),
  };
}
