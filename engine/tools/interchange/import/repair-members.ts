// Gives attributes and operations names of their own, and a stand-in to those that a model cannot have.
import type { Range } from '../../../language/syntax/source.ts';
import type { Clause, Draft, DraftAttribute, DraftClass, DraftOperation, TypedName } from './draft.ts';
import { Families, FamilyNames } from './family-names.ts';
import { capitalized, freeName } from './names.ts';
import type { ImportReport } from './report.ts';

interface Owned<Member> {
  readonly owner: DraftClass;
  readonly member: Member;
}

const typesOf = ({ parameters }: DraftOperation): string => parameters.map(({ type }) => type).join(', ');

function withOwnNames(parameters: readonly TypedName[]): TypedName[] {
  const taken = new Set<string>();
  return parameters.map(({ name: given, type }, index) => {
    const name = freeName(given === 'unnamed' ? `value${index + 1}` : given, (each) => taken.has(each));
    taken.add(name);
    return { name, type };
  });
}

class MemberRepair {
  readonly #draft: Draft;
  readonly #report: ImportReport;
  readonly #families: Families;
  readonly #attributes: FamilyNames<Owned<DraftAttribute>>;
  readonly #operations: FamilyNames<Owned<DraftOperation>>;
  /** The new names of members, by where they are declared. */
  readonly #renamed = new Map<Range | undefined, string>();

  constructor(draft: Draft, report: ImportReport) {
    this.#draft = draft;
    this.#report = report;
    this.#families = new Families(draft.classes);
    this.#attributes = new FamilyNames(this.#families);
    this.#operations = new FamilyNames(this.#families);
  }

  run(): void {
    const { classes, clauses } = this.#draft;
    for (const owner of this.#families.parentsFirst(classes)) {
      for (const { name, origin, isStatic } of [...owner.attributes, ...owner.operations]) {
        if (isStatic) this.#report.change(origin, `'${owner.name}::${name}' was static: now each object has it.`);
      }
      const given = new Set([...owner.attributes, ...owner.operations].map(({ name }) => name));
      for (const attribute of owner.attributes.splice(0)) this.#attribute(owner, attribute, given);
      for (const operation of owner.operations.splice(0)) this.#operation(owner, operation, given);
    }
    for (const [index, clause] of clauses.entries()) clauses[index] = this.#following(clause);
  }

  #attribute(owner: DraftClass, member: DraftAttribute, given: ReadonlySet<string>): void {
    const rivals = this.#attributes.holdersOf([owner.name], member.name);
    const same = rivals.find(
      (rival) => this.#families.isKindOf(owner.name, rival.owner.name) && rival.member.type === member.type,
    );
    const what = `'${owner.name}::${member.name}'`;
    if (same) return this.#report.change(member.origin, `${what} is declared already, in '${same.owner.name}'.`);
    const isTaken = (each: string): boolean =>
      this.#attributes.has([owner.name], each) || (each !== member.name && given.has(each));
    const name = freeName(member.name, isTaken);
    if (name !== member.name) {
      this.#report.change(
        member.origin,
        `The name of ${what} is taken in '${rivals[0].owner.name}': it became '${name}'.`,
      );
      this.#renamed.set(member.origin, name);
    }
    owner.attributes.push({ ...member, name });
    this.#attributes.add([owner.name], name, { owner, member });
  }

  /** Whether one class can have both under one name: the later one overrides the other, or a common heir does. */
  #agrees(owner: DraftClass, member: DraftOperation, rival: Owned<DraftOperation>): boolean {
    if (rival.owner === owner || typesOf(rival.member) !== typesOf(member)) return false;
    const families = this.#families;
    if (families.isKindOf(owner.name, rival.owner.name))
      return families.isKindOf(member.resultType ?? '', rival.member.resultType ?? '');
    const overriders = this.#draft.classes.filter(
      ({ name, operations }) =>
        [owner, rival.owner].every((parent) => families.isKindOf(name, parent.name)) &&
        operations.some((each) => each.name === member.name && typesOf(each) === typesOf(member)),
    );
    const covered = new Set(families.heirsOf(overriders.map(({ name }) => name)));
    return (
      member.resultType === rival.member.resultType &&
      families.heirsOf([owner.name]).every((heir) => covered.has(heir) || !families.isKindOf(heir, rival.owner.name))
    );
  }

  #operation(owner: DraftClass, member: DraftOperation, given: ReadonlySet<string>): void {
    const isConstructor = member.name === owner.name;
    const needsStandIn =
      isConstructor && (owner.nature !== 'dataType' || owner.operations.some(({ name }) => name === owner.name));
    const wanted = needsStandIn ? `init${capitalized(owner.name)}` : member.name;
    const isTaken = (each: string): boolean =>
      (each !== member.name && given.has(each)) ||
      this.#operations.holdersOf([owner.name], each).some((rival) => !this.#agrees(owner, member, rival));
    const name = freeName(wanted, isTaken);
    if (name !== member.name) {
      const what = `'${owner.name}::${member.name}(${typesOf(member)})'`;
      this.#report.change(
        member.origin,
        needsStandIn
          ? `The constructor ${what} became the operation '${name}'.`
          : `Operations cannot be overloaded: ${what} became '${name}'.`,
      );
      this.#renamed.set(member.origin, name);
    }
    this.#draft.calls.push({ given: member.name, arity: member.parameters.length, name });
    const resultType = isConstructor ? undefined : member.resultType;
    owner.operations.push({ ...member, name, resultType, parameters: withOwnNames(member.parameters) });
    this.#operations.add([owner.name], name, { owner, member });
  }

  /** A clause follows the member in whose declaration it stands. */
  #following(clause: Clause): Clause {
    if (!('declaredAt' in clause)) return clause;
    const name = this.#renamed.get(clause.declaredAt);
    if (name === undefined) return clause;
    return 'operation' in clause ? { ...clause, operation: name } : { ...clause, property: name };
  }
}

export const repairMembers = (draft: Draft, report: ImportReport): void => new MemberRepair(draft, report).run();
