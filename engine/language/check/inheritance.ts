import { ancestorsOf, lineageOf } from '../model/inherited.ts';
import type { Class } from '../model/model.ts';
import { maxInheritance, maxMerged } from '../syntax/limits.ts';
import type { ClassSyntax } from '../syntax/model-tree.ts';
import type { TypeName } from '../syntax/tree.ts';
import { checkDistinct } from './context.ts';
import { declaredOf, draftOf, type Build } from './draft.ts';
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

/** Gives the classes with every parent before its heirs. It reports and cuts each link that closes a circle. */
function withoutCircles(build: Build, classes: readonly Class[]): Class[] {
  const finished = new Set<Class>();
  const onPath = new Set<Class>();
  const reported = new Set<Class>();
  for (const first of classes) {
    const path = finished.has(first) ? [] : [{ heir: first, rest: first.parents.values() }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { heir, rest } = step;
      const parent = rest.next().value;
      onPath.add(heir);
      if (!parent) {
        onPath.delete(heir);
        finished.add(heir);
        path.pop();
      } else if (onPath.has(parent)) {
        if (!reported.has(parent))
          build.problems.error(parent.nameRange, `'${parent.name}' would inherit from itself.`);
        reported.add(parent);
        draftOf(heir).parents = heir.parents.filter((one) => one !== parent);
        build.incomplete.add(heir);
      } else if (!finished.has(parent)) path.push({ heir: parent, rest: parent.parents.values() });
    }
  }
  return [...finished];
}

function memberCount({ classSyntax }: Build, classes: readonly Class[]): number {
  return classes
    .flatMap((one) => classSyntax.get(one) ?? [])
    .reduce((sum, { attributes, operations }) => sum + 1 + attributes.length + operations.length, 0);
}

/** Stops at a limit on inheritance, and says which. */
function findAncestors(build: Build, parentsFirst: readonly Class[]): string | undefined {
  const counts = new Map<Class | undefined, number>();
  let [inherited, merged] = [0, 0];
  for (const heir of parentsFirst) {
    const lineage = lineageOf(heir);
    build.lineages.set(heir, lineage);
    draftOf(heir).ancestors = ancestorsOf(heir, lineage);
    const count = (counts.get(lineage.main) ?? 0) + memberCount(build, lineage.added);
    counts.set(heir, count);
    inherited += count;
    merged += memberCount(build, lineage.added.slice(1));
    if (inherited > maxInheritance) return `in all than the limit of ${maxInheritance / 1e6} million members`;
    if (merged > maxMerged) return `from further parents than the limit of ${maxMerged / 1e6} million members`;
  }
  return undefined;
}

/** Links each class to its parents, and gives the classes with every parent before its heirs. */
export function linkParents(build: Build): Class[] {
  const { model, problems, classSyntax } = build;
  const classes = [...classSyntax.keys()];
  for (const [heir, syntax] of classSyntax) {
    checkDistinct(build, syntax.parents, 'a parent');
    const parents = syntax.parents.flatMap((name) => resolveParent(build, heir, syntax, name) ?? []);
    if (parents.length < syntax.parents.length) build.incomplete.add(heir);
    draftOf(heir).parents = [...new Set(parents)];
  }
  const excess = findAncestors(build, withoutCircles(build, classes));
  if (excess) {
    problems.error(model.nameRange, `The classes inherit more ${excess}.`);
    problems.mute(model.range);
    build.lineages.clear();
    for (const heir of classes) Object.assign(draftOf(heir), { parents: [], ancestors: new Set([heir]) });
  }
  for (const heir of classes.map(declaredOf)) for (const parent of heir.parents) parent.heirs.push(heir);
  return classes.sort((a, b) => a.ancestors.size - b.ancestors.size);
}
