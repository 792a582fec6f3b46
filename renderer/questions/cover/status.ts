import type { CoveredGoal } from '../../../engine/checkers/cover/data.ts';

export type Status = CoveredGoal['status'];

/** What needs the most attention comes first. */
export const statuses: readonly Status[] = ['uncovered', 'impossible', 'covered'];

export const tones = { covered: 'holds', uncovered: 'inconclusive', impossible: 'fails' } as const;

export const worstOf = (goals: readonly CoveredGoal[]): Status | undefined =>
  statuses.find((status) => goals.some((goal) => goal.status === status));
