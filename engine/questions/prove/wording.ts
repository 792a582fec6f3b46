// A proof in sentences.
import type {
  Independence,
  ProofColumn,
  ProofTable,
  ProveOptions,
  ProveResult,
} from '../../checkers/solver/data/question.ts';
import { counted, listed } from '../../language/values/counts.ts';
import { scopeBounds, withStop } from '../common/solver-wording.ts';
import type { VerdictText } from '../common/wording.ts';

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
    ...scopeBounds(options, result),
  ];
  if (result.table) return { ...inductionText(result.table, result), bounds };
  if (result.invariants) return { ...independenceText(result), bounds };
  const { headline, detail } = propertyTexts[result.verdict];
  return { headline, detail: withStop(result, detail), bounds };
}

export const columnTitle = ({ kind, name }: ProofColumn): string =>
  kind === 'inv' ? name : kind === 'post' ? 'Postconditions' : 'Runs without error';
