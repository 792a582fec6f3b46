// Boxes and lines, however a file writes them, and the class structure that they show.
import type { Range } from '../../../language/syntax/source.ts';
import type { Line } from './diagram-lines.ts';
import { literalsIn, type MemberContext, MemberReader } from './diagram-members.ts';
import { endLabelOf, isInheritance, type Relation, type RelationEnd } from './diagram-relations.ts';
import type { Draft, DraftAssociation, DraftClass, DraftEnd } from './draft.ts';
import { capitalized, legalName, legalTypeName } from './names.ts';
import type { ImportReport } from './report.ts';

/** A class, an enumeration, or the diamond of an association with more than two ends. */
export interface Box {
  readonly name: string;
  readonly origin: Range;
  /** Its keyword and stereotypes, in lower case. */
  readonly kinds: Set<string>;
  readonly members: Line[];
  readonly parents: string[];
  /** Of a diamond: the lines that lead from it. */
  readonly spokes: RelationEnd[];
  /** Of a diamond: its association class. */
  linkClass?: string;
  comment?: string;
}

const hasKind = (box: Box, ...kinds: string[]): boolean => kinds.some((kind) => box.kinds.has(kind));
const isDiamond = (box: Box): boolean => hasKind(box, 'diamond', '<>', 'association');
export const isEnumeration = (box: Box): boolean => hasKind(box, 'enum', 'enumeration');
const kindOfHead = (head: string): DraftAssociation['kind'] =>
  head === '*' ? 'composition' : head === 'o' ? 'aggregation' : 'association';

export class Sketch {
  readonly boxes = new Map<string, Box>();
  readonly relations: { relation: Relation; origin: Range }[] = [];
  readonly linkClasses: { pair: string[]; name: string; origin: Range }[] = [];
  readonly #draft: Draft;
  readonly #report: ImportReport;
  readonly #classes = new Map<string, DraftClass>();
  readonly #members: MemberContext;

  constructor(draft: Draft, report: ImportReport) {
    this.#draft = draft;
    this.#report = report;
    this.#members = {
      report,
      clauses: draft.clauses,
      isClass: (name) => this.#classes.has(name),
      isEnumeration: (name) => draft.enumerations.some((each) => each.name === name),
    };
  }

  /** A box exists from its first mention. */
  box(given: string, origin: Range): Box {
    const name = this.#report.name(given, origin, legalTypeName);
    const box = this.boxes.get(name) ?? { name, origin, kinds: new Set(), members: [], parents: [], spokes: [] };
    this.boxes.set(name, box);
    return box;
  }

  /** Adds all that was sketched to the draft. */
  finish(): void {
    this.#draftBoxes();
    for (const { relation, origin } of this.relations) this.#relate(relation, origin);
    for (const box of this.boxes.values()) if (box.spokes.length > 0) this.#draftDiamond(box);
    for (const { pair, name, origin } of this.linkClasses) this.#tieClass(pair, name, origin);
  }

  #draftBoxes(): void {
    const boxes = [...this.boxes.values()].filter((box) => !isDiamond(box));
    for (const box of boxes) {
      const { name, origin, comment, parents, members } = box;
      if (isEnumeration(box)) {
        const literals = members.flatMap((member) => literalsIn(member, this.#report));
        this.#draft.enumerations.push({ name, origin, comment, literals });
        continue;
      }
      if (hasKind(box, 'interface')) this.#report.change(origin, `The interface '${name}' became an abstract class.`);
      const nature = hasKind(box, 'datatype') ? 'dataType' : hasKind(box, 'signal') ? 'signal' : 'class';
      const isAbstract = hasKind(box, 'abstract', 'interface');
      this.#classes.set(name, { name, origin, comment, nature, isAbstract, parents, attributes: [], operations: [] });
    }
    for (const drafted of this.#classes.values()) {
      this.#draft.classes.push(drafted);
      for (const { text, range } of this.boxes.get(drafted.name)?.members ?? []) {
        new MemberReader(this.#members, drafted, range).read(text);
      }
    }
  }

  #relate({ ends, isDotted, title }: Relation, origin: Range): void {
    const boxes = ends.flatMap((end) => this.boxes.get(end.class) ?? []);
    const parent = ends.findIndex(isInheritance);
    const hub = boxes.findLastIndex(
      (box) => isDiamond(box) || (box.kinds.has('associationclass') && title === undefined),
    );
    const what = `The line from '${ends[0].class}' to '${ends[1].class}'`;
    if (parent >= 0) boxes[1 - parent].parents.push(ends[parent].class);
    else if (hub >= 0 && isDotted) boxes[hub].linkClass = ends[1 - hub].class;
    else if (hub >= 0) boxes[hub].spokes.push(ends[1 - hub]);
    else if (isDotted && !ends.some(({ label, head }) => label !== '' || /[*o|{}]/.test(head)))
      this.#report.omit(origin, what, 'a model has no dependencies');
    else if (ends.some(({ head }) => head === '+')) this.#report.omit(origin, what, 'classes are not nested');
    else this.#draftAssociation(ends, title, origin);
  }

  #draftAssociation(written: Relation['ends'], title: string | undefined, origin: Range): void {
    const isReversed = kindOfHead(written[0].head) === 'association' && kindOfHead(written[1].head) !== 'association';
    const [first, second] = isReversed ? written.toReversed() : written;
    const isPointedAt = (end: RelationEnd): boolean => /^[<>]$/.test(end.head);
    // On an arrow, a word in lower case is most often meant as the role at its head.
    const role =
      isPointedAt(first) !== isPointedAt(second) && /^\p{Ll}[\p{L}\p{N}_]*$/u.test(title ?? '') ? title : undefined;
    const ends = [first, second].map((end) => this.#end(end, origin, isPointedAt(end) ? role : undefined));
    const name =
      title &&
      legalName(
        title
          .split(/\s+/)
          .map((word, _, { length }) => (length > 1 ? capitalized(word) : word))
          .join(''),
      );
    this.#draft.associations.push({ name, origin, kind: kindOfHead(first.head), ends });
  }

  #end(end: RelationEnd, origin: Range, otherRole?: string): DraftEnd {
    const { multiplicity, role = otherRole, qualifier, ...properties } = endLabelOf(end);
    const owner = this.#classes.get(end.class);
    return {
      ...properties,
      class: end.class,
      multiplicity: multiplicity ?? (end.head === '*' || !owner || owner.nature === 'dataType' ? '0..1' : '*'),
      role: role && this.#report.name(role, origin),
      isHidden: role === otherRole,
      qualifiers: owner && qualifier ? new MemberReader(this.#members, owner, origin).declarations(qualifier) : [],
    };
  }

  #draftDiamond(box: Box): void {
    const { origin, spokes } = box;
    const linkClass = isDiamond(box) ? box.linkClass : box.name;
    const ends = spokes.map((end) => this.#end(end, origin));
    const isClass = linkClass !== undefined;
    this.#draft.associations.push({
      name: linkClass ?? box.name,
      origin,
      kind: kindOfHead(spokes[0].head),
      ends,
      isClass,
    });
  }

  /** `(A, B) .. C` makes C the class of a line between A and B. */
  #tieClass(pair: readonly string[], name: string, origin: Range): void {
    const { associations } = this.#draft;
    const joinsPair = ({ ends, isClass }: DraftAssociation): boolean =>
      !isClass &&
      ends
        .map((end) => end.class)
        .sort()
        .join() === pair.toSorted().join();
    const named = associations.findIndex((each) => joinsPair(each) && each.name === name);
    const index = named >= 0 ? named : associations.findLastIndex(joinsPair);
    const ends = pair.map((each) => ({ class: each, multiplicity: '*' }));
    if (index >= 0) associations[index] = { ...associations[index], name, isClass: true };
    else associations.push({ name, origin, kind: 'association', ends, isClass: true });
  }
}
