// Answers that have many verdicts, as a proof has, compared part by part.
import type { Verdict } from '../common/verdict.ts';
import type { PartChange } from './comparison.ts';

/** By the name of the part. */
export type PartVerdicts = ReadonlyMap<string, Verdict>;

export const compareParts = (a: PartVerdicts = new Map(), b: PartVerdicts = new Map()): PartChange[] =>
  [...new Set([...a.keys(), ...b.keys()])]
    .map((name) => ({ name, a: a.get(name), b: b.get(name) }))
    .filter((part) => part.a !== part.b);

export const isDecided = ({ a, b }: PartChange): boolean => a !== 'inconclusive' && b !== 'inconclusive';
