// A String is a point on a line, in the order of Strings, and has a size. Its characters are chosen afterwards.
import { atMost, less, same } from '../smt/arithmetic.ts';
import { approximate, assume, perProblem } from '../smt/ledger.ts';
import type { Assignment } from '../smt/session.ts';
import { applied, type Formula, iff, type Node, type Quantity, type Term, unknown } from '../smt/terms.ts';

const known = perProblem(() => ({
  points: new Map<string, Node>(),
  literals: new Map<Quantity, string>(),
  usesSize: false,
  usesOrder: false,
}));

const sizeAt = (point: Quantity): Node => applied('size', 'Int', [point]);

export function textPoint(text: string): Node {
  const { points, literals } = known();
  let point = points.get(text);
  if (point) return point;
  point = unknown('Real');
  const sorted = [...points.keys()].sort();
  const [below, above] = [sorted.findLast((other) => other < text), sorted.find((other) => other > text)];
  if (below !== undefined) assume(less(textPoint(below), point));
  if (above !== undefined) assume(less(point, textPoint(above)));
  points.set(text, point);
  literals.set(point, text);
  if (known().usesSize) assume(same(sizeAt(point), BigInt(text.length)));
  return point;
}

export const literalAt = (point: Quantity): string | undefined => known().literals.get(point);

export const sameText = (a: Quantity, b: Quantity): Formula =>
  literalAt(a) !== undefined && literalAt(b) !== undefined ? a === b : same(a, b);

export function lessText(a: Quantity, b: Quantity): Formula {
  const [first, second] = [literalAt(a), literalAt(b)];
  if (first !== undefined && second !== undefined) return first < second;
  known().usesOrder = true;
  approximate('The solver knows the order of Strings, but not their characters.');
  for (const point of [a, b]) assume(atMost(textPoint(''), point));
  return less(a, b);
}

export function sizeOfText(point: Quantity): Quantity {
  const state = known();
  if (!state.usesSize) for (const [text, at] of state.points) assume(same(sizeAt(at), BigInt(text.length)));
  state.usesSize = true;
  const size = sizeAt(point);
  assume(atMost(0n, size));
  assume(iff(same(size, 0n), sameText(point, textPoint(''))));
  return size;
}

/** What `Spelling` asks about a String. */
export const termsOfText = (point: Quantity): Term[] => (known().usesSize ? [point, sizeOfText(point)] : [point]);

/** What is known of Strings at one moment. An assignment has values only for the terms that there were by then. */
export interface TextSurvey {
  readonly points: ReadonlyMap<string, Node>;
  readonly usesSize: boolean;
  readonly usesOrder: boolean;
}

export const surveyTexts = (): TextSurvey => ({ ...known(), points: new Map(known().points) });

const longestText = 100_000;

/** Gives each point of an assignment its own String. */
export class Spelling {
  private readonly survey: TextSurvey;
  private readonly assignment: Assignment;
  private readonly literals: ReadonlyMap<number, string>;
  private readonly texts: Map<number, string>;

  constructor(survey: TextSurvey, assignment: Assignment) {
    this.survey = survey;
    this.assignment = assignment;
    this.literals = new Map([...this.survey.points].map(([text, point]) => [assignment.number(point), text]));
    this.texts = new Map(this.literals);
  }

  /** Where the order of Strings matters, `rest` has the points of all others that will be spelt. */
  of(point: Quantity, stem: string, rest: () => readonly Quantity[]): string {
    const at = this.assignment.number(point);
    let text = this.texts.get(at);
    if (text === undefined) {
      const size = this.survey.usesSize ? Math.min(this.assignment.number(sizeAt(point)), longestText) : undefined;
      text = this.unused(this.survey.usesOrder ? this.orderedStem(at, rest()) : stem, size);
      this.texts.set(at, text);
    }
    return text;
  }

  private orderedStem(at: number, points: readonly Quantity[]): string {
    const [from, literal] = [...this.literals].sort(([a], [b]) => a - b).findLast(([place]) => place < at) ?? [at, ''];
    const places = new Set(points.map((point) => this.assignment.number(point)));
    return literal + String.fromCharCode(65 + [...places].filter((place) => from < place && place < at).length);
  }

  private unused(stem: string, size: number | undefined): string {
    const taken = new Set(this.texts.values());
    for (let number = 1; ; number++) {
      const suffix = size === undefined ? String(number) : number.toString(36);
      const room = size === undefined ? stem.length : Math.max(0, size - suffix.length);
      const text = stem.padEnd(room, 'x').slice(0, room) + suffix;
      if (!taken.has(text)) return text;
    }
  }
}
