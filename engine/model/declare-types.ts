// The first passes over a model: the names of its types, and who inherits from whom.
import type { ClassSyntax, EnumerationSyntax } from '../syntax/model-tree.ts';
import { maxInheritance } from '../syntax/limits.ts';
import { basicTypeNames, collectionNames } from '../syntax/names.ts';
import { positionAt } from '../syntax/source.ts';
import type { Name, TypeName } from '../syntax/tree.ts';
import { checkDistinct } from './context.ts';
import { draftOf, elementFrom, type Build, type Draft } from './draft.ts';
import type { Class, Element, Enumeration } from './model.ts';
import { resolveClass } from './resolve.ts';

/** Where an element is declared, as seen from a name that clashes with it. */
export function placeOf({ nameRange }: Element, from: Name): string {
  const { file, start } = nameRange;
  return `line ${positionAt(file, start).line}${file === from.range.file ? '' : ` of ${file.path}`}`;
}

/** Types and associations share their names. */
export function claimName({ model, problems }: Build, name: Name): boolean {
  const { text, range } = name;
  const holder = model.classes.get(text) ?? model.enumerations.get(text) ?? model.associations.get(text);
  const isBuiltIn = basicTypeNames.has(text) || collectionNames.has(text);
  if (holder) problems.error(range, `The name '${text}' is already taken, in ${placeOf(holder, name)}.`);
  else if (isBuiltIn) problems.error(range, `'${text}' is a type of OCL, so it cannot be declared.`);
  return text !== '' && !holder && !isBuiltIn;
}

export function declareEnumeration(build: Build, syntax: EnumerationSyntax, name: Name): void {
  if (!claimName(build, name)) {
    for (const { text } of syntax.literals) build.problems.excuse(text);
    return;
  }
  checkDistinct(build, syntax.literals, 'a literal');
  const enumeration: Draft<Enumeration> = { kind: 'enumeration', ...elementFrom(syntax, name), literals: [] };
  const names = new Set(syntax.literals.map(({ text }) => text).filter(Boolean));
  enumeration.literals = [...names].map((text, index) => ({ kind: 'enum', enumeration, name: text, index }));
  build.model.enumerations.set(name.text, enumeration);
}

export function declareClass(build: Build, syntax: ClassSyntax, name: Name): void {
  if (!claimName(build, name)) {
    for (const member of [...syntax.attributes, ...syntax.operations]) build.problems.excuse(member.name.text);
    return;
  }
  const declared: Class = {
    kind: 'class',
    ...elementFrom(syntax, name),
    nature: syntax.nature === 'associationclass' ? 'class' : syntax.nature,
    isAbstract: syntax.abstract !== undefined,
    parents: [],
    ancestors: new Set(),
    descendants: [],
    ownAttributes: [],
    ownOperations: [],
    attributes: new Map(),
    operations: new Map(),
    stateMachines: [],
    fields: [],
  };
  build.model.classes.set(name.text, declared);
  build.classSyntax.set(declared, syntax);
}

const natureWords = {
  class: 'a class',
  associationclass: 'an association class',
  dataType: 'a data type',
  signal: 'a signal',
} as const;

function resolveParent(build: Build, heir: Class, { nature }: ClassSyntax, name: TypeName): Class | undefined {
  const parent = resolveClass(build, name);
  const parentNature = parent && build.classSyntax.get(parent)?.nature;
  if (!parentNature) return undefined;
  if (parentNature !== nature && !(nature === 'associationclass' && parentNature === 'class')) {
    const message = `'${heir.name}' is ${natureWords[nature]}, so it cannot inherit from ${natureWords[parentNature]}.`;
    build.problems.error(name.range, message);
    return undefined;
  }
  return parent;
}

/** Breadth first, so that nearer ancestors come before farther ones. */
function ancestorsOf(heir: Class): Set<Class> {
  const ancestors = new Set([heir]);
  for (const { parents } of ancestors) for (const parent of parents) ancestors.add(parent);
  return ancestors;
}

/** Stops with `false` at the limit on inheritance. */
function findAncestors(classes: readonly Class[]): boolean {
  let pairs = 0;
  return classes.every((heir) => {
    draftOf(heir).ancestors = ancestorsOf(heir);
    pairs += heir.ancestors.size - 1;
    return pairs <= maxInheritance;
  });
}

function dropInheritance({ model, problems, incomplete }: Build, classes: readonly Class[]): void {
  problems.error(
    model.nameRange,
    `The classes have more ancestors in all than the limit of ${maxInheritance / 1e6} million.`,
  );
  problems.mute(model.range);
  for (const heir of classes) {
    Object.assign(draftOf(heir), { parents: [], ancestors: new Set([heir]) });
    incomplete.add(heir);
  }
}

/** Links each class to its parents, and gives the classes with every parent before its heirs. */
export function linkParents(build: Build): Class[] {
  const classes = [...build.classSyntax.keys()];
  const haveHeirs = new Set<Class>();
  for (const [heir, syntax] of build.classSyntax) {
    checkDistinct(build, syntax.parents, 'a parent');
    for (const name of syntax.parents) {
      const parent = resolveParent(build, heir, syntax, name);
      const isCycle = parent === heir || (parent && haveHeirs.has(heir) && ancestorsOf(parent).has(heir));
      if (isCycle) build.problems.error(name.range, `This would make '${heir.name}' inherit from itself.`);
      if (!parent || isCycle) build.incomplete.add(heir);
      else if (!heir.parents.includes(parent)) draftOf(heir).parents.push(parent);
      if (parent) haveHeirs.add(parent);
    }
  }
  if (!findAncestors(classes)) dropInheritance(build, classes);
  for (const heir of classes) draftOf(heir).descendants.push(heir);
  for (const heir of classes) {
    for (const ancestor of heir.ancestors) if (ancestor !== heir) draftOf(ancestor).descendants.push(heir);
  }
  return classes.sort((a, b) => a.ancestors.size - b.ancestors.size);
}
