// Watches are evaluated only for the part of a trace that is in view.
import type { TraceRow } from '../../../engine/execution/runtime/step.ts';
import type { Reading } from '../../../engine/tools/animate/findings.ts';

const pageLength = 64;

/** Whole pages around the steps `first` to `end`, so that scrolling seldom asks anew. */
export const watchedWindow = (first: number, end: number): { from: number; to: number } => ({
  from: Math.max(0, Math.floor((first - 1) / pageLength) * pageLength),
  to: Math.ceil(end / pageLength) * pageLength,
});

function cellOf(reading: Reading): string | boolean {
  if ('error' in reading) return '—';
  return reading.value === 'true' ? true : reading.value === 'false' ? false : reading.value;
}

/** Their values have holes before `from`. */
export function watchRows(
  { from, watches }: { from: number; watches: readonly string[] },
  readings: readonly (readonly Reading[])[],
): TraceRow[] {
  return watches.map((label, index) => ({
    label,
    values: new Array<string | boolean>(from).concat(readings[index].map(cellOf)),
  }));
}
