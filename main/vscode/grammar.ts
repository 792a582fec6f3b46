// The TextMate grammars of models and scripts, from the words that the parser knows.
import {
  basicTypeNames,
  collectionNames,
  iteratorNames,
  keywords,
  namePattern,
  reservedWords,
  typeOperationNames,
} from '../../engine/language/syntax/names.ts';

const constants = ['true', 'false', 'null', 'Undefined'];
const operators = ['and', 'or', 'xor', 'implies', 'not', 'div', 'mod'];
const declaring = [
  'model',
  'enum',
  'class',
  'dataType',
  'signal',
  'associationclass',
  'association',
  'aggregation',
  'composition',
  'psm',
];

const anyOf = (words: Iterable<string>): string =>
  String.raw`(?<![\p{L}\p{N}_$])(?:${[...words].join('|')})(?![\p{L}\p{N}_$])`;

/** Most keywords may also be names, which they are after a dot or before a type. */
const asKeyword = (words: Iterable<string>): string => String.raw`(?<![.#]|::|->)${anyOf(words)}`;

const code = [
  { name: 'comment.line.use', match: '(?:--|//).*' },
  { name: 'comment.block.use', begin: String.raw`/\*`, end: String.raw`\*/` },
  { name: 'string.quoted.single.use', match: String.raw`'(?:\\.|[^'\\])*'?` },
  { name: 'string.quoted.double.use', match: '"[^"]*"?' },
  { name: 'constant.numeric.use', match: String.raw`(?<![\p{L}\p{N}_$])\d+(?:\.\d+)?(?:[eE][+-]?\d+)?` },
  { name: 'constant.other.enum.use', match: `#${namePattern}` },
  { name: 'keyword.other.at-pre.use', match: String.raw`@pre\b` },
  { name: 'storage.type.annotation.use', match: `@${namePattern}` },
  {
    match: String.raw`(${asKeyword([...declaring, 'context'])})\s+(?!${anyOf(reservedWords)})(${namePattern})(?!\s*[:,][^:]|[\p{L}\p{N}_$])`,
    captures: { 1: { name: 'storage.type.use' }, 2: { name: 'entity.name.type.use' } },
  },
  { name: 'constant.language.use', match: anyOf(constants) },
  { name: 'variable.language.use', match: asKeyword(['self', 'result']) },
  { name: 'keyword.operator.word.use', match: asKeyword(operators) },
  { name: 'keyword.control.use', match: anyOf(reservedWords) },
  { name: 'keyword.other.use', match: String.raw`${asKeyword(['init', 'derive', 'derived'])}(?=\s*[:=])` },
  { name: 'keyword.other.use', match: String.raw`${asKeyword(keywords)}(?!\s*:)` },
  { name: 'support.type.use', match: anyOf([...basicTypeNames, ...collectionNames, 'Tuple']) },
  { name: 'support.function.use', match: String.raw`${anyOf([...iteratorNames, ...typeOperationNames])}(?=\s*\()` },
  { name: 'entity.name.function.use', match: String.raw`${namePattern}(?=\s*\()` },
  { name: 'keyword.operator.use', match: '->|:=|<>|<=|>=|[-+*/=<>|]' },
];

export const modelGrammar = { scopeName: 'source.use', patterns: code };

export const scriptGrammar = {
  scopeName: 'source.soil',
  patterns: [
    { name: 'comment.line.soil', match: String.raw`^\s*#(?!\p{L}).*` },
    { name: 'keyword.control.command.soil', match: String.raw`^\s*(?:!!?|\?\??)` },
    { include: 'source.use' },
  ],
};
