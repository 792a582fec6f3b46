// The strongest clauses that all cases seen so far meet.

/** Twice the number of an atom says that it is true, and one more that it is false. An undefined atom is neither. */
export type Literal = number;

/** One of its literals holds. They are in ascending order. */
export type Clause = readonly Literal[];

/** For each literal, whether it holds of some objects in some state. */
export type Case = readonly boolean[];

export const atomOf = (literal: Literal): number => literal >> 1;
export const isDenial = (literal: Literal): boolean => literal % 2 === 1;

export const meets = (seen: Case, clause: Clause): boolean => clause.some((literal) => seen[literal]);

const partsOf = (clause: Clause): Clause[] =>
  clause.reduce<Clause[]>((parts, literal) => [...parts, ...parts.map((part) => [...part, literal])], [[]]);

/** Every clause of up to so many literals that the cases meet has a part among these. */
export class Clauses {
  private readonly byKey = new Map<string, Clause>([['', []]]);
  private readonly longest: number;
  private readonly isUsable: (literal: Literal) => boolean;

  constructor(longest: number, isUsable: (literal: Literal) => boolean) {
    this.isUsable = isUsable;
    this.longest = longest;
  }

  all(): Clause[] {
    return [...this.byKey.values()];
  }

  /** Weakens those that the case does not meet. */
  admit(seen: Case): void {
    const broken = this.all().filter((clause) => !meets(seen, clause));
    for (const clause of broken) this.byKey.delete(clause.join());
    const holding = [...seen.keys()].filter((literal) => seen[literal] && this.isUsable(literal));
    for (const clause of broken.filter(({ length }) => length < this.longest).sort((a, b) => a.length - b.length)) {
      for (const literal of holding) {
        if (clause.some((each) => atomOf(each) === atomOf(literal))) continue;
        const weaker = [...clause, literal].sort((a, b) => a - b);
        if (!partsOf(weaker).some((part) => this.byKey.has(part.join()))) this.byKey.set(weaker.join(), weaker);
      }
    }
  }
}
