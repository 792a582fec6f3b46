// What a name means, where that is declared, and where else it is used.
import type { Meaning, Reference } from '../../language/check/observer.ts';
import type { Enumeration, Model, Operation } from '../../language/model/model.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import type { Range } from '../../language/syntax/source.ts';
import type { Analysis } from './analysis.ts';

export type Target = Meaning['target'];

export const covers = (range: Range, file: Range['file'], offset: number): boolean =>
  range.file === file && range.start <= offset && offset <= range.end && range.start < range.end;

function literalRange({ range, nameRange }: Enumeration, name: string): Range | undefined {
  const token = tokenize({ ...range, start: nameRange.end }).find(({ text }) => text === name);
  return token && { file: range.file, start: token.start, end: token.end };
}

/** Where the name is declared. Objects and the standard library have no such place. */
export function declarationOf(meaning: Meaning): Range | undefined {
  switch (meaning.kind) {
    case 'object':
    case 'library':
      return undefined;
    case 'literal':
      return literalRange(meaning.target.enumeration, meaning.target.name);
    case 'variable':
      return meaning.target.range;
    default:
      return meaning.target.nameRange;
  }
}

export function* elementsOf({ classes, enumerations, associations }: Model): Generator<Meaning> {
  for (const target of classes.values()) {
    yield { kind: 'class', target };
    for (const attribute of target.ownAttributes) yield { kind: 'attribute', target: attribute };
    for (const operation of target.ownOperations) yield { kind: 'operation', target: operation };
    for (const state of target.stateMachines.flatMap(({ states }) => states)) yield { kind: 'state', target: state };
  }
  for (const target of enumerations.values()) yield { kind: 'enumeration', target };
  for (const target of associations.values()) {
    yield { kind: 'association', target };
    for (const end of target.ends) yield { kind: 'end', target: end };
  }
}

/** The name at an offset, in a use or in its declaration. */
export function symbolAt(
  { references, variables, model, range: { file } }: Analysis,
  offset: number,
): Reference | undefined {
  const use = references.findLast(({ range }) => covers(range, file, offset) && offset < range.end);
  if (use) return use;
  const enumeration = [...model.enumerations.values()].find(({ range }) => covers(range, file, offset));
  const declared: Meaning[] = [
    ...elementsOf(model),
    ...(enumeration?.literals ?? []).map((target) => ({ kind: 'literal', target }) as const),
    ...variables.map((target) => ({ kind: 'variable', target }) as const),
  ];
  for (const meaning of declared) {
    const range = declarationOf(meaning);
    if (range && covers(range, file, offset)) return { ...meaning, range };
  }
  return references.find(({ range }) => covers(range, file, offset));
}

export function definition(analysis: Analysis, offset: number): Range | undefined {
  const symbol = symbolAt(analysis, offset);
  return symbol && declarationOf(symbol);
}

/** An operation with all that override it or that it overrides: they must keep one name. */
export function overrideFamily(operation: Operation): Operation[] {
  const family = new Set([operation]);
  for (const { owner, name, overrides } of family) {
    for (const general of overrides) family.add(general);
    for (const heir of owner.descendants) {
      const own = heir.operations.get(name);
      if (own) family.add(own);
    }
  }
  return [...family];
}

const isOperation = (target: Target): target is Operation => 'overrides' in target;

/**
 * The uses of an element, without its declaration. Those of an operation take in its whole override family. Those of
 * a class take in, marked `isImplied`, the role names that are made from its name.
 */
export function referencesTo({ references }: Pick<Analysis, 'references'>, target: Target): Reference[] {
  const targets = new Set<Target>(isOperation(target) ? overrideFamily(target) : [target]);
  const found = new Map<string, Reference>();
  for (const reference of references) {
    const { range } = reference;
    const isImplied = reference.kind === 'end' && reference.target.class === target && reference.target.isNameImplied;
    // A variable that changes its type is a new one to the checker, with the same declaration.
    const isRetyped =
      reference.kind === 'variable' &&
      'slot' in target &&
      reference.target.range === target.range &&
      reference.target.name === target.name;
    if (isImplied || isRetyped || targets.has(reference.target)) {
      found.set(`${range.start} ${range.file.path}`, isImplied ? { ...reference, isImplied } : reference);
    }
  }
  return [...found.values()].sort((a, b) => a.range.start - b.range.start);
}
