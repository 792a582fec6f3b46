// Places in a model that can be recognised without what comes before them. Lists end there, and reading resumes
// there after an error.
import type { Cursor } from './cursor.ts';
import type { SectionName } from './model-tree.ts';

export const classNatures = new Map([
  ['class', 'class'],
  ['associationclass', 'associationclass'],
  ['associationClass', 'associationclass'],
  ['dataType', 'dataType'],
  ['datatype', 'dataType'],
  ['signal', 'signal'],
] as const);

export const associationNatures = ['association', 'aggregation', 'composition'] as const;

export const sectionNames: readonly SectionName[] = [
  'between',
  'attributes',
  'operations',
  'constraints',
  'statemachines',
];

export const declarationKeywords: ReadonlySet<string> = new Set([
  ...classNatures.keys(),
  ...associationNatures,
  'abstract',
  'enum',
]);

/** How far ahead the first token after any annotations is. */
export function lookPastAnnotations(cursor: Cursor, from = 0): number {
  let ahead = from;
  while (cursor.at('@', ahead) && cursor.atName(ahead + 1)) {
    ahead += 2;
    if (!cursor.at('(', ahead)) continue;
    while (!cursor.at(')', ahead) && !cursor.at('@', ahead) && cursor.peek(ahead).kind !== 'end') ahead++;
    ahead++;
  }
  return ahead;
}

/** Whether something starts here that cannot stand inside a class. */
export function atTopLevel(cursor: Cursor, from = 0): boolean {
  const ahead = lookPastAnnotations(cursor, from);
  const { kind, text } = cursor.peek(ahead);
  if (kind === 'end' || (text === 'context' && !cursor.at(':', ahead + 1))) return true;
  if (text === 'constraints') return cursor.at('context', lookPastAnnotations(cursor, ahead + 1));
  return declarationKeywords.has(text) && cursor.atName(ahead + 1) && !cursor.at('[', ahead + 2);
}

export const atSection = (cursor: Cursor): boolean => sectionNames.some((name) => cursor.at(name));

/** The `end` of a class or an association, as opposed to that of a statement. */
export const atLastEnd = (cursor: Cursor): boolean => cursor.at('end') && atTopLevel(cursor, 1);

export const atInvariant = (cursor: Cursor): boolean => {
  const ahead = lookPastAnnotations(cursor);
  return cursor.at('inv', ahead) || (cursor.at('existential', ahead) && cursor.at('inv', ahead + 1));
};

export const atCondition = (cursor: Cursor): boolean => {
  const ahead = lookPastAnnotations(cursor);
  const isKeyword = (cursor.at('pre', ahead) && !cursor.at('@', ahead - 1)) || cursor.at('post', ahead);
  return isKeyword && (cursor.at(':', ahead + 1) || cursor.peek(ahead + 1).kind === 'word');
};

/** The head of an operation, as opposed to a call or an iterator. */
export const atSignature = (cursor: Cursor): boolean =>
  cursor.atName() &&
  cursor.at('(', 1) &&
  (cursor.at(')', 2) ? [':', 'begin'].includes(cursor.peek(3).text) : cursor.at(':', 3));

/** Where no member of a class goes on. */
export const atBoundary = (cursor: Cursor): boolean =>
  atSection(cursor) || atLastEnd(cursor) || atTopLevel(cursor) || atInvariant(cursor);
