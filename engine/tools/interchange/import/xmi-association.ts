import { multiplicityText } from '../multiplicity.ts';
import type { DraftAssociation, DraftEnd } from './draft.ts';
import type { XmiClauses } from './xmi-clauses.ts';
import { annotationsOf, boundsOf, markOf, type XmiDocument } from './xmi-document.ts';
import { childrenOf, isSet, nameOf, propertyOf, type Tag } from './xml.ts';

const aggregationOf = (end: Tag): string => propertyOf(end, 'aggregation') ?? 'none';

function endOf(tag: Tag, ofClass: string, xmi: XmiDocument): DraftEnd {
  const bounds = boundsOf(tag);
  if (!bounds.isUnique && bounds.upper > 1) {
    xmi.report.change(tag.range, `The end '${nameOf(tag)}' allowed the same link twice: it no longer does.`);
  }
  const namesAt = (property: string): string[] => xmi.follow(tag, property).map((other) => xmi.nameOf(other));
  return {
    class: ofClass,
    role: xmi.optionalNameOf(tag),
    multiplicity: markOf(tag, 'multiplicity') ?? multiplicityText([bounds]),
    isOrdered: bounds.isOrdered,
    isUnion: isSet(tag, 'isDerivedUnion'),
    subsets: namesAt('subsettedProperty'),
    redefines: namesAt('redefinedProperty'),
    annotations: annotationsOf(tag),
  };
}

/** The class at an end, or a type that makes the end an attribute. An actor or a use case is neither. */
function typeAt(end: Tag, xmi: XmiDocument): string | undefined {
  const target = xmi.follow(end, 'type').at(0);
  const isValue = target ? /^(PrimitiveType|DataType|Class)$/.test(target.type ?? '') : xmi.writtenTypeOf(end);
  return xmi.classifierAt(end, 'type') ?? (isValue ? xmi.elementTypeOf(end) : undefined);
}

/** UML marks the end of the part, and holds qualifiers at the end that they select; a `.use` file does the reverse. */
export function associationOf(tag: Tag, xmi: XmiDocument, clauses: XmiClauses): DraftAssociation[] {
  const members = [...new Set([...xmi.follow(tag, 'memberEnd'), ...childrenOf(tag, 'ownedEnd')])];
  if (members.length === 0 && tag.type === 'AssociationClass') return [];
  const part = members.length === 2 ? members.find((end) => aggregationOf(end) !== 'none') : undefined;
  if (part === members[0]) members.reverse();
  const classes = members.flatMap((end) => typeAt(end, xmi) ?? []);
  if (classes.length < Math.max(members.length, 2)) {
    xmi.omit(tag, 'not all its ends are classes of this file');
    return [];
  }

  const ends = members.map((end, index): DraftEnd => {
    const next = (index + 1) % members.length;
    clauses.defaultValue(end, classes[next], classes[index]);
    const qualifiers = childrenOf(members[next], 'qualifier').map((each) => xmi.typedName(each));
    const isHidden = end.parent === tag && !xmi.follow(tag, 'navigableOwnedEnd').includes(end);
    return { ...endOf(end, classes[index], xmi), qualifiers, isHidden };
  });
  const kind = !part ? 'association' : aggregationOf(part) === 'composite' ? 'composition' : 'aggregation';
  const isClass = tag.type === 'AssociationClass';
  return [{ ...xmi.described(tag), name: isClass ? xmi.nameOf(tag) : xmi.optionalNameOf(tag), kind, ends, isClass }];
}
