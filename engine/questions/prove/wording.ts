// The solver's answers in sentences, for every place that shows one to people.
import {
  type FindOptions,
  type FindResult,
  goalName,
  type Independence,
  type ProofColumn,
  type ProofTable,
  type ProveOptions,
  type ProveResult,
  type SolveOptions,
  type SolveResult,
} from '../../checkers/solver/data/question.ts';
import { type Bound, counted, listed, switchedOffBounds, type VerdictText } from '../common/wording.ts';

function boundsOf({ allowUndefined, maxItems }: SolveOptions, result: SolveResult): Bound[] {
  const scopes = (isChosen: boolean): string[] =>
    result.scope
      .filter(({ chosen }) => chosen === isChosen)
      .map(({ class: name, min, max }) => `${name}=${min === max ? min : `${min}..${max}`}`);
  const bound = (label: string, codes: readonly string[]): Bound[] =>
    codes.length > 0 ? [{ label, code: codes.join(', ') }] : [];
  return [
    ...bound('Scope', scopes(false)),
    ...bound('Scope chosen by Clew', scopes(true)),
    ...bound('Items in a collection of values', maxItems === undefined ? [] : [`0..${maxItems}`]),
    { label: 'Attributes', code: allowUndefined ? 'may be undefined' : 'defined' },
    ...switchedOffBounds(result),
  ];
}

const stops = {
  time: 'The time ran out.',
  interrupt: 'The work was stopped.',
  memory: 'The solver ran out of memory.',
};

const withStop = ({ stoppedBy }: SolveResult, ...sentences: string[]): string =>
  [...sentences, stoppedBy ? stops[stoppedBy] : ''].filter(Boolean).join(' ');

function clashText({ unlike = [] }: FindOptions, { clash }: FindResult): string {
  if (!clash) return '';
  const names = clash.map((name) => (name === goalName ? 'the goal' : name));
  const where = unlike.length > 0 ? ' in any other state' : '';
  if (names.length === 0)
    return unlike.length > 0
      ? 'The scope has no other state.'
      : 'The scope has no state at all: its numbers contradict each other, or an attribute or link object has nothing to refer to.';
  return names.length === 1
    ? `One constraint cannot hold${where}: ${names[0]}.`
    : `These cannot hold together${where}: ${listed(names)}.`;
}

export function describeFind(options: FindOptions, result: FindResult): VerdictText {
  const { goal, unlike = [] } = options;
  const { verdict, snapshots, exhausted } = result;
  const bounds = [...(goal === undefined ? [] : [{ label: 'Goal', code: goal }]), ...boundsOf(options, result)];
  const what = goal === undefined ? 'all constraints' : 'all constraints and the goal';
  if (verdict === 'inconclusive')
    return { headline: 'No snapshot was found, but there may be one', detail: withStop(result), bounds };
  if (verdict === 'none') {
    const headline = `No ${unlike.length > 0 ? 'other ' : ''}snapshot in this scope meets ${what}`;
    return { headline, detail: withStop(result, clashText(options, result)), bounds };
  }
  const isOne = snapshots.length === 1;
  return {
    headline: `${isOne ? 'A snapshot meets' : `${snapshots.length} snapshots meet`} ${what}`,
    detail: withStop(
      result,
      `The runtime has checked ${isOne ? 'it' : 'each'}.`,
      exhausted ? 'There is no other in this scope.' : '',
    ),
    bounds,
  };
}

/** What a call does wrong in a failing cell. */
export const faultText = ({ kind, name }: ProofColumn): string =>
  kind === 'inv' ? `can break ${name}` : kind === 'post' ? 'can miss its postconditions' : 'can fail while it runs';

export const implicationText = ({ impliedBy = [] }: Independence): string =>
  impliedBy.length > 0 ? `follows from ${listed(impliedBy)}` : 'holds in every state of the scope';

const reachabilityText = 'The state shown keeps all constraints, but it need not be reachable.';

function inductionText({ rows, columns }: ProofTable, result: ProveResult): Omit<VerdictText, 'bounds'> {
  const cells = rows.flatMap(({ operation, cells: own }) =>
    own.map(({ verdict }, index) => ({ verdict, operation, column: columns[index] })),
  );
  const [failing, open] = ['fails', 'inconclusive'].map((wanted) => cells.filter(({ verdict }) => verdict === wanted));
  const undecided =
    open.length > 0
      ? `${open.length} of ${counted(cells.length, 'check')} ${open.length === 1 ? 'is' : 'are'} undecided.`
      : '';
  const first = failing.at(0);
  if (first) {
    const headline = failing.some(({ column }) => column.kind === 'inv')
      ? 'The invariants are not inductive'
      : 'A call can fail in a valid state';
    const more =
      failing.length > 1 ? `, and ${counted(failing.length - 1, 'more check fails', 'more checks fail')}` : '';
    return {
      headline,
      detail: withStop(result, `${first.operation} ${faultText(first.column)}${more}.`, reachabilityText, undecided),
    };
  }
  if (undecided) return { headline: 'No call was shown to fail, but one may', detail: withStop(result, undecided) };
  const detail =
    'From every valid state in this scope, each enabled call keeps its postconditions and all constraints.';
  return { headline: 'The invariants are inductive in this scope', detail };
}

function independenceText(result: ProveResult): Omit<VerdictText, 'bounds'> {
  const { invariants = [] } = result;
  const named = (wanted: string): string[] =>
    invariants.filter(({ verdict }) => verdict === wanted).map(({ name }) => name);
  const [implied, open] = [named('implied'), named('inconclusive')];
  const undecided = open.length > 0 ? `Undecided: ${listed(open)}.` : '';
  if (implied.length > 0) {
    const headline = `${counted(implied.length, 'invariant follows', 'invariants follow')} from the others in this scope`;
    const caution = implied.length > 1 ? 'Each could go, but perhaps not all at once.' : '';
    return { headline, detail: withStop(result, `${listed(implied)}.`, caution, undecided) };
  }
  if (undecided)
    return { headline: 'No invariant was shown to follow from the others', detail: withStop(result, undecided) };
  const detail =
    invariants.length > 0 ? 'For each, some state breaks it and keeps all other constraints.' : 'The model has none.';
  return { headline: 'No invariant follows from the others', detail };
}

const propertyTexts = {
  holds: {
    headline: 'The invariants imply the property in this scope',
    detail: 'It holds in every state of the scope that keeps the constraints.',
  },
  fails: {
    headline: 'The invariants do not imply the property',
    detail: `There is a state in which it does not hold. ${reachabilityText}`,
  },
  inconclusive: { headline: 'The property was neither proved nor refuted', detail: '' },
};

export function describeProof(options: ProveOptions, result: ProveResult): VerdictText {
  const { property, operations = [] } = options;
  const bounds = [
    ...(property === undefined ? [] : [{ label: 'Property', code: property }]),
    ...(result.table && operations.length > 0 ? [{ label: 'Operations', code: operations.join(', ') }] : []),
    ...boundsOf(options, result),
  ];
  if (result.table) return { ...inductionText(result.table, result), bounds };
  if (result.invariants) return { ...independenceText(result), bounds };
  const { headline, detail } = propertyTexts[result.verdict];
  return { headline, detail: withStop(result, detail), bounds };
}

export const columnTitle = ({ kind, name }: ProofColumn): string =>
  kind === 'inv' ? name : kind === 'post' ? 'Postconditions' : 'Runs without error';
