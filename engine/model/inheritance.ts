import { maxInheritance } from '../syntax/limits.ts';
import type { ClassSyntax } from '../syntax/model-tree.ts';
import type { TypeName } from '../syntax/tree.ts';
import { checkDistinct } from './context.ts';
import { draftOf, type Build } from './draft.ts';
import type { Class } from './model.ts';
import { resolveClass } from './resolve.ts';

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

export function refuseInheritance({ model, problems }: Build): void {
  problems.error(
    model.nameRange,
    `The classes inherit more in all than the limit of ${maxInheritance / 1e6} million members.`,
  );
  problems.mute(model.range);
}

/** Stops with `false` at the limit on inheritance. */
function findAncestors({ classSyntax }: Build): boolean {
  const sizes = new Map(
    [...classSyntax].map(([one, { attributes, operations }]) => [one, 1 + attributes.length + operations.length]),
  );
  let inherited = 0;
  for (const heir of classSyntax.keys()) {
    draftOf(heir).ancestors = ancestorsOf(heir);
    for (const ancestor of heir.ancestors) inherited += sizes.get(ancestor) ?? 0;
    if (inherited > maxInheritance) return false;
  }
  return true;
}

/** Reports each circle of inheritance once, and takes all its links away. */
function breakCycles(build: Build, classes: readonly Class[]): void {
  const circular = classes.filter((heir) => heir.parents.some(({ ancestors }) => ancestors.has(heir)));
  const explained = new Set<Class>();
  for (const heir of circular) {
    if (!explained.has(heir)) build.problems.error(heir.nameRange, `'${heir.name}' would inherit from itself.`);
    for (const ancestor of heir.ancestors) if (ancestor.ancestors.has(heir)) explained.add(ancestor);
    draftOf(heir).parents = heir.parents.filter(({ ancestors }) => !ancestors.has(heir));
    build.incomplete.add(heir);
  }
  if (circular.length > 0) findAncestors(build);
}

/** Links each class to its parents, and gives the classes with every parent before its heirs. */
export function linkParents(build: Build): Class[] {
  const classes = [...build.classSyntax.keys()];
  for (const [heir, syntax] of build.classSyntax) {
    checkDistinct(build, syntax.parents, 'a parent');
    const parents = syntax.parents.flatMap((name) => resolveParent(build, heir, syntax, name) ?? []);
    if (parents.length < syntax.parents.length) build.incomplete.add(heir);
    Object.assign(draftOf(heir), { parents: [...new Set(parents)], descendants: [heir] });
  }
  if (findAncestors(build)) {
    breakCycles(build, classes);
  } else {
    refuseInheritance(build);
    for (const heir of classes) Object.assign(draftOf(heir), { parents: [], ancestors: new Set([heir]) });
  }
  for (const heir of classes) {
    for (const ancestor of heir.ancestors) if (ancestor !== heir) draftOf(ancestor).descendants.push(heir);
  }
  return classes.sort((a, b) => a.ancestors.size - b.ancestors.size);
}
