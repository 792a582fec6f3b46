// The first pass over a model: the names of its types.
import type { Element, Enumeration } from '../model/model.ts';
import type { ClassSyntax, EnumerationSyntax } from '../syntax/model-tree.ts';
import { basicTypeNames, collectionNames, impliedRoleName } from '../syntax/names.ts';
import { positionAt } from '../syntax/source.ts';
import type { Name } from '../syntax/tree.ts';
import { checkDistinct, isMissing } from './context.ts';
import { DeclaredClass } from './declared-class.ts';
import { elementFrom, type Build, type Draft } from './draft.ts';

/** Where an element is declared, as seen from a name that clashes with it. */
export function placeOf({ nameRange }: Element, from: Name): string {
  const { file, start } = nameRange;
  return `line ${positionAt(file, start).line}${file === from.range.file ? '' : ` of ${file.path}`}`;
}

/** Types and associations share their names. */
export function claimName({ model, problems }: Build, name: Name, isClass = false): boolean {
  const { text, range } = name;
  const holder = model.classes.get(text) ?? model.enumerations.get(text) ?? model.associations.get(text);
  const isBuiltIn = (basicTypeNames.has(text) && !isClass) || collectionNames.has(text);
  if (isClass && basicTypeNames.has(text))
    problems.warn(range, `As a type, '${text}' still means that of OCL, and not this class.`);
  if (holder) problems.error(range, `The name '${text}' is already taken, in ${placeOf(holder, name)}.`);
  else if (isBuiltIn) problems.error(range, `'${text}' is a type of OCL, so it cannot be declared.`);
  if (holder) problems.excuse(text);
  if (text === '') problems.loseName('types');
  return text !== '' && !holder && !isBuiltIn;
}

export function declareEnumeration(build: Build, syntax: EnumerationSyntax, name: Name): void {
  if (!claimName(build, name)) {
    for (const { text } of syntax.literals) build.problems.excuse(text);
    return;
  }
  checkDistinct(build, syntax.literals, 'a literal');
  if (syntax.literals.some(isMissing)) build.problems.loseName('literals');
  const enumeration: Draft<Enumeration> = { kind: 'enumeration', ...elementFrom(syntax, name), literals: [] };
  const names = new Set(syntax.literals.map(({ text }) => text).filter(Boolean));
  enumeration.literals = [...names].map((text, index) => ({ kind: 'enum', enumeration, name: text, index }));
  build.model.enumerations.set(name.text, enumeration);
}

export function declareClass(build: Build, syntax: ClassSyntax, name: Name): void {
  if (!claimName(build, name, syntax.nature === 'class')) {
    for (const member of [...syntax.attributes, ...syntax.operations]) build.problems.excuse(member.name.text);
    if (syntax.nature === 'associationclass' && isMissing(name)) build.problems.loseName('roles');
    for (const end of syntax.ends) build.problems.excuse(end.role?.name.text ?? impliedRoleName(end.class.text));
    return;
  }
  const nature = syntax.nature === 'associationclass' ? 'class' : syntax.nature;
  const isAbstract = syntax.abstract !== undefined;
  const declared = new DeclaredClass(elementFrom(syntax, name), { nature, isAbstract }, build.classSyntax.size);
  build.model.classes.set(name.text, declared);
  build.classSyntax.set(declared, syntax);
}
