import { type FindOptions, type FindResult, goalName } from '../../checkers/solver/data/question.ts';
import { listed } from '../../language/values/counts.ts';
import { scopeBounds, withStop } from '../common/solver-wording.ts';
import type { VerdictText } from '../common/wording.ts';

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
  const bounds = [...(goal === undefined ? [] : [{ label: 'Goal', code: goal }]), ...scopeBounds(options, result)];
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
