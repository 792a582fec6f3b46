import type { DraftClass } from './draft.ts';

/** Who inherits from whom, in a draft whose inheritance may still go in a circle. */
export class Families {
  readonly #ancestors = new Map<string, Set<string>>();
  readonly #heirs = new Map<string, Set<string>>();

  constructor(classes: readonly DraftClass[]) {
    const parents = new Map(classes.map((each) => [each.name, each.parents]));
    for (const { name } of classes) {
      const ancestors = new Set([name]);
      for (const ancestor of ancestors) {
        for (const parent of parents.get(ancestor) ?? []) ancestors.add(parent);
        this.#heirs.set(ancestor, (this.#heirs.get(ancestor) ?? new Set<string>()).add(name));
      }
      this.#ancestors.set(name, ancestors);
    }
  }

  /** Each class is among its own heirs. */
  heirsOf(classes: readonly string[]): string[] {
    return classes.flatMap((name) => [...(this.#heirs.get(name) ?? [])]);
  }

  isKindOf(type: string, ancestor: string): boolean {
    return type === ancestor || this.#ancestors.get(type)?.has(ancestor) === true;
  }

  parentsFirst(classes: readonly DraftClass[]): DraftClass[] {
    const depth = ({ name }: DraftClass): number => this.#ancestors.get(name)?.size ?? 0;
    return classes.toSorted((a, b) => depth(a) - depth(b));
  }
}

/** Names with what holds them. A name is taken in a class if any class that shares an instance with it has it. */
export class FamilyNames<Holder> {
  readonly #families: Families;
  readonly #holders = new Map<string, Holder[]>();

  constructor(families: Families) {
    this.#families = families;
  }

  add(classes: readonly string[], name: string, holder: Holder): void {
    for (const heir of this.#families.heirsOf(classes)) {
      this.#holders.set(`${heir} ${name}`, [...(this.#holders.get(`${heir} ${name}`) ?? []), holder]);
    }
  }

  holdersOf(classes: readonly string[], name: string): Holder[] {
    return [...new Set(this.#families.heirsOf(classes).flatMap((heir) => this.#holders.get(`${heir} ${name}`) ?? []))];
  }

  has(classes: readonly string[], name: string): boolean {
    return this.holdersOf(classes, name).length > 0;
  }
}
