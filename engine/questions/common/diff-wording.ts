// What one model means beside another, in words.
import type { DiffResult, DiffVerdict, Difference } from '../../checkers/diff/result.ts';
import type { SolveOptions } from '../../checkers/solver/data/question.ts';
import { scopeBounds, withStop } from './solver-wording.ts';
import type { VerdictText } from './wording.ts';

export const diffWords: Record<DiffVerdict, string> = {
  same: 'Same',
  weaker: 'Weaker',
  stronger: 'Stronger',
  different: 'Different',
  inconclusive: 'Inconclusive',
};

export function changeLines({ added, removed, renamed }: DiffResult): string[] {
  const lists = { Added: added, Removed: removed, Renamed: renamed.map(({ from, to }) => `${from} to ${to}`) };
  return Object.entries(lists).flatMap(([label, list]) => (list.length > 0 ? `${label}: ${list.join(', ')}` : []));
}

function headlineOf({ verdict, added, removed, differences }: DiffResult): string {
  const shared = added.length + removed.length > 0 ? ' in what they share' : '';
  switch (verdict) {
    case 'same':
      return `A and B mean the same${shared}, within the scope`;
    case 'weaker':
      return `B is weaker${shared}: within the scope it allows all that A does, and more`;
    case 'stronger':
      return `B is stronger${shared}: within the scope it allows only a part of what A does`;
    case 'different':
      return differences.some(({ only }) => !only)
        ? 'B is different: something has another effect or value'
        : 'B is different: each allows something that the other does not';
    case 'inconclusive':
      return differences.length > 0
        ? 'The models differ, but not all of them could be compared'
        : 'No difference was found, but not all could be compared';
  }
}

export const describeDiff = (options: SolveOptions, result: DiffResult): VerdictText => ({
  headline: headlineOf(result),
  detail: withStop(result),
  bounds: scopeBounds(options, result),
});

export const differenceTitle = ({ only, call, blame }: Difference): string =>
  `${blame}: ${only ? `a ${call ? 'call' : 'state'} that only ${only} allows` : call ? 'another effect' : 'another value'}`;
