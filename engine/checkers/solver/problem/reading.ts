// From the solver's assignment back to values and snapshots.
import { insertLink } from '../../../execution/runtime/links.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { ObjectRef, Value } from '../../../language/model/value.ts';
import { collectionOf } from '../../../language/values/collection.ts';
import { RuntimeFault } from '../../../language/values/fault.ts';
import { checkedInteger } from '../../../language/values/limits.ts';
import { realOf } from '../../../language/values/number.ts';
import type { SymLink, SymState } from '../encode/state.ts';
import { isRealTerm } from '../smt/arithmetic.ts';
import type { Assignment } from '../smt/session.ts';
import type { Quantity, Term } from '../smt/terms.ts';
import { Spelling, surveyTexts, termsOfSurvey, termsOfText } from '../symbolic/spelling.ts';
import type { Sym } from '../symbolic/value.ts';

function withParts(value: Sym): Sym[] {
  const parts =
    value.kind === 'items' ? value.entries.map((entry) => entry.value) : value.kind === 'parts' ? value.parts : [];
  return [value, ...parts.flatMap(withParts)];
}

function ownTerms(value: Sym): Term[] {
  switch (value.kind) {
    case 'truth':
      return [value.isTrue];
    case 'number':
      return [value.term];
    case 'text':
      return termsOfText(value.term);
    case 'choice':
      return [...value.options.values()];
    case 'items':
      return value.entries.flatMap(({ guard, rank = 0n }) => [guard, rank]);
    default:
      return [];
  }
}

const linksIn = (state: SymState): SymLink[] => state.associations().flatMap((each) => state.peekLinks(each));

/** A state and some further values, of which the solver's choices are wanted. */
export class Readable {
  readonly state: SymState;
  readonly texts = surveyTexts();
  private readonly values: readonly Sym[];

  constructor(state: SymState, further: readonly Sym[]) {
    this.state = state;
    this.values = [
      ...further,
      ...[...state.cells.values()].flatMap((cells) => [...cells.values()]),
      ...linksIn(state).flatMap(({ objects, qualifiers }) => [...objects, ...qualifiers.flat()]),
    ].flatMap(withParts);
  }

  terms(): Term[] {
    return [
      ...this.state.objects.values(),
      ...linksIn(this.state).flatMap(({ guard, ranks }) => [guard, ...ranks]),
      ...this.values.flatMap((value) => [value.defined, ...ownTerms(value)]),
      ...termsOfSurvey(this.texts),
    ];
  }

  textPoints(): Quantity[] {
    return this.values.flatMap((value) => (value.kind === 'text' ? [value.term] : []));
  }
}

/** Its methods throw a `RuntimeFault` for what the runtime cannot hold. */
export class Reading {
  private readonly readable: Readable;
  private readonly assignment: Assignment;
  private readonly spelling: Spelling;

  constructor(readable: Readable, assignment: Assignment) {
    this.readable = readable;
    this.assignment = assignment;
    this.spelling = new Spelling(readable.texts, assignment);
  }

  /** Strings that the solver made up begin with `stem`. */
  value(value: Sym, stem = 'text'): Value {
    const { assignment } = this;
    if (!assignment.isTrue(value.defined)) return null;
    switch (value.kind) {
      case 'nothing':
        return null;
      case 'truth':
        return assignment.isTrue(value.isTrue);
      case 'number':
        return this.number(value.term);
      case 'text':
        return this.spelling.of(value.term, stem, () => this.readable.textPoints());
      case 'choice':
        return [...value.options].find(([, guard]) => assignment.isTrue(guard))?.[0] ?? null;
      case 'items': {
        const entries = this.present(value.entries, ({ rank = 0n }) => rank);
        return collectionOf(
          value.collection,
          entries.map((entry) => this.value(entry.value, stem)),
        );
      }
      case 'parts': {
        const values = value.parts.map((part, index) => this.value(part, value.names[index]));
        return value.dataType
          ? { kind: 'data', class: value.dataType, values }
          : { kind: 'tuple', names: value.names, values };
      }
    }
  }

  /** `start` with all that the solver added to it. The terms of another state must be among the further values. */
  snapshot(start: Snapshot, state = this.readable.state): Snapshot {
    const snapshot = start.clone();
    for (const [object, exists] of state.objects)
      if (this.assignment.isTrue(exists) && !start.exists(object)) snapshot.add(object);
    for (const [field, values] of state.cells) {
      const stem = field.holds.kind === 'attribute' ? field.holds.attribute.name : undefined;
      for (const [object, value] of values) {
        if (snapshot.exists(object) && start.read(object, field) === null)
          snapshot.write(object, field, this.value(value, stem));
      }
    }
    for (const association of state.associations()) {
      const added = this.present(state.peekLinks(association), ({ ranks }) => ranks[0]).filter(
        ({ ranks }) => this.assignment.number(ranks[0]) >= 0,
      );
      for (const { objects, qualifiers, linkObject } of added) {
        insertLink(snapshot, {
          association,
          objects: objects.map((object) => this.value(object) as ObjectRef),
          qualifiers: qualifiers.map((values) => values.map((value) => this.value(value))),
          linkObject,
        });
      }
    }
    return snapshot;
  }

  private number(term: Quantity): Value {
    const value = this.assignment.number(term);
    if (!Number.isFinite(value)) throw new RuntimeFault('The solver chose a number that no Real can hold.');
    return isRealTerm(term) ? realOf(value) : checkedInteger(value);
  }

  private present<Each extends Pick<SymLink, 'guard'>>(
    listed: readonly Each[],
    rankOf: (each: Each) => Quantity,
  ): Each[] {
    const { assignment } = this;
    return listed
      .filter(({ guard }) => assignment.isTrue(guard))
      .sort((a, b) => assignment.number(rankOf(a)) - assignment.number(rankOf(b)));
  }
}
