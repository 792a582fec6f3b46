// What a step that creates an object has to choose.
import type { AssociationEnd, Attribute, Class } from '../../language/model/model.ts';
import { emptyOf } from '../../language/values/collection.ts';
import type { Domains, FixedDomain } from '../domains/domains.ts';

/** A far end at which a new object needs `count` links. */
export interface RequiredEnd {
  readonly to: AssociationEnd;
  readonly count: number;
  /** For each end of the association, a domain for each qualifier declared there. */
  readonly qualifiers: readonly (readonly FixedDomain[])[];
}

export interface PlannedCreation {
  readonly class: Class;
  readonly count: number;
  /** The attributes that a creation sets; the others take their `init` value or stay undefined. */
  readonly attributes: readonly { readonly attribute: Attribute; readonly domain: FixedDomain }[];
  readonly ends: readonly RequiredEnd[];
}

const fewestAt = ({ multiplicity }: AssociationEnd): number => Math.min(...multiplicity.map(({ lower }) => lower));

const ownEndsOf = (created: Class): AssociationEnd[] =>
  created.fields.flatMap(({ holds }) => (holds.kind === 'links' ? holds.end : []));

export function planCreation(created: Class, count: number, domains: Domains): PlannedCreation {
  const attributes = [...created.attributes.values()].flatMap((attribute): PlannedCreation['attributes'] => {
    const { type, field, init } = attribute;
    if (!field) return [];
    if (domains.isGivenFor(attribute)) return [{ attribute, domain: domains.ofAttribute(attribute) }];
    if (init || (type.kind === 'class' && type.nature !== 'dataType')) return [];
    if (type.kind !== 'collection') return [{ attribute, domain: domains.ofAttribute(attribute) }];
    return [{ attribute, domain: { kind: 'values', values: [emptyOf(type)] } }];
  });
  const ends = ownEndsOf(created).flatMap((end) => requiredLinks(created, end, domains));
  return { class: created, count, attributes, ends };
}

/** Those of its domains that are Clew's guess. */
export const pickedDomainsOf = ({ attributes, ends }: PlannedCreation): FixedDomain[] =>
  [...attributes.map(({ domain }) => domain), ...ends.flatMap(({ qualifiers }) => qualifiers.flat())].filter(
    (domain) => domain.kind === 'values' && domain.isGuess,
  );

/** Those of a binary association, unless a more special one takes its place. */
function requiredLinks(
  created: Class,
  { association: { ends }, index }: AssociationEnd,
  domains: Domains,
): RequiredEnd[] {
  const applies = (special: AssociationEnd): boolean =>
    created.ancestors.has(special.association.ends[1 - special.index].class);
  if (ends.length !== 2 || ends.some((end) => end.redefinedBy.some(applies))) return [];
  const to = ends[1 - index];
  const count = fewestAt(to);
  if (count === 0) return [];
  return [{ to, count, qualifiers: ends.map((end) => end.qualifiers.map(({ type }) => domains.ofType(type))) }];
}

/**
 * Where a new object would need links of an association with more than two ends. It would need one for each choice of
 * objects at the other ends, and no step makes those.
 */
export const unmadeLinksOf = ({ class: created }: PlannedCreation, ignore: ReadonlySet<string>): AssociationEnd[] =>
  ownEndsOf(created).filter(
    ({ association: { name, ends }, index }) =>
      ends.length > 2 && !ignore.has(name) && ends.some((end) => end.index !== index && fewestAt(end) > 0),
  );
