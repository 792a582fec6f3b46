// What holds between the ends of different associations, and where a state keeps their links.
import type { Association, AssociationEnd, Class } from '../model/model.ts';
import type { Value } from '../model/value.ts';
import type { Name } from '../syntax/tree.ts';
import { isIncomplete } from './check-member.ts';
import { refer } from './context.ts';
import { redefine, type DeclaredEnds } from './declare-associations.ts';
import { addField, draftOf, lineageIn, type Build } from './draft.ts';
import { memberSpaces } from './members.ts';
import { allRoutesNamed, otherEnds, ownRoutes, redefinitionsOf, routeNames, routesNamed } from './routes.ts';

/** The end that `subsets` or `redefines` names: one that an object at the other end already has. */
function resolveGeneralEnd(build: Build, end: AssociationEnd, name: Name, verb: string): AssociationEnd | undefined {
  const { model, problems } = build;
  const sources = otherEnds(end).map((other) => other.class);
  const namesakes = sources
    .flatMap((source) => allRoutesNamed(model, source, name.text))
    .flatMap((route) => (route.kind === 'navigate' && route.to.association !== end.association ? [route.to] : []));
  const target = namesakes.find(
    (general) =>
      end.class.ancestors.has(general.class) && general.association.ends.length === end.association.ends.length,
  );
  if (target) refer(build, name, { kind: 'end', target });
  else if (isIncomplete(build, end.class)) return undefined;
  else if (namesakes.length > 0) {
    problems.error(
      name.range,
      `'${end.name}' cannot ${verb} '${name.text}': ${end.class.name} is not a kind of ${namesakes[0].class.name}, or the ends differ in number.`,
    );
  } else if (!sources.some((source) => isIncomplete(build, source))) {
    problems.unknown(name, memberSpaces(sources[0]), `${sources[0].name} has no role '${name.text}' to ${verb}.`, () =>
      routeNames(model, sources[0]),
    );
  }
  return target;
}

export function relateEnds(build: Build, declared: DeclaredEnds): void {
  for (const [end, syntax] of declared) {
    for (const { name } of syntax.subsets) {
      const general = resolveGeneralEnd(build, end, name, 'subset');
      if (!general || end.subsets.includes(general)) continue;
      draftOf(end).subsets.push(general);
      draftOf(general).subsettedBy.push(end);
    }
    for (const { name } of syntax.redefines) {
      const general = resolveGeneralEnd(build, end, name, 'redefine');
      if (general && redefinitionsOf(end).includes(general)) {
        build.problems.error(name.range, `This would make '${end.name}' redefine itself.`);
      } else if (general) redefine(end, general);
    }
  }
}

/** A role name must lead to one end. A clash is reported once, at the class where it first arises. */
export function checkRoleNames(build: Build, classes: readonly Class[]): void {
  const { model, problems } = build;
  const reportedEnds = new Set<AssociationEnd>();
  for (const owner of classes) {
    for (const name of new Set(lineageIn(build, owner).added.flatMap((one) => [...ownRoutes(model, one).keys()]))) {
      const routes = routesNamed(model, owner, name);
      const ends = [...new Set(routes.flatMap((route) => (route.kind === 'navigate' ? [route.to] : [])))];
      const [first, last] = ends.sort((a, b) => a.range.start - b.range.start).slice(-2);
      if (ends.length === 1 && owner.attributes.has(name) && ownRoutes(model, owner).has(name)) {
        problems.warn(first.nameRange, `'${owner.name}' also has an attribute '${name}', which hides this role.`);
      }
      if (ends.length < 2 || reportedEnds.has(last)) continue;
      reportedEnds.add(last);
      const where = [...new Set([first.association.name, last.association.name])].join("' and '");
      problems.error(
        last.nameRange,
        `'${owner.name}' has two roles '${name}', in '${where}'. Give one another name with 'role'.`,
      );
    }
  }
}

const noLinks = (kind: 'Set' | 'OrderedSet'): Value => ({ kind, items: [] });

export function addLinkFields(build: Build, association: Association): void {
  const { name, ends, associationClass, isDerived } = association;
  const isSimple = (end: AssociationEnd) => end.qualifiers.length + end.redefines.length + end.redefinedBy.length === 0;
  const isPlain = ends.length === 2 && !isDerived && !associationClass && ends.every(isSimple);
  draftOf(association).isPlain = isPlain;
  if (associationClass) {
    const holds = { kind: 'participants', association } as const;
    draftOf(association).participants = addField(build, {
      key: `${name}/`,
      owner: associationClass,
      holds,
      empty: null,
    });
  }
  for (const end of isDerived ? [] : ends) {
    const isRepeated = ends.findIndex((other) => other.name === end.name) < end.index;
    draftOf(end).field = addField(build, {
      key: `${name}/${end.name}${isRepeated ? `/${end.index}` : ''}`,
      owner: end.class,
      holds: { kind: 'links', end },
      empty: noLinks(isPlain && otherEnds(end)[0].isOrdered ? 'OrderedSet' : 'Set'),
    });
  }
}
