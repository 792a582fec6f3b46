// From the points of an assignment to Strings.
import type { Assignment } from '../smt/session.ts';
import type { Quantity, Term } from '../smt/terms.ts';
import { chosenWords, type Word } from './letters.ts';
import { knownTexts, sizeOfPoint } from './texts.ts';

/** What is known of Strings at one moment. An assignment has values only for the terms that there were by then. */
export interface TextSurvey {
  readonly points: ReadonlyMap<string, Quantity>;
  readonly words: ReadonlyMap<Quantity, Word>;
  readonly usesSize: boolean;
  readonly usesOrder: boolean;
}

export const surveyTexts = (): TextSurvey => ({
  ...knownTexts(),
  points: new Map(knownTexts().points),
  words: new Map(chosenWords()),
});

/** What `Spelling` asks about a String. */
export const termsOfText = (point: Quantity): Term[] => (knownTexts().usesSize ? [point, sizeOfPoint(point)] : [point]);

/** What `Spelling` asks about in any case. */
export const termsOfSurvey = ({ points, words }: TextSurvey): Term[] => [
  ...points.values(),
  ...[...words.values()].flatMap(({ size, letters }) => [size, ...letters]),
];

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
    const word = this.survey.words.get(point);
    if (word) return this.spelt(point, word);
    const at = this.assignment.number(point);
    let text = this.texts.get(at);
    if (text === undefined) {
      const size = this.survey.usesSize ? this.sizeOf(point) : undefined;
      text = this.unused(this.survey.usesOrder ? this.orderedStem(at, rest()) : stem, size);
      this.texts.set(at, text);
    }
    return text;
  }

  private sizeOf(point: Quantity): number {
    return Math.min(this.assignment.number(sizeOfPoint(point)), longestText);
  }

  /** A String that is longer than the letters that the solver knows ends in repeats of the last. */
  private spelt(point: Quantity, { letters }: Word): string {
    const known = String.fromCharCode(...letters.map((letter) => this.assignment.number(letter)));
    return known.padEnd(this.sizeOf(point), known.at(-1)).slice(0, this.sizeOf(point));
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
