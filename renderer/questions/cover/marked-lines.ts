// A model's text, cut up where its highlighting or its coverage changes.
import type { CoveredGoal } from '../../../engine/checkers/cover/data.ts';
import { highlightedSpans, type Span } from '../../editor/language.ts';
import { type Status, worstOf } from './status.ts';

export interface MarkedLine {
  readonly spans: (Span & { readonly status?: Status })[];
  /** Those that begin in it. */
  readonly goals: readonly CoveredGoal[];
}

export function markedLines(text: string, goals: readonly CoveredGoal[]): MarkedLine[] {
  const goalsAt = (line: number): CoveredGoal[] => goals.filter(({ place }) => place.line === line);
  const lines: MarkedLine[] = [{ spans: [], goals: goalsAt(1) }];
  let offset = 0;
  // A lone CR ends a line too. The length stays, so that places do.
  for (const span of highlightedSpans(text.replace(/\r\n/g, ' \n').replace(/\r/g, '\n'))) {
    if (span.text === '\n') lines.push({ spans: [], goals: goalsAt(lines.length + 1) });
    const end = offset + span.text.length;
    const near = goals.filter(({ place }) => place.start < end && place.end > offset);
    const cuts = near.flatMap(({ place }) => [place.start, place.end]).filter((cut) => cut > offset && cut < end);
    let from = offset;
    for (const to of span.text === '\n' ? [] : [...new Set(cuts), end].sort((a, b) => a - b)) {
      const status = worstOf(near.filter(({ place }) => place.start < to && place.end > from));
      lines[lines.length - 1].spans.push({
        text: span.text.slice(from - offset, to - offset),
        style: span.style,
        status,
      });
      from = to;
    }
    offset = end;
  }
  return lines;
}
