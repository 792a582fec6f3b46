import type { Real, Value } from '../model/value.ts';

export const isReal = (value: Value): value is Real =>
  typeof value === 'object' && value !== null && value.kind === 'real';

/** Undefined for an infinity or NaN. Adding zero turns -0 into 0, so that there is one zero. */
export const realOf = (value: number): Real | null =>
  Number.isFinite(value) ? { kind: 'real', value: value + 0 } : null;

/** The magnitude of an Integer or a Real. */
export const magnitudeOf = (value: number | Real): number => (typeof value === 'number' ? value : value.value);
