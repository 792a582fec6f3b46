// A proof in sentences.
import type {
  Independence,
  ProofCell,
  ProofColumn,
  ProofTable,
  ProveOptions,
  ProveResult,
} from '../../checkers/solver/data/question.ts';
import { counted, listed } from '../../language/values/counts.ts';
import { scopeBounds, withStop } from '../common/solver-wording.ts';
import { switchedOffBounds, type VerdictText } from '../common/wording.ts';

/** What a call does wrong in a failing cell. */
export const faultText = ({ kind, name }: ProofColumn): string =>
  kind === 'inv' ? `can break ${name}` : kind === 'post' ? 'can miss its postconditions' : 'can fail while it runs';

export const implicationText = ({ impliedBy = [] }: Independence): string =>
  impliedBy.length > 0 ? `follows from ${listed(impliedBy)}` : 'holds in every state of the scope';

const reachabilityText = 'The state shown keeps all constraints, but it need not be reachable.';

function inductionText({ rows, columns }: ProofTable, result: ProveResult): Omit<VerdictText, 'bounds'> {
  const cells = rows.flatMap(({ operation, cells: own }) =>
    own.map((cell, index) => ({ ...cell, operation, column: columns[index] })),
  );
  const [failing, open] = ['fails', 'inconclusive'].map((wanted) => cells.filter(({ verdict }) => verdict === wanted));
  const undecided =
    open.length > 0
      ? `${open.length} of ${counted(cells.length, 'check')} ${open.length === 1 ? 'is' : 'are'} undecided.`
      : '';
  const first = failing.at(0);
  if (first) {
    const more =
      failing.length > 1 ? `, and ${counted(failing.length - 1, 'more check fails', 'more checks fail')}` : '';
    const fault = `${first.operation} ${faultText(first.column)}${more}.`;
    const plain = failing.some(({ column }) => column.kind === 'inv')
      ? 'The invariants are not inductive'
      : 'A call can fail in a valid state';
    return {
      headline: result.lemmas ? 'No lemmas were found that make the invariants inductive' : plain,
      detail: withStop(result, result.lemmas ? `Without any, ${fault}` : fault, reachabilityText, undecided),
    };
  }
  const lemmas = result.lemmas?.length ? `With ${counted(result.lemmas.length, 'lemma')}, the` : 'The';
  if (undecided) {
    const holdsInScope = open.every((cell) => cell.holdsInScope);
    const headline = holdsInScope
      ? `${lemmas} invariants are inductive in this scope, but were not proved for any number of objects`
      : 'No call was shown to fail, but one may';
    return { headline, detail: withStop(result, undecided) };
  }
  const extent = result.unbounded ? 'for any number of objects' : 'in this scope';
  const step = `From every valid state${result.unbounded ? '' : ' in this scope'}, each enabled call keeps its postconditions and all constraints.`;
  const base = result.base ? 'The start state keeps them too.' : 'No start state was checked.';
  const spared = result.lemmas?.length === 0 ? 'No lemma is needed.' : '';
  return { headline: `${lemmas} invariants are inductive ${extent}`, detail: withStop(result, step, base, spared) };
}

/** An error that the start state has or leads to. */
function startText({ trace, error }: ProveResult): Omit<VerdictText, 'bounds'> {
  if (!trace) return { headline: 'The start state breaks a constraint', detail: error?.message ?? '' };
  return {
    headline:
      error?.kind === 'inv'
        ? 'Calls from the start state break an invariant'
        : 'Calls from the start state end in an error',
    detail: `It takes ${counted(trace.length, 'call')}, and no lemma can rule that out.`,
  };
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

const unboundedProperty = {
  headline: 'The invariants imply the property for any number of objects',
  detail: 'It holds in every state that keeps the constraints.',
};

export function describeProof(options: ProveOptions, result: ProveResult): VerdictText {
  const { property, operations = [] } = options;
  const bounds = [
    ...(property === undefined ? [] : [{ label: 'Property', code: property }]),
    ...(result.table && operations.length > 0 ? [{ label: 'Operations', code: operations.join(', ') }] : []),
    ...(result.trace ? switchedOffBounds(result) : scopeBounds(options, result)),
  ];
  if (result.trace || result.base === 'fails') return { ...startText(result), bounds };
  if (result.table) return { ...inductionText(result.table, result), bounds };
  if (result.invariants) return { ...independenceText(result), bounds };
  const { headline, detail } =
    result.unbounded && result.verdict === 'holds' ? unboundedProperty : propertyTexts[result.verdict];
  return { headline, detail: withStop(result, detail), bounds };
}

export const columnTitle = ({ kind, name }: ProofColumn): string =>
  kind === 'inv' ? name : kind === 'post' ? 'Postconditions' : 'Runs without error';

/** How far a cell that has no counterexample is proved. */
export function extentText({ verdict, unbounded, holdsInScope }: ProofCell, { scope }: ProveResult): string {
  if (unbounded) return 'any number';
  if (verdict !== 'holds' && !holdsInScope) return 'undecided';
  const sizes = new Set(
    scope.map(({ min, max }) => (min === max ? `${max}` : min === 0 ? `up to ${max}` : `${min} to ${max}`)),
  );
  const [size = 'no objects'] = sizes;
  const extent = sizes.size > 1 ? 'in the scope' : scope.length > 1 ? `${size} each` : size;
  return holdsInScope ? `only ${extent}` : extent;
}
