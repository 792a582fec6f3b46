// Which associations' links also count as links of another: by `redefines`, or by `subsets` of a union.
import type { Association, AssociationEnd } from '../../language/model/model.ts';
import { cached } from './cached.ts';

/** The ends of a special association, in the order of the matching ends of a general one. */
export type Alignment = readonly AssociationEnd[];

function align(general: AssociationEnd, special: AssociationEnd): Alignment {
  const ends = [...special.association.ends];
  [ends[general.index], ends[special.index]] = [special, ends[general.index]];
  return ends;
}

const isNarrower = (special: Alignment, general: Association): boolean =>
  special.length === general.ends.length &&
  special.every((end, index) => end.class.ancestors.has(general.ends[index].class)) &&
  special.some((end, index) => end.class !== general.ends[index].class);

/**
 * The ends that take the place of this one. As in USE, of two ends that redefine the same third, the one between
 * narrower classes also takes the place of the other.
 */
export const redefinitionsOf = cached((end: AssociationEnd): readonly Alignment[] => {
  const rivals = end.redefines
    .flatMap(({ redefinedBy }) => redefinedBy)
    .filter((rival) => isNarrower(align(end, rival), end.association));
  const found = new Set([...end.redefinedBy, ...rivals]);
  for (const special of found) for (const further of special.redefinedBy) found.add(further);
  found.delete(end);
  return [...found].map((special) => align(end, special));
});

/** The other associations whose links are links of this one too. Their own specials may be missing. */
export const specialsOf = cached((association: Association): readonly Alignment[] => {
  const { ends } = association;
  const isUnion = ends.some((end) => end.isUnion);
  const alignments = [
    ...ends.flatMap((end) => redefinitionsOf(end)),
    ...(isUnion ? ends.flatMap((end) => end.subsettedBy.map((subset) => align(end, subset))) : []),
  ];
  const byAssociation = new Map(alignments.map((alignment) => [alignment[0].association, alignment]));
  byAssociation.delete(association);
  return [...byAssociation.values()].filter((alignment) => alignment.length === ends.length);
});
