import type { Coverage } from '../../../engine/execution/steps/coverage.ts';

export const gapsIn = ({ operations, neverTrue }: Coverage): number =>
  operations.filter(({ ran }) => !ran).length + neverTrue.length;
