import type { Expression } from '../model/ir.ts';
import type { Class } from '../model/model.ts';
import type { ExpressionSyntax, Name } from '../syntax/tree.ts';
import { checkArguments, checkAtPre, type Feature } from './check-member.ts';
import { refer, rejected, type Context } from './context.ts';
import { routesNamed, routeType, type Route } from './routes.ts';

function loneName(bracket: readonly ExpressionSyntax[] | undefined): Name | undefined {
  const [only] = bracket?.length === 1 ? bracket : [];
  return only?.kind === 'feature' && !only.receiver && !only.args ? only.name : undefined;
}

/** `person.job[boss]` says from which end to start, where the source could stand at several. */
function chooseRoute(context: Context, routes: readonly Route[], { brackets }: Feature) {
  const role = loneName(brackets.at(0));
  const chosen = role && routes.find(({ from }) => from?.name === role.text);
  if (role && chosen?.from) {
    refer(context, role, { kind: 'end', target: chosen.from });
    return { choices: [chosen], brackets: brackets.slice(1) };
  }
  return { choices: routes.filter(({ to }) => to === routes[0].to), brackets };
}

/** Gives `undefined` where the class has no role of that name. */
export function checkNavigation(
  context: Context,
  source: Expression,
  owner: Class,
  syntax: Feature,
): Expression | undefined {
  const { name, range } = syntax;
  const routes = routesNamed(context.model, owner, name.text);
  if (routes.length === 0) return undefined;
  const { choices, brackets } = chooseRoute(context, routes, syntax);
  const [route] = choices;
  if (route.kind !== 'linkObjects') refer(context, name, { kind: 'end', target: route.to });
  else context.observer?.reference?.({ kind: 'class', target: route.to, range: name.range, isImplied: true });
  if (choices.length > 1) {
    const forms = choices.map(({ from }) => `'${name.text}[${from?.name ?? ''}]'`).join(' or ');
    return rejected(context, name.range, `${owner.name} stands at several ends here. Say which is its own: ${forms}.`);
  }
  const atPre = checkAtPre(context, syntax);
  if (route.kind === 'participant')
    return { kind: 'participant', type: route.to.class, range, source, to: route.to, atPre };
  const { from } = route;
  if (brackets.length > (from.qualifiers.length > 0 ? 1 : 0)) {
    return rejected(context, range, `The square brackets hold neither a role of ${owner.name} nor qualifier values.`);
  }
  const qualifiers = brackets.length > 0 ? checkArguments(context, name, from.qualifiers, brackets[0]) : [];
  const common = { type: routeType(owner, route, brackets.length > 0), range, source, from, qualifiers, atPre };
  return route.kind === 'navigate' ? { kind: 'navigate', ...common, to: route.to } : { kind: 'linkObjects', ...common };
}
