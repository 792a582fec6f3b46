// The names of types, classes and associations.
import { anyMessageType } from '../model/messages.ts';
import type { Association, Class } from '../model/model.ts';
import {
  anyType,
  booleanType,
  collectionType,
  errorType,
  integerType,
  realType,
  stringType,
  unlimitedType,
  voidType,
  type CollectionType,
  type TupleType,
  type Type,
} from '../model/types.ts';
import { basicTypeNames, collectionNames } from '../syntax/names.ts';
import type { Declaration, Name, TypeName, TypeSyntax } from '../syntax/tree.ts';
import { checkDistinct, refer, type Run } from './context.ts';
import { nameInModel } from './imports.ts';

const basicTypes = new Map<string, Type>(
  [booleanType, integerType, realType, stringType, unlimitedType, anyType, voidType].map((type) => [type.kind, type]),
);

/** An imported element is known as `Model#Name` only where its own name is taken. */
export function findElement<Element>(elements: ReadonlyMap<string, Element>, name: TypeName): Element | undefined {
  const qualified = name.model && elements.get(`${name.model.text}#${name.text}`);
  return qualified ?? elements.get(nameInModel(name));
}

export const namedType = ({ model }: Run, name: TypeName): Type | undefined =>
  basicTypes.get(name.text) ?? findElement(model.classes, name) ?? findElement(model.enumerations, name);

/** Types of OCL 2.4 whose names USE leaves free, so a model's own come first. */
const standardTypes = new Map<string, Type>([
  ['OclInvalid', voidType],
  ['OclMessage', anyMessageType],
]);

function resolveNamedType(run: Run, name: TypeName): Type {
  const { classes, enumerations } = run.model;
  run.observer?.expectation?.(name.range, { kind: 'type' });
  const type = namedType(run, name) ?? standardTypes.get(name.text);
  if (type?.kind === 'class') refer(run, name, { kind: 'class', target: type });
  if (type?.kind === 'enumeration') refer(run, name, { kind: 'enumeration', target: type });
  if (type) return type;

  if (collectionNames.has(name.text)) {
    run.problems.error(name.range, `Say what it holds, as in '${name.text}(Integer)'.`);
  } else if (name.text.toLowerCase() === 'void') {
    run.problems.error(name.range, `An operation without a result has no type: leave out ': ${name.text}'.`);
  } else {
    const candidates = () => [...basicTypeNames, ...classes.keys(), ...enumerations.keys()];
    run.problems.unknown(name, ['types'], `There is no type '${name.text}'.`, candidates);
  }
  return errorType;
}

export const tupleType = (parts: TupleType['parts']): TupleType => ({
  kind: 'tuple',
  parts: parts.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
});

/** The parser lets only the names of collections through. */
export const collectionKind = ({ text }: Name): CollectionType['collection'] => text as CollectionType['collection'];

/** Names with their types, such as parameters. In `a, b : T`, both have the type `T`. */
export function resolveDeclarations(
  run: Run,
  declarations: readonly Declaration[],
  what: string,
  untyped: Type = errorType,
): { name: Name; type: Type }[] {
  const names = declarations.map(({ name }) => name);
  checkDistinct(run, names, what);
  let type = untyped;
  return declarations
    .toReversed()
    .map((declaration) => {
      if (declaration.type) type = resolveType(run, declaration.type);
      return { name: declaration.name, type };
    })
    .reverse();
}

export function resolveType(run: Run, syntax: TypeSyntax): Type {
  switch (syntax.kind) {
    case 'named':
      return resolveNamedType(run, syntax.name);
    case 'collection': {
      const element = resolveType(run, syntax.element);
      return element.kind === 'Error' ? element : collectionType(collectionKind(syntax.collection), element);
    }
    case 'tuple':
      return tupleType(
        resolveDeclarations(run, syntax.parts, 'a part').map(({ name, type }) => ({ name: name.text, type })),
      );
    case 'error':
      return errorType;
  }
}

export function resolveClass(run: Run, name: TypeName): Class | undefined {
  const { classes, enumerations } = run.model;
  run.observer?.expectation?.(name.range, { kind: 'class' });
  const found = findElement(classes, name);
  if (found) refer(run, name, { kind: 'class', target: found });
  else if (basicTypes.has(name.text) || enumerations.has(name.text)) {
    run.problems.unknown(name, [], `A class is needed here, and '${name.text}' is not one.`, () => []);
  } else run.problems.unknown(name, ['types'], `There is no class '${name.text}'.`, () => classes.keys());
  return found;
}

export function resolveAssociation(run: Run, name: Name): Association | undefined {
  const { associations } = run.model;
  run.observer?.expectation?.(name.range, { kind: 'association' });
  const found = findElement(associations, name);
  if (!found)
    run.problems.unknown(name, ['types'], `There is no association '${name.text}'.`, () => associations.keys());
  else if (found.associationClass) refer(run, name, { kind: 'class', target: found.associationClass });
  else refer(run, name, { kind: 'association', target: found });
  return found;
}
