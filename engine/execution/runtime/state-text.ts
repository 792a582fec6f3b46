// The SOIL statements that turn one state into another. State machines are left out, as SOIL cannot set them.
import { ValueSet } from '../../language/library/value-set.ts';
import type { AssociationEnd, Attribute } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { equalValues } from '../../language/values/compare.ts';
import { objectAsOcl, quoteString, valueAsOcl } from '../../language/values/print.ts';
import { evaluate } from './evaluate.ts';
import { identityOf, keepsOrder, type Link, linkOfObject, storedLinksAt } from './link-store.ts';
import { linkText } from './links.ts';
import { objectsIn } from './references.ts';
import type { StateView } from './state.ts';

export function insertionText(link: Link): string {
  const ends = linkText(link, valueAsOcl);
  return link.linkObject
    ? `${creationText(link.linkObject)} between ${ends}`
    : `insert ${ends} into ${link.association.name}`;
}

export const creationText = (object: ObjectRef): string => `new ${object.class.name}(${quoteString(object.name)})`;

/** Gives equal links one number. */
class LinkNumbers {
  readonly links: Link[] = [];
  private readonly numbers = new ValueSet();

  of(link: Link): number {
    const items = [link.association.name, ...identityOf(link), link.linkObject ?? null];
    const number = this.numbers.numberOf({ kind: 'Sequence', items });
    this.links[number] = link;
    return number;
  }
}

interface Cell {
  readonly isOrdered: boolean;
  readonly before: readonly number[];
  readonly after: readonly number[];
}

const endsOf = (object: ObjectRef): AssociationEnd[] =>
  object.class.fields.flatMap(({ holds }) => (holds.kind === 'links' ? [holds.end] : []));

/** The links that stay as they are. An insertion goes to the end, so an ordered cell can keep only a first stretch. */
function keptLinks(cells: readonly Cell[]): Set<number> {
  const wanted = new Set(cells.flatMap(({ after }) => after));
  const kept = new Set(cells.flatMap(({ before }) => before).filter((link) => wanted.has(link)));
  for (let size = -1; size !== kept.size;) {
    size = kept.size;
    for (const { isOrdered, before, after } of cells) {
      if (!isOrdered) continue;
      let next = 0;
      for (const link of before) if (kept.has(link) && link === after[next]) next++;
      for (const link of after.slice(next)) kept.delete(link);
    }
  }
  return kept;
}

/** Each link comes after those that it needs, without recursion, as a chain may be long. */
function inOrder(links: readonly number[], needs: ReadonlyMap<number, readonly number[]>): number[] {
  const ordered: number[] = [];
  const waiting = new Set(links);
  for (const first of links) {
    const path = waiting.delete(first) ? [first] : [];
    while (path.length > 0) {
      const needed = needs.get(path[path.length - 1])?.find((link) => waiting.delete(link));
      if (needed === undefined) ordered.push(...path.splice(-1));
      else path.push(needed);
    }
  }
  return ordered;
}

function linkChanges(
  before: StateView,
  after: StateView,
  objects: readonly ObjectRef[],
): { deleted: Link[]; inserted: Link[] } {
  const numbers = new LinkNumbers();
  const cells = objects.flatMap((object) =>
    endsOf(object).map((end) => ({
      isOrdered: keepsOrder(end),
      before: storedLinksAt(before, object, end).map((link) => numbers.of(link)),
      after: storedLinksAt(after, object, end).map((link) => numbers.of(link)),
    })),
  );
  const kept = keptLinks(cells);
  const changed = (side: 'before' | 'after'): number[] =>
    [...new Set(cells.flatMap((cell) => cell[side]))].filter((link) => !kept.has(link));
  const inserted = changed('after');
  const makers = (number: number): number[] =>
    identityOf(numbers.links[number])
      .flatMap(objectsIn)
      .flatMap((object) => {
        const link = linkOfObject(after, object);
        return link ? [numbers.of(link)] : [];
      });
  const needs = new Map(inserted.map((link) => [link, makers(link)]));
  for (const { isOrdered, after: links } of cells) {
    if (isOrdered) links.slice(1).forEach((link, index) => needs.get(link)?.push(links[index]));
  }
  const linkAt = (number: number): Link => numbers.links[number];
  return { deleted: changed('before').map(linkAt), inserted: inOrder(inserted, needs).map(linkAt) };
}

const fixedKinds = new Set(['literal', 'collection', 'tuple']);

/** Whether the attribute has this value in every new object. Texts are compared, as `1 = 1.0` but they print apart. */
function startsAs({ init }: Attribute, value: Value, state: StateView): boolean {
  if (!init) return value === null;
  const isFixed = subexpressions(init).every(({ kind }) => fixedKinds.has(kind));
  return isFixed && valueAsOcl(evaluate(init, { state })) === valueAsOcl(value);
}

function assignments(before: StateView, after: StateView, object: ObjectRef, isNew: boolean): string[] {
  return [...object.class.attributes.values()].flatMap((attribute) => {
    const { name, field } = attribute;
    if (!field) return [];
    const value = after.read(object, field);
    const isSet = isNew ? startsAs(attribute, value, after) : equalValues(before.read(object, field), value);
    return isSet ? [] : [`${objectAsOcl(object)}.${name} := ${valueAsOcl(value)}`];
  });
}

/** `objects` must include every object in which the two states differ. */
export function statementsBetween(before: StateView, after: StateView, objects: readonly ObjectRef[]): string[] {
  const { deleted, inserted } = linkChanges(before, after, objects);
  const isOrdinary = (object: ObjectRef): boolean => !object.class.association;
  const gone = objects.filter((object) => before.exists(object) && !after.exists(object));
  const created = objects.filter((object) => !before.exists(object) && after.exists(object));
  const fresh = new Set([...created, ...inserted.flatMap(({ linkObject }) => linkObject ?? [])]);
  // Deleting a link takes its link object along, and with it the links of that object, so those go first.
  const linkObjectsIn = (link: Link): number => link.objects.filter((object) => !isOrdinary(object)).length;
  return [
    ...deleted
      .toSorted((a, b) => linkObjectsIn(b) - linkObjectsIn(a))
      .map((link) => `delete ${linkText(link, valueAsOcl)} from ${link.association.name}`),
    ...gone.filter(isOrdinary).map((object) => `destroy ${objectAsOcl(object)}`),
    ...created.filter(isOrdinary).map(creationText),
    ...inserted.map(insertionText),
    ...[...new Set([...objects, ...fresh])]
      .filter((object) => after.exists(object))
      .flatMap((object) => assignments(before, after, object, fresh.has(object))),
  ];
}
