// Writes the class structure of a draft as `.use` text.
import { completeNames, type NamedAssociation } from './complete-names.ts';
import type { Draft, DraftClass, Drafted, DraftEnd, DraftEnumeration, DraftOperation, TypedName } from './draft.ts';
import type { ImportReport } from './report.ts';
import type { Fragment, Piece } from './settle.ts';

export const asComment = (text: string, indent = ''): string =>
  text
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => `${`${indent}-- ${line}`.trimEnd()}\n`)
    .join('');

function preamble({ comment, annotations = [] }: Pick<Drafted, 'comment' | 'annotations'>, indent = ''): string {
  const lines = annotations.map((annotation) => `${indent}${annotation}\n`).join('');
  return (comment?.trim() ? asComment(comment.trim(), indent) : '') + lines + indent;
}

const declarations = (list: readonly TypedName[]): string =>
  `(${list.map(({ name, type }) => `${name} : ${type}`).join(', ')})`;

const signatureOf = ({ name, parameters, handedOn = '', resultType }: DraftOperation): string =>
  `${name}${declarations(parameters)}${handedOn}${resultType === undefined ? '' : ` : ${resultType}`}`;

function enumerationPiece(enumeration: DraftEnumeration): Piece {
  const { name, origin, literals } = enumeration;
  const text = `\n${preamble(enumeration)}enum ${name} {${literals.join(', ')}}\n`;
  return { what: `Enumeration '${name}'`, origin, parts: [text] };
}

function endFragments(end: DraftEnd, { origin }: NamedAssociation): Fragment[] {
  const relation = (word: string, other: string): Piece => ({
    what: `That '${end.role}' ${word} '${other}'`,
    origin,
    parts: [` ${word} ${other}`],
  });
  return [
    `${preamble(end, '  ')}${end.class} [${end.multiplicity}] role ${end.role}`,
    end.isOrdered ? ' ordered' : '',
    end.isUnion ? ' union' : '',
    ...(end.subsets ?? []).map((other) => relation('subsets', other)),
    ...(end.redefines ?? []).map((other) => relation('redefines', other)),
    end.qualifiers?.length ? ` qualifier ${declarations(end.qualifiers)}` : '',
    '\n',
  ];
}

const endsOf = (association: NamedAssociation): Fragment[] =>
  association.ends.flatMap((end) => endFragments(end, association));

function classPiece(drafted: DraftClass, association?: NamedAssociation): Piece {
  const { name, origin } = drafted;
  const member = (kind: string, feature: Drafted, text: string): Piece => ({
    what: `${kind} '${name}::${feature.name}'`,
    origin: feature.origin,
    parts: [`${preamble(feature, '  ')}${text}\n`],
  });
  const parents = drafted.parents.map((parent) => ({
    what: `That '${name}' inherits from '${parent}'`,
    origin,
    parts: [parent],
  }));
  const keyword = `${drafted.isAbstract ? 'abstract ' : ''}${association ? 'associationclass' : drafted.nature}`;
  const parts = [
    `\n${preamble(drafted)}${keyword} ${name}`,
    { prefix: ' < ', separator: ', ', items: parents },
    '\n',
    { prefix: 'between\n', items: association ? endsOf(association) : [] },
    {
      prefix: 'attributes\n',
      items: drafted.attributes.map((each) => member('Attribute', each, `${each.name} : ${each.type}`)),
    },
    { prefix: 'operations\n', items: drafted.operations.map((each) => member('Operation', each, signatureOf(each))) },
    association && association.kind !== 'association' ? `${association.kind}\n` : '',
    'end\n',
  ];
  return association
    ? { what: `The association of class '${name}'`, origin: association.origin, parts, remains: classPiece(drafted) }
    : { what: `Class '${name}'`, origin, parts };
}

function associationPiece(association: NamedAssociation): Piece {
  const { kind, name, origin } = association;
  const parts = [`\n${preamble(association)}${kind} ${name} between\n`, ...endsOf(association), 'end\n'];
  return { what: `Association '${name}'`, origin, parts };
}

export function draftFragments(draft: Draft, report: ImportReport): Fragment[] {
  const associations = completeNames(draft, report);
  draft.associations.splice(0, Infinity, ...associations);
  const ofClasses = new Map(associations.filter(({ isClass }) => isClass).map((each) => [each.name, each]));
  return [
    `${preamble(draft)}model ${draft.name}\n`,
    ...draft.enumerations.map(enumerationPiece),
    ...draft.classes.map((each) => classPiece(each, ofClasses.get(each.name))),
    ...associations.filter(({ isClass }) => !isClass).map(associationPiece),
  ];
}
