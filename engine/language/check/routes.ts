// The ways that lead from an object along associations, and the types of what they reach.
import type { AssociationEnd, Class, Model } from '../model/model.ts';
import { collectionType, type Type } from '../model/types.ts';
import { impliedRoleName } from '../syntax/names.ts';

export type Route =
  | { readonly kind: 'navigate'; readonly from: AssociationEnd; readonly to: AssociationEnd }
  | { readonly kind: 'linkObjects'; readonly from: AssociationEnd; readonly to: Class }
  | { readonly kind: 'participant'; readonly from?: undefined; readonly to: AssociationEnd };

type Routes = Map<string, Route[]>;

const noRoutes: Routes = new Map();

interface RouteIndex {
  readonly byClass: Map<Class, Routes>;
  /** For each name, the classes at which a route of that name starts. */
  readonly starts: Map<string, Class[]>;
}

const indexByModel = new WeakMap<Model, RouteIndex>();

export const otherEnds = (end: AssociationEnd): AssociationEnd[] =>
  end.association.ends.filter((other) => other !== end);

function indexRoutes(model: Model): RouteIndex {
  const byClass = new Map<Class, Routes>();
  const starts = new Map<string, Class[]>();
  const add = (owner: Class, name: string, route: Route): void => {
    const routes = byClass.get(owner) ?? new Map<string, Route[]>();
    if (!starts.has(name)) starts.set(name, []);
    if (!routes.has(name)) starts.get(name)?.push(owner);
    byClass.set(owner, routes.set(name, [...(routes.get(name) ?? []), route]));
  };
  for (const { ends, associationClass } of model.associations.values()) {
    for (const from of ends) {
      for (const to of otherEnds(from)) add(from.class, to.name, { kind: 'navigate', from, to });
      if (!associationClass) continue;
      add(from.class, impliedRoleName(associationClass.name), { kind: 'linkObjects', from, to: associationClass });
      add(associationClass, from.name, { kind: 'participant', to: from });
    }
  }
  return { byClass, starts };
}

function indexOf(model: Model): RouteIndex {
  let index = indexByModel.get(model);
  if (!index) indexByModel.set(model, (index = indexRoutes(model)));
  return index;
}

/** The routes that start at a class itself, by their names. */
export const ownRoutes = (model: Model, owner: Class): ReadonlyMap<string, readonly Route[]> =>
  indexOf(model).byClass.get(owner) ?? noRoutes;

/** Own and inherited, nearest first, with those that a redefinition hides. */
export function allRoutesNamed(model: Model, { ancestors }: Class, name: string): Route[] {
  const starts = indexOf(model).starts.get(name) ?? [];
  const found = starts.length < ancestors.size ? starts.filter((start) => ancestors.has(start)) : undefined;
  return (found && found.length < 2 ? found : [...ancestors]).flatMap((one) => ownRoutes(model, one).get(name) ?? []);
}

/** All ends that redefine one, directly or not. */
export function redefinitionsOf(end: AssociationEnd): AssociationEnd[] {
  const found = new Set(end.redefinedBy);
  for (const next of found) for (const further of next.redefinedBy) found.add(further);
  return [...found];
}

const redefines = (route: Route, general: Route): boolean =>
  route.kind !== 'linkObjects' && general.kind !== 'linkObjects' && redefinitionsOf(general.to).includes(route.to);

/**
 * Where an end redefines one of the same name, a subclass sees the narrower one. But the general one is meant where
 * both start at one class, or several narrow it, as it reaches the links of them all.
 */
function withoutHidden(routes: Route[]): Route[] {
  const narrow = routes.filter((route) => !routes.some((other) => redefines(other, route)));
  const general = routes.filter((route) => !routes.some((other) => redefines(route, other)));
  const isOneEnd = narrow.every(({ to }) => to === narrow[0].to);
  const startsLower = narrow.every(({ from }) => !from || general.every((other) => other.from?.class !== from.class));
  return isOneEnd && startsLower ? narrow : general;
}

/** The routes of one name, own and inherited. There are several where a class stands at several ends. */
export function routesNamed(model: Model, source: Class, name: string): Route[] {
  const routes = allRoutesNamed(model, source, name);
  return routes.length < 2 ? routes : withoutHidden(routes);
}

export const routeNames = (model: Model, source: Class): Set<string> =>
  new Set([...source.ancestors].flatMap((ancestor) => [...ownRoutes(model, ancestor).keys()]));

/** The class at an end, as narrow as redefinitions make it for a source of this class. */
function classReached(source: Class, to: AssociationEnd): Class {
  return redefinitionsOf(to)
    .filter((end) => otherEnds(end).some((other) => source.ancestors.has(other.class)))
    .reduce((narrowest, end) => (end.class.ancestors.has(narrowest) ? end.class : narrowest), to.class);
}

export const isMany = ({ multiplicity }: AssociationEnd): boolean => multiplicity.some(({ upper }) => upper > 1);

/** Without qualifier values, the links of a qualified association may reach one object several times. */
function shaped(element: Class, from: AssociationEnd, to: AssociationEnd, isQualified: boolean): Type {
  const { ends } = from.association;
  const spansQualifiers = from.qualifiers.length > 0 && !isQualified;
  if (ends.length === 2 && !isMany(to) && !spansQualifiers) return element;
  const mayRepeat = !isQualified && ends.some(({ qualifiers }) => qualifiers.length > 0);
  if (mayRepeat) return collectionType(to.isOrdered ? 'Sequence' : 'Bag', element);
  return collectionType(to.isOrdered ? 'OrderedSet' : 'Set', element);
}

export function routeType(source: Class, route: Route, isQualified = false): Type {
  switch (route.kind) {
    case 'participant':
      return route.to.class;
    case 'navigate':
      return shaped(classReached(source, route.to), route.from, route.to, isQualified);
    case 'linkObjects': {
      const others = otherEnds(route.from);
      return others.length > 1 ? collectionType('Set', route.to) : shaped(route.to, route.from, others[0], isQualified);
    }
  }
}
